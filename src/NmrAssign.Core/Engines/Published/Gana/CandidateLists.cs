using NmrAssign.Constraints;
using NmrAssign.Statistics;

namespace NmrAssign.Engines.Published.Gana;

/// <summary>
/// CL(i): the groups with an inter-spin system within Range(i − 1) and an intra-spin system within Range(i).
/// The user's pins, exclusions and hints take effect here.
/// </summary>
internal sealed class CandidateLists
{
    private readonly int[][] lists;

    /// <summary>By position, then group.</summary>
    private readonly bool[][] isCandidate;

    public CandidateLists(
        ProteinSequence sequence,
        IReadOnlyList<SpinSystemGroup> groups,
        PlacementRules rules,
        Sample sample,
        RunContext run
    )
    {
        bool IsCandidate(int position, int group)
        {
            var isPinnedHere = rules.SystemAt(position) == group;
            if (isPinnedHere)
            {
                return true;
            }

            return Matches(groups[group], sequence, position, sample)
                && groups[group].Readings.Any(reading => rules.Allows(position, group, reading.Own, reading.Previous));
        }

        isCandidate = run.InParallel(sequence.Length, position =>
            Collections.Make(groups.Count, group => IsCandidate(position, group))
        );
        lists = [.. isCandidate.Select(row => Enumerable.Range(0, groups.Count).Where(group => row[group]).ToArray())];
    }

    public int ResidueCount => lists.Length;

    public int[] this[int position] => lists[position];

    public bool Contain(int position, int group) => isCandidate[position][group];

    public bool ContainAnywhere(int group) => Array.Exists(isCandidate, row => row[group]);

    private static bool Matches(SpinSystemGroup group, ProteinSequence sequence, int position, Sample sample)
    {
        if (!group.ShowsCarbons || group.System.IsSideChain)
        {
            return false;
        }

        if (group.System.H is not null && !sequence.HasAmide(position))
        {
            return false;
        }

        return group.Intra.Any(shifts => ShiftRanges.Contain(sequence.Letters[position], shifts, sample))
            && group.Inter.Any(shifts => ShiftRanges.Contain(sequence.LetterAt(position - 1), shifts, sample));
    }
}
