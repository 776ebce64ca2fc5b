namespace NmrAssign.Engines.Published.AutoAssign;

/// <summary>
/// The constraint propagation network: keeps every GS's possible sites consistent with its residue types, its links and
/// the assignments made, and assigns a segment that has one mapping left.
/// </summary>
internal sealed class ConstraintNetwork(
    IReadOnlyList<GenericSpinSystem> systems,
    int siteCount,
    ResidueTypes types,
    LadderMatching matching,
    SegmentMappings mappings,
    RunContext run
)
{
    private readonly SegmentConsistency consistency = new(matching);
    private readonly HashSet<(GenericSpinSystem First, GenericSpinSystem Second)> discardedLinks = [];

    /// <summary>The backbone GSs, and any other that the user has fixed.</summary>
    public IReadOnlyList<GenericSpinSystem> Systems => systems;

    public IEnumerable<GenericSpinSystem> Unassigned => systems.Where(system => !system.IsAssigned);

    public SequenceSites Sites { get; } = new(siteCount, matching);

    public LadderMatching Matching => matching;

    public ResidueTypes Types => types;

    /// <summary>The stage to record with assignments.</summary>
    public string Stage { get; set; } = Stages.Fixed;

    /// <summary>The fewest GSs that a segment needs to be assigned by its types alone.</summary>
    public int ShortestAssigned { get; set; } = SegmentMappings.Pair;

    /// <summary>How often constraints have been propagated.</summary>
    public int Rounds { get; private set; }

    public bool WasDiscarded(GenericSpinSystem first, GenericSpinSystem second) =>
        discardedLinks.Contains((first, second));

    /// <summary>Links two GSs, unless their segment would have no mapping. Returns whether it did.</summary>
    public bool TryLink(GenericSpinSystem first, GenericSpinSystem second)
    {
        if (!TryJoin(first, second))
        {
            return false;
        }

        consistency.Narrow(first.Segment());
        return true;
    }

    /// <summary>Assigns one GS. <see cref="Propagate"/> draws the consequences.</summary>
    public void Assign(GenericSpinSystem system, int site, string reason)
    {
        Sites[site] = system;
        system.Call = new Call(site, Stage, reason);
    }

    /// <summary>Takes a GS out of its site and its links.</summary>
    public void Retract(GenericSpinSystem system)
    {
        if (system.IsAssigned)
        {
            Sites[system.Site] = null;
            system.Call = null;
        }

        UnlinkFromNext(system);
        UnlinkFromNext(system.Before);
    }

    /// <summary>Narrows sites and assigns segments in turn, until neither leads further.</summary>
    public void Propagate()
    {
        Rounds++;
        do
        {
            ConstrainAssigned();
            ConstrainUnassigned();
        } while (AssignCertainSegments());
    }

    private static void UnlinkFromNext(GenericSpinSystem? first)
    {
        if (first?.After is { } second)
        {
            first.After = null;
            second.Before = null;
        }
    }

    private static bool FollowsAssigned(GenericSpinSystem system) => system.Before is { IsAssigned: true };

    private static bool HasUnassigned(List<GenericSpinSystem> segment) => segment.Any(member => !member.IsAssigned);

    /// <summary>The run of linked, assigned GSs that this one belongs to.</summary>
    private static List<GenericSpinSystem> AssignedStretch(GenericSpinSystem system)
    {
        var first = system;
        while (FollowsAssigned(first))
        {
            first = first.Before!;
        }

        return [.. first.Onwards().TakeWhile(member => member.IsAssigned)];
    }

    private IEnumerable<GenericSpinSystem> SegmentStarts() => systems.Where(system => system.Before is null);

    private bool TryJoin(GenericSpinSystem first, GenericSpinSystem second)
    {
        var areFree = first.After is null && second.Before is null;
        if (!areFree || second.Onwards().Contains(first) || !consistency.MayFollow(first, second))
        {
            return false;
        }

        first.After = second;
        second.Before = first;
        return true;
    }

    private void ConstrainAssigned()
    {
        var assigned = Sites.AssignedSystems.ToList();
        foreach (var system in assigned)
        {
            SegmentConsistency.Reset(system, option => option.TypedSites & SiteSet.Of(system.Site));
        }

        foreach (var first in assigned.FindAll(system => !FollowsAssigned(system)))
        {
            consistency.Narrow(AssignedStretch(first));

            // Neighbours in the sequence are linked, whatever put them there. Only pins can contradict each other.
            if (Sites[first.Site - 1] is { } neighbour && TryJoin(neighbour, first))
            {
                consistency.Narrow(AssignedStretch(first));
            }
        }
    }

    /// <summary>A segment without a mapping loses its links, the poorest first, until each part has one.</summary>
    private void ConstrainUnassigned()
    {
        var openEnds = Sites.OpenEnds();
        var withoutNeighbours = SiteSet.Of(Sites.FreeSites.Except(openEnds));
        SiteSet AvailableSites(Ladders option)
        {
            var fittingEnds = SiteSet.Of(openEnds.Where(site => Sites.FitsNeighbours(option, site)));
            return option.TypedSites & (withoutNeighbours | fittingEnds);
        }

        var pending = new Queue<GenericSpinSystem>(SegmentStarts().Where(first => HasUnassigned(first.Onwards())));
        while (pending.Count > 0)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            var segment = pending.Dequeue().Onwards();
            var saved = segment
                .Where(member => member.IsAssigned)
                .ToDictionary(member => member, member => member.ViableOptions);
            foreach (var member in segment.Where(member => !member.IsAssigned))
            {
                SegmentConsistency.Reset(member, AvailableSites);
            }

            consistency.Narrow(segment);
            var hasMapping = segment[0].ViableOptions.Count > 0;
            if (!hasMapping && StartOfPoorestLink(segment) is { After: { } second } first)
            {
                SegmentConsistency.RestoreAssigned(saved);
                discardedLinks.Add((first, second));
                UnlinkFromNext(first);
                pending.Enqueue(segment[0]);
                pending.Enqueue(second);
            }
        }
    }

    /// <summary>Links between two assigned GSs do not count. Null when there is no other.</summary>
    private GenericSpinSystem? StartOfPoorestLink(List<GenericSpinSystem> segment) =>
        segment
            .Where(member => member.After is { } next && !(member.IsAssigned && next.IsAssigned))
            .Best(member => -consistency.BestQuality(member, member.After!));

    /// <summary>Returns whether any was assigned.</summary>
    private bool AssignCertainSegments()
    {
        var segments = SegmentStarts().Select(first => first.Onwards()).ToList();
        mappings.WeighAll(segments, run);

        var justAssigned = new HashSet<int>();
        foreach (var segment in segments.Where(HasUnassigned).OrderByDescending(segment => segment.Count))
        {
            var isAnchored = segment.Any(member => member.IsAssigned);
            var mayBeAssigned = isAnchored || segment.Count >= ShortestAssigned;
            if (!mayBeAssigned || mappings.CertainStart(segment) is not { } start)
            {
                continue;
            }

            // A segment at or beside one that was just assigned waits for the constraints to catch up.
            if (Enumerable.Range(start - 1, segment.Count + 2).Any(justAssigned.Contains))
            {
                continue;
            }

            var reason = isAnchored
                ? "linked to an assigned segment"
                : Text.Invariant($"its segment of {segment.Count} fits only here");
            for (var k = 0; k < segment.Count; k++)
            {
                if (!segment[k].IsAssigned)
                {
                    Assign(segment[k], start + k, reason);
                    justAssigned.Add(start + k);
                }
            }
        }

        return justAssigned.Count > 0;
    }
}
