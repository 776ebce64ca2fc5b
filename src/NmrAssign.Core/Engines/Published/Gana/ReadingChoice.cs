using NmrAssign.Constraints;
using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign.Engines.Published.Gana;

/// <summary>
/// The paper's last step, "creating backbone resonance assignment from the best chromosome": of each assigned group's
/// alternatives, it takes the one within the ranges that connects best to the neighbours.
/// </summary>
internal sealed class ReadingChoice(
    int[] genes,
    IReadOnlyList<SpinSystemGroup> groups,
    AdjacencyLists links,
    PlacementRules rules,
    SequenceModel residues
)
{
    // Each criterion outweighs all later ones: the user's rules, the ranges, the link scores, the probability.
    private const int AllowedByRules = 1000;
    private const int WithinRange = 100;

    /// <param name="position">Of a residue that has a group.</param>
    public SpinSystemReading At(int position) =>
        groups[genes[position]].Readings.Best(reading => Preference(position, reading))!;

    private double Preference(int position, SpinSystemReading reading)
    {
        var score = rules.Allows(position, genes[position], reading.Own, reading.Previous) ? AllowedByRules : 0;
        score += RangeScore(position, reading.Own) + RangeScore(position - 1, reading.Previous);

        var left = Gene.At(genes, position - 1);
        if (Gene.IsGroup(left))
        {
            score += groups[left].Intra.Max(intra => links.Score(intra, reading.Previous));
        }

        var right = Gene.At(genes, position + 1);
        if (Gene.IsGroup(right))
        {
            score += groups[right].Inter.Max(inter => links.Score(reading.Own, inter));
        }

        return score + reading.Probability;
    }

    private int RangeScore(int position, in LinkShifts shifts) =>
        ShiftRanges.Contain(residues.Sequence.LetterAt(position), shifts, residues.Sample) ? WithinRange : 0;
}
