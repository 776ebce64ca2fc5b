using NmrAssign.Proteins;
using NmrAssign.SpinSystems.Strips;
using NmrAssign.Statistics;

namespace NmrAssign.Engines.Published.AutoAssign;

/// <summary>
/// Designates a GS's CA- and CO-ladders from its peaks, by the redundancy between spectra and by intensity.
/// Deviation: the paper's filters are written for its nine spectra. Here they are penalties, which count the peaks that
/// speak against a designation, for any set of spectra. A rung is designated when all options that remain agree on it.
/// </summary>
internal sealed class LadderDesignation
{
    /// <summary>The atoms of a group compete for the peaks of the same lists. The groups are independent.</summary>
    private static readonly int[][] AtomGroups =
    [
        [LinkAtom.CA, LinkAtom.CB],
        [LinkAtom.C],
        [LinkAtom.HA],
    ];

    private readonly List<Channel> channels;
    private readonly ResidueTypes types;
    private readonly CarbonOffset offset;

    public LadderDesignation(
        IReadOnlyList<StripList> lists,
        ResidueTypes types,
        LinkShifts tolerance,
        CarbonOffset offset
    )
    {
        this.types = types;
        this.offset = offset;
        channels = lists
            .SelectMany(list => list.Channels)
            .Where(channel => channel.Pathway.Probability >= AutoAssignTuning.Peaks.LeastPathwayProbability)
            .ToList();
        RungPeaks = new RungPeaks(lists, tolerance, offset);
    }

    public RungPeaks RungPeaks { get; }

    /// <summary>How many 3D peaks a backbone amide should have.</summary>
    public int ExpectedPeaks => channels.Count;

    /// <summary>The options for a GS, best first.</summary>
    public List<Ladders> Designate(GenericSpinSystem system)
    {
        var combined = AtomGroups.Select(atoms => GroupCandidates(system, atoms)).Aggregate(AllCombinations);
        return LadderCandidate.ToOptions(combined, offset);
    }

    private static List<LadderCandidate> AllCombinations(List<LadderCandidate> some, List<LadderCandidate> others) =>
        [.. some.SelectMany(candidate => others.Select(candidate.With))];

    /// <summary>A rung that only one ladder can have links nothing, so it is designated now or never.</summary>
    private static LadderCandidate Decide(List<LadderCandidate> bestFirst)
    {
        var isUndecided = bestFirst.Count > 1 && bestFirst[1].Penalty < AutoAssignTuning.Options.UndecidedWithoutLink;
        return isUndecided ? LadderCandidate.Undesignated : bestFirst[0];
    }

    private List<Channel> ChannelsOf(int atom, bool previous) =>
        channels.FindAll(channel => channel.Atom == atom && channel.IsPrevious == previous);

    private bool IsShown(int atom, bool previous) =>
        channels.Any(channel => channel.Atom == atom && channel.IsPrevious == previous);

    private List<LadderCandidate> GroupCandidates(GenericSpinSystem system, int[] atoms)
    {
        var peaks = IntensityFilter.Weigh(system, atoms);
        var caLadders = LadderCandidates(peaks, atoms, previous: false);
        var coLadders = LadderCandidates(peaks, atoms, previous: true);
        var pairs = caLadders.SelectMany(ca => coLadders.Select(co => Pair(ca, co, peaks)));
        var shortlist = LadderCandidate.Shortlist([.. pairs]);

        var isOnCALadder = atoms.Any(atom => IsShown(atom, previous: false));
        var isOnCOLadder = atoms.Any(atom => IsShown(atom, previous: true));
        return isOnCALadder && isOnCOLadder ? shortlist : [Decide(shortlist)];
    }

    /// <summary>Every combination of the values that the rungs of one ladder may take.</summary>
    private List<PartialLadder> LadderCandidates(List<WeightedPeak> peaks, int[] atoms, bool previous)
    {
        List<PartialLadder> ladders = [PartialLadder.Empty];
        foreach (var atom in atoms)
        {
            var rungs = new RungDesignation(atom, ChannelsOf(atom, previous), RungPeaks, offset).Candidates(peaks);
            ladders = [.. ladders.SelectMany(ladder => rungs.Select(ladder.With))];
        }

        return ladders.ConvertAll(ladder => WithTypePenalty(ladder, previous));
    }

    private PartialLadder WithTypePenalty(PartialLadder ladder, bool previous)
    {
        var penalty = ladder.Penalty + types.OutlierPenalty(ladder.Shifts);

        // A Gly's empty CB rung is no fault.
        if (Channel.IsGlycine(ladder.Shifts, offset) && IsShown(LinkAtom.CB, previous))
        {
            penalty -= AutoAssignTuning.Penalties.EmptyRung;
        }

        return ladder with
        {
            Penalty = penalty,
        };
    }

    private LadderCandidate Pair(PartialLadder ca, PartialLadder co, List<WeightedPeak> peaks)
    {
        var penalty = ca.Penalty + co.Penalty;
        for (var k = 0; k < peaks.Count; k++)
        {
            if (!ca.Explains(k) && !co.Explains(k))
            {
                penalty += peaks[k].Weight;
            }
        }

        return new LadderCandidate(ca.Shifts, co.Shifts, penalty + SequentialFilter.Penalty(ca, co, offset));
    }
}
