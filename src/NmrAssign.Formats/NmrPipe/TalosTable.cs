using System.Text;
using NmrAssign.Formats.Files;
using NmrAssign.Formats.Sequences;
using NmrAssign.Formats.Shifts;
using NmrAssign.Proteins;

namespace NmrAssign.Formats.NmrPipe;

/// <summary>The shift tables that TALOS takes and SPARTA+ gives.</summary>
internal static class TalosTable
{
    private const double Missing = 9999;
    private const int LettersInBlock = 10;
    private const int LettersInLine = 50;

    private static readonly string[] BackboneAtoms = ["H", "N", "CA", "CB", "C", "HA", "HA2", "HA3"];

    public static bool Recognises(TextFile file) =>
        PipeTable.HasColumn(file, "ATOMNAME") && PipeTable.HasColumn(file, "SHIFT");

    public static List<ShiftRow> ReadShifts(TextFile file) =>
        [
            .. PipeTable
                .Rows(file)
                .Select(row =>
                {
                    string Cell(string column) =>
                        row.Header.Cell(row.Cells, column) ?? throw row.Line.Fail($"the table has no column {column}.");
                    var shift = row.Line.NumberFrom(Cell("SHIFT"), "the shift");
                    row.Line.IntegerFrom(Cell("RESID"), "a residue number");
                    return new ShiftRow(
                        row.Line,
                        Cell("RESID"),
                        row.Header.Cell(row.Cells, "RESNAME"),
                        Cell("ATOMNAME"),
                        Math.Abs(shift) < Missing ? shift : null
                    )
                    {
                        Uncertainty = TextLine.ParseNumber(row.Header.Cell(row.Cells, "SIGMA") ?? ""),
                    };
                }),
        ];

    public static ProteinSequence ReadSequence(TextFile file)
    {
        var first = PipeTable
            .Data(file, "FIRST_RESID")
            .Select(data => (int?)data.Line.IntegerFrom(string.Concat(data.Words), "a residue number"));
        var entries = PipeTable
            .Data(file, "SEQUENCE")
            .SelectMany(data =>
                string.Concat(data.Words)
                    .Select(letter => new ResidueEntry(
                        data.Line,
                        AminoAcids.CodeOf(char.ToUpperInvariant(letter)),
                        null
                    ))
            );
        return ResidueList.Build(
            file,
            file.Name,
            [.. entries.Select((entry, index) => index == 0 ? entry with { Number = first.FirstOrDefault() } : entry)]
        );
    }

    public static string Write(ProteinSequence sequence, IEnumerable<ChemicalShift> shifts)
    {
        // TALOS counts along the letters, so skipped numbers need stand-ins.
        var letters = new StringBuilder();
        foreach (var residue in sequence.Residues)
        {
            var skipped = residue.Number - sequence.Residues[0].Number - letters.Length;
            letters.Append(
                AminoAcids.Unknown,
                skipped is >= 0 and < Limits.Residues
                    ? skipped
                    : throw new NmrDataException(
                        $"TALOS needs rising residue numbers, but they jump at {residue}. Renumber with -FirstResidue."
                    )
            );
            letters.Append(residue.Letter);
        }

        var text = new StringBuilder(
            Text.Invariant($"REMARK Backbone shifts from NmrAssign\n\nDATA FIRST_RESID {sequence.Residues[0].Number}\n")
        );
        for (var k = 0; k < letters.Length; k++)
        {
            text.Append(
                    k % LettersInLine == 0 ? "\nDATA SEQUENCE "
                    : k % LettersInBlock == 0 ? " "
                    : ""
                )
                .Append(letters[k]);
        }

        text.Append("\n\nVARS   RESID RESNAME ATOMNAME SHIFT\nFORMAT %4d %1s %4s %8.3f\n\n");
        foreach (var shift in shifts)
        {
            foreach (var atom in AtomSpelling.Iupac(shift).Atoms.Where(BackboneAtoms.Contains))
            {
                text.Append(
                    Text.Invariant(
                        $"{shift.Residue, 4} {AtomSpelling.Letter(shift)} {(atom == "H" ? "HN" : atom), 4} {shift.Shift, 8:F3}\n"
                    )
                );
            }
        }

        return text.ToString();
    }
}
