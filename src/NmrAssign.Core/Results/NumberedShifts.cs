using NmrAssign.Statistics;

namespace NmrAssign.Results;

/// <summary>Puts rows of shifts onto the residues of a sequence.</summary>
internal static class NumberedShifts
{
    private const int MostNamed = 5;

    /// <summary>
    /// For each position, its rows. They go by their numbers if all types agree, and are aligned by type if not.
    /// </summary>
    public static List<ChemicalShift>[] On(
        ProteinSequence sequence,
        IReadOnlyList<ChemicalShift> rows,
        Action<string> warn
    )
    {
        var positions = Enumerable
            .Range(0, sequence.Length)
            .ToDictionary(position => sequence.Residues[position].Number);
        bool Fits(ChemicalShift row) =>
            positions.TryGetValue(row.Residue, out var position)
            && (row.ResidueType is null || row.ResidueType == sequence.Residues[position].Type);
        IReadOnlyList<(int Position, ChemicalShift Shift)> placed = rows.All(Fits)
            ? [.. rows.Select(row => (positions[row.Residue], row))]
            : Aligned(sequence, rows, warn);
        var byPosition = placed.ToLookup(item => item.Position, item => item.Shift);
        return Collections.Make(sequence.Length, position =>
            byPosition[position]
                .GroupBy(row => row.Atom)
                .Select(same => Only(same).At(sequence.Residues[position]))
                .ToList()
        );
    }

    private static IReadOnlyList<(int Position, ChemicalShift Shift)> Aligned(
        ProteinSequence sequence,
        IReadOnlyList<ChemicalShift> rows,
        Action<string> warn
    )
    {
        var aligned = AlignedShifts.Of(rows, sequence, "the shifts").Shifts;
        var moved = aligned.Where(item => item.Shift.Residue != sequence.Residues[item.Position].Number);
        foreach (var (position, shift) in moved.Take(1))
        {
            var example = Text.Invariant($"their residue {shift.Residue} is {sequence.Residues[position]}");
            warn($"The shifts are numbered unlike the sequence, and are renumbered: {example}.");
        }

        var lost = rows.Except(aligned.Select(item => item.Shift)).ToList();
        if (lost.Count > 0)
        {
            var residues = lost.Select(row => Text.Invariant($"{row.ResidueType}{row.Residue}")).Distinct().ToList();
            var named = string.Join(", ", residues.Take(MostNamed)) + (residues.Count > MostNamed ? " and others" : "");
            warn(
                Text.Invariant(
                    $"{lost.Count} shifts are left out, because the sequence has no residue for them: {named}."
                )
            );
        }

        return aligned;
    }

    private static ChemicalShift Only(IEnumerable<ChemicalShift> sameAtom)
    {
        var first = sameAtom.First();
        return sameAtom.FirstOrDefault(other => other.Shift != first.Shift) is { } second
            ? throw new NmrDataException($"One atom has two shifts: {first} and {second}. Keep one of them.")
            : first;
    }
}
