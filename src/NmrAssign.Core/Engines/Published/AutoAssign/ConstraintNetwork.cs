using System.Numerics;
using NmrAssign.Proteins;

namespace NmrAssign.Engines.Published.AutoAssign;

/// <summary>
/// The constraint propagation network: keeps every GS's possible sites consistent with its residue types, its links and
/// the assignments made, and assigns a segment that has one mapping left.
/// Deviation: one mapping counts as left when it holds nearly all of the probability (see <see cref="SegmentMappings"/>).
/// </summary>
internal sealed class ConstraintNetwork(
    IReadOnlyList<GenericSpinSystem> systems,
    int length,
    ResidueTypes types,
    LadderMatching matching,
    RunContext run
)
{
    private const double Certain = 0.99;

    private readonly SegmentMappings mappings = new(length, types, matching);
    private readonly GenericSpinSystem?[] at = new GenericSpinSystem?[length];
    private readonly HashSet<(GenericSpinSystem, GenericSpinSystem)> discarded = [];

    public IReadOnlyList<GenericSpinSystem> Systems => systems;

    public LadderMatching Matching => matching;

    public ResidueTypes Types => types;

    public int Length => length;

    /// <summary>The stage to record with assignments.</summary>
    public string Stage { get; set; } = "";

    /// <summary>The fewest GSs that a segment needs to be assigned by its types alone.</summary>
    public int LeastSegment { get; set; } = 3;

    /// <summary>How often constraints have been propagated.</summary>
    public int Rounds { get; private set; }

    public IEnumerable<GenericSpinSystem> Unassigned => systems.Where(system => system.Site is null);

    public static BigInteger Bit(int site) => BigInteger.One << site;

    public static int? Only(BigInteger sites) => sites.IsPowerOfTwo ? (int)Math.Round(BigInteger.Log(sites, 2)) : null;

    public GenericSpinSystem? At(int site) => site >= 0 && site < length ? at[site] : null;

    public bool WasDiscarded(GenericSpinSystem first, GenericSpinSystem second) => discarded.Contains((first, second));

    /// <summary>The free sites beside an assigned one.</summary>
    public List<int> OpenEnds() =>
        [.. Enumerable.Range(0, length).Where(site => at[site] is null && (At(site - 1) ?? At(site + 1)) is not null)];

    /// <summary>Whether ladders suit the types at a site, and contradict neither assigned neighbour.</summary>
    public bool Allows(Ladders option, int site) => FitsNeighbours(option, site) && !(option.TypedSites >> site).IsEven;

    /// <summary>Links two GSs, unless their segment would have no mapping.</summary>
    public bool Link(GenericSpinSystem first, GenericSpinSystem second)
    {
        var joined = Join(first, second);
        Narrow(joined ? first.Segment() : []);
        return joined;
    }

    /// <summary>Assigns one GS. <see cref="Propagate"/> draws the consequences.</summary>
    public void Assign(GenericSpinSystem system, int site, string reason) =>
        (at[site], system.Site, system.Stage, system.Reason) = (system, site, Stage, reason);

    /// <summary>Takes a GS out of its site and its links.</summary>
    public void Retract(GenericSpinSystem system)
    {
        if (system.Site is { } site)
        {
            (at[site], system.Site, system.Stage, system.Reason) = (null, null, null, null);
        }

        Unlink(system);
        Unlink(system.Before);
    }

    public void Propagate()
    {
        Rounds++;
        do
        {
            Constrain();
        } while (AssignSegments());
    }

    private static void Unlink(GenericSpinSystem? first)
    {
        if (first?.After is { } second)
        {
            (first.After, second.Before) = (null, null);
        }
    }

    private static List<GenericSpinSystem> AssignedAround(GenericSpinSystem system) =>
        system.Before?.Site is null
            ? [.. system.Onwards().TakeWhile(member => member.Site is not null)]
            : AssignedAround(system.Before);

    private bool FitsNeighbours(Ladders option, int site) =>
        Shows(At(site - 1), option.CO, own: true) && Shows(At(site + 1), option.CA, own: false);

    private bool Shows(GenericSpinSystem? neighbour, in LinkShifts ladder, bool own)
    {
        for (var k = 0; k < neighbour?.Live.Count; k++)
        {
            if (matching.Agree(own ? neighbour.Live[k].CA : neighbour.Live[k].CO, ladder))
            {
                return true;
            }
        }

        return neighbour is null;
    }

    private bool Join(GenericSpinSystem first, GenericSpinSystem second)
    {
        if (
            first.After is not null
            || second.Before is not null
            || second.Onwards().Contains(first)
            || !first.Live.Any(mine =>
                second.Live.Any(theirs =>
                    !((mine.Sites << 1) & theirs.Sites).IsZero && matching.Agree(mine.CA, theirs.CO)
                )
            )
        )
        {
            return false;
        }

        (first.After, second.Before) = (second, first);
        return true;
    }

    private void Constrain()
    {
        // Neighbours in the sequence are linked, whatever put them there. Only pins can contradict each other.
        var assigned = at.OfType<GenericSpinSystem>().ToList();
        foreach (var system in assigned)
        {
            Restrict(system, option => option.TypedSites & Bit(system.Site!.Value));
        }

        foreach (var first in assigned.Where(system => system.Before?.Site is null).ToList())
        {
            Narrow(AssignedAround(first));
            if (At(first.Site!.Value - 1) is { } last && Join(last, first))
            {
                Narrow(AssignedAround(first));
            }
        }

        var ends = OpenEnds();
        var inland = Enumerable
            .Range(0, length)
            .Where(site => at[site] is null)
            .Except(ends)
            .Aggregate(BigInteger.Zero, (sites, site) => sites | Bit(site));
        void Reset(GenericSpinSystem system) =>
            Restrict(system, option =>
                option.TypedSites
                & ends.Where(site => FitsNeighbours(option, site)).Aggregate(inland, (sites, site) => sites | Bit(site))
            );

        var pending = new Queue<GenericSpinSystem>(
            systems.Where(system => system.Before is null && system.Onwards().Any(member => member.Site is null))
        );
        while (pending.Count > 0)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            var segment = pending.Dequeue().Onwards();
            var earlier = segment
                .Where(member => member.Site is not null)
                .Select(member => (Member: member, member.Live))
                .ToList();
            segment.Where(member => member.Site is null).ToList().ForEach(Reset);
            Narrow(segment);
            if (
                segment[0].Live.Count == 0
                && segment
                    .Where(member => member.After is not null && (member.Site is null || member.After.Site is null))
                    .Best(member => -Quality(member, member.After!))
                    is { After: { } second } weakest
            )
            {
                // No mapping is possible, so the links go, the poorest first.
                earlier.ForEach(item =>
                    (item.Member.Live = item.Live).ForEach(option => option.Sites = Bit(item.Member.Site!.Value))
                );
                discarded.Add((weakest, second));
                Unlink(weakest);
                pending.Enqueue(segment[0]);
                pending.Enqueue(second);
            }
        }
    }

    private static void Restrict(GenericSpinSystem system, Func<Ladders, BigInteger> sites)
    {
        system.Live = [.. system.Options.Where(option => option.IsAdmitted)];
        system.Live.ForEach(option => option.Sites = sites(option));
        system.Live.RemoveAll(option => option.Sites.IsZero);
    }

    private double Quality(GenericSpinSystem first, GenericSpinSystem second) =>
        first
            .Options.Where(mine => mine.IsAdmitted)
            .SelectMany(mine =>
                second
                    .Options.Where(theirs => theirs.IsAdmitted && matching.Agree(mine.CA, theirs.CO))
                    .Select(theirs => matching.Match(mine.CA, theirs.CO).Quality)
            )
            .DefaultIfEmpty()
            .Max();

    /// <summary>Makes the sites of a segment's members consistent with their order.</summary>
    private void Narrow(List<GenericSpinSystem> segment)
    {
        static void Keep(GenericSpinSystem system, Func<Ladders, IEnumerable<BigInteger>> reachable)
        {
            system.Live.ForEach(option =>
                option.Sites &= reachable(option).Aggregate(BigInteger.Zero, BigInteger (all, sites) => all | sites)
            );
            system.Live = system.Live.FindAll(option => !option.Sites.IsZero);
        }

        foreach (var member in segment.Skip(1))
        {
            Keep(member, option =>
                member
                    .Before!.Live.Where(before => matching.Agree(before.CA, option.CO))
                    .Select(before => before.Sites << 1)
            );
        }

        foreach (var member in Enumerable.Reverse(segment).Skip(1))
        {
            Keep(member, option =>
                member.After!.Live.Where(after => matching.Agree(option.CA, after.CO)).Select(after => after.Sites >> 1)
            );
        }
    }

    private bool AssignSegments()
    {
        var changed = BigInteger.Zero;
        var segments = systems
            .Where(system => system.Before is null)
            .Select(system => system.Onwards())
            .OrderByDescending(segment => segment.Count)
            .ToList();
        run.InParallel(segments.Count, k =>
        {
            mappings.Weigh(segments[k]);
            return k;
        });
        foreach (var segment in segments.Where(segment => segment.Any(member => member.Site is null)))
        {
            var anchored = segment.Any(member => member.Site is not null);
            var start =
                anchored || segment.Count >= LeastSegment
                    ? segment[0]
                        .AsFirst.SelectMany(end => end.Likely)
                        .Where(site => segment[0].AsFirst.Sum(end => end.Odds[site]) >= Certain)
                        .DefaultIfEmpty(-1)
                        .First()
                    : -1;

            // A segment at or beside one that was just assigned waits for the constraints to catch up.
            if (start >= 0 && (changed & ((Bit(segment.Count + 2) - 1) << start >> 1)).IsZero)
            {
                var reason = anchored
                    ? "linked to an assigned segment"
                    : Text.Invariant($"its segment of {segment.Count} fits only here");
                foreach (var k in Enumerable.Range(0, segment.Count).Where(k => segment[k].Site is null))
                {
                    Assign(segment[k], start + k, reason);
                    changed |= Bit(start + k);
                }
            }
        }

        return !changed.IsZero;
    }
}
