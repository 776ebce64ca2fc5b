using NmrAssign.Proteins;

namespace NmrAssign.Statistics;

/// <summary>The shifts of the same or a homologous protein, carried over to the residues of the sequence.</summary>
/// <param name="Shifts">Each shift that applies, with the position in the sequence to which it does.</param>
/// <param name="Identity">The share of the aligned residues that are of the same type.</param>
internal sealed record AlignedShifts(IReadOnlyList<(int Position, ChemicalShift Shift)> Shifts, double Identity)
{
    /// <summary>Residues without shifts still take up room in the alignment, up to the length of a long loop.</summary>
    private const int LongestGap = 30;

    /// <summary>Aligns by residue types, or by numbers if the shifts have no types.</summary>
    /// <param name="name">What to call the shifts in an error.</param>
    public static AlignedShifts Of(IReadOnlyList<ChemicalShift> known, ProteinSequence sequence, string name = "-Prior")
    {
        var byNumber = known.ToLookup(shift => shift.Residue);
        var residues = InSequenceOrder(byNumber);
        var letters = string.Concat(residues.Select(LetterOf));
        var aligned = letters.Any(AminoAcids.IsStandard)
            ? ByType(residues, letters, sequence)
            : ByNumber(byNumber, sequence);
        return aligned ?? throw new NmrDataException($"The residues of {name} do not resemble the sequence.");
    }

    private static AlignedShifts? ByType(List<ChemicalShift[]> residues, string letters, ProteinSequence sequence)
    {
        var counterparts = SequenceAlignment.Align(sequence.Letters, letters);
        if (!SequenceAlignment.IsHomologous(sequence.Letters, letters, counterparts))
        {
            return null;
        }

        var shifts = new List<(int Position, ChemicalShift Shift)>();
        for (var position = 0; position < sequence.Length; position++)
        {
            var counterpart = counterparts[position];
            if (counterpart >= 0 && letters[counterpart] == sequence.Letters[position])
            {
                shifts.AddRange(residues[counterpart].Select(shift => (position, shift)));
            }
        }

        var alignedCount = counterparts.Count(counterpart => counterpart >= 0 && residues[counterpart].Length > 0);
        var identicalCount = SequenceAlignment.Identities(sequence.Letters, letters, counterparts);
        return new AlignedShifts(shifts, (double)identicalCount / alignedCount);
    }

    private static AlignedShifts? ByNumber(ILookup<int, ChemicalShift> byNumber, ProteinSequence sequence)
    {
        var shifts = sequence
            .Residues.SelectMany((residue, position) => byNumber[residue.Number].Select(shift => (position, shift)))
            .ToList();
        if (shifts.Count == 0)
        {
            return null;
        }

        return new AlignedShifts(shifts, Identity: 1);
    }

    /// <summary>Each residue's shifts, with empty residues where the numbering skips.</summary>
    private static List<ChemicalShift[]> InSequenceOrder(ILookup<int, ChemicalShift> byNumber)
    {
        var residues = new List<ChemicalShift[]>();
        long? previousNumber = null;
        foreach (var residue in byNumber.OrderBy(residue => residue.Key))
        {
            var skipped = previousNumber is null ? 0 : residue.Key - previousNumber.Value - 1;
            residues.AddRange(Enumerable.Repeat<ChemicalShift[]>([], (int)Math.Min(LongestGap, skipped)));
            residues.Add([.. residue]);
            previousNumber = residue.Key;
        }

        return residues;
    }

    private static char LetterOf(ChemicalShift[] residue) =>
        AminoAcids.LetterOf(residue.FirstOrDefault()?.ResidueType ?? "") ?? AminoAcids.Unknown;
}
