using NmrAssign.Constraints;
using NmrAssign.Statistics;

namespace NmrAssign.Engines.Published.Gana;

/// <summary>CL(i): the groups with an inter system in the range of residue i − 1 and an intra system in that of residue i.</summary>
internal sealed class CandidateLists
{
    private readonly int[][] lists;
    private readonly bool[][] holds;

    public CandidateLists(
        ProteinSequence sequence,
        IReadOnlyList<SpinSystemGroup> groups,
        PlacementRules rules,
        Sample sample,
        RunContext run
    )
    {
        bool Matches(int position, int index)
        {
            var group = groups[index];
            return rules.SystemAt(position) == index
                || (
                    (sequence.HasAmide(position) || group.System.H is null)
                    && group.ShowsCarbons
                    && !group.System.IsSideChain
                    && group.Intra.Any(shifts => ShiftRanges.Hold(sequence.Letters[position], shifts, sample))
                    && group.Inter.Any(shifts => ShiftRanges.Hold(sequence.LetterAt(position - 1), shifts, sample))
                    && group.Readings.Any(reading => rules.Allows(position, index, reading.Own, reading.Previous))
                );
        }

        holds = run.InParallel(sequence.Length, position =>
            Collections.Make(groups.Count, group => Matches(position, group))
        );
        lists = [.. holds.Select(row => Enumerable.Range(0, groups.Count).Where(group => row[group]).ToArray())];
    }

    public int Length => lists.Length;

    public int[] this[int position] => lists[position];

    public bool HoldAnywhere(int group) => Array.Exists(holds, row => row[group]);

    public bool Hold(int position, int group) => holds[position][group];
}
