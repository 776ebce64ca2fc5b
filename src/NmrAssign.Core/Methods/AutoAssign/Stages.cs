using NmrAssign.Proteins;

namespace NmrAssign.Methods.AutoAssign;

/// <summary>The five stages of constraint-based matching (figure 2). Deviation: stages 3 to 5 repeat their steps while these find more.</summary>
internal sealed class Stages(ConstraintNetwork network, MatchCycle cycle, SegmentExtension extension, RunContext run)
{
    public const int Count = 5;

    /// <summary>The stage of the user's pins.</summary>
    public const string Fixed = "Fixed";

    public const string ByElimination = "the only spin system left for this residue, and its only residue";

    private const int LeastRungs = 2;

    public static readonly IReadOnlyList<string> Names =
        ["1 Make-Strongest-Matches", "2 Allow-Degenerate-Shifts", "3 Extend-Assigned-Segments", "4 Match-Weaker-Spin-Systems", "5 Complete-Assignments"];

    /// <param name="linkingAtoms">How many rungs a complete match has in these data.</param>
    public void Run(int last, int linkingAtoms)
    {
        Action[] stages =
        [
            () => cycle.Run(match => AreStrong(match) && match.Match.Rungs >= Math.Max(LeastRungs, linkingAtoms)
                && IsDesignated(match.First, option => option.CA) && IsDesignated(match.Second, option => option.CO)),
            () => cycle.Run(match => AreStrong(match) && match.Match.Rungs >= LeastRungs),
            () => MatchAndExtend(AreStrong, LeastRungs),
            () => MatchAndExtend(_ => true, LeastRungs),
            CompleteAssignments,
        ];
        network.Propagate();
        for (var stage = 0; stage < last && !run.OutOfTime(); stage++)
        {
            run.Progress(network.Stage = Names[stage], 20 + (15 * stage));
            stages[stage]();
        }
    }

    private static bool AreStrong(MatchCycle.Candidate match) => (!match.First.IsWeak || match.First.Site is not null)
        && (!match.Second.IsWeak || match.Second.Site is not null);

    /// <summary>Whether the peaks alone decide a ladder. They do not where an own peak coincides with a sequential one.</summary>
    private static bool IsDesignated(GenericSpinSystem system, Func<Ladders, LinkShifts> ladder) =>
        system.Options.Where(option => option.IsAdmitted).Select(ladder).Distinct().Count() == 1;

    private void MatchAndExtend(Func<MatchCycle.Candidate, bool> takesPart, int leastRungs)
    {
        do
        {
            // One rung is enough only beside an assigned GS, where the site's types check it.
            cycle.Run(match => takesPart(match) && match.Match.Rungs >= ((match.First.Site ?? match.Second.Site) is null ? LeastRungs : leastRungs));
        }
        while (!run.OutOfTime() && extension.Extend(leastRungs));
    }

    private void CompleteAssignments()
    {
        RetractDesignations();
        MatchAndExtend(_ => true, LeastRungs);
        do
        {
            MatchAndExtend(_ => true, leastRungs: 1);
        }
        while (!run.OutOfTime() && Eliminate());
    }

    /// <summary>A CB of the CA-ladder may really be the sequential one, or noise. It is retracted where it leaves a GS unlinked.</summary>
    private void RetractDesignations()
    {
        foreach (var system in network.Systems.Where(system => system.After is null))
        {
            var admitted = system.Options.Where(option => option.IsAdmitted).ToList();
            foreach (var option in system.Options.Where(option => admitted.Any(known => (option.CA with { CB = 0 }).Equals(known.CA with { CB = 0 })
                && (option.CO with { CB = 0 }).Equals(known.CO with { CB = 0 }))))
            {
                option.IsAdmitted = true;
            }
        }
    }

    private bool Eliminate()
    {
        var left = network.Unassigned.Where(system => system.Live.Count > 0).Select(system => (System: system, system.Sites)).ToList();
        foreach (var (system, sites) in left)
        {
            if (ConstraintNetwork.Only(sites) is { } site && left.Count(other => !(other.Sites & sites).IsZero) == 1
                && system.Live.Any(option => option.Doubt <= Ladders.Undecided && option.CA.Has(LinkAtom.CA) && option.CO.Has(LinkAtom.CA)
                    && network.Types.Support(option.CA, site) > 0 && network.Types.Support(option.CO, site - 1) > 0))
            {
                network.Assign(system, site, ByElimination);
                network.Propagate();
                return true;
            }
        }

        return false;
    }
}
