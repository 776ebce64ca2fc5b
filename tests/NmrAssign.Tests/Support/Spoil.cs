namespace NmrAssign.Tests.Support;

/// <summary>The mistakes that people make in a table of shifts.</summary>
internal static class Spoil
{
    public static List<ChemicalShift> WithAmidesExchanged(this IReadOnlyList<ChemicalShift> rows, int first, int second)
    {
        ChemicalShift Exchanged(ChemicalShift row) =>
            row.WithShift(
                rows.First(other => other.Residue == first + second - row.Residue && other.Atom == row.Atom).Shift
            );
        bool IsConcerned(ChemicalShift row) =>
            row.Atom is "H" or "N" && (row.Residue == first || row.Residue == second);
        return [.. rows.Select(row => IsConcerned(row) ? Exchanged(row) : row)];
    }

    public static ChemicalShift WithShift(this ChemicalShift row, double shift) =>
        new(row.Residue, row.ResidueType, row.Atom, shift);
}
