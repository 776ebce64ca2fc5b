using System.Text;
using NmrAssign.Formats.Files;
using NmrAssign.Formats.Sequences;
using NmrAssign.Formats.Shifts;
using NmrAssign.Proteins;

namespace NmrAssign.Formats.NmrPipe;

/// <summary>The shift tables that TALOS takes and SPARTA+ gives.</summary>
internal static class TalosTable
{
    private const double MissingShift = 9999;
    private const int LettersInBlock = 10;
    private const int LettersInLine = 50;

    // The widths that the FORMAT line states.
    private const int ResidueWidth = 4;
    private const int AtomWidth = 4;
    private const int ShiftWidth = 8;

    private static readonly string[] BackboneAtoms = ["H", "N", "CA", "CB", "C", "HA", "HA2", "HA3"];

    public static bool Recognises(TextFile file) =>
        PipeTable.HasColumn(file, "ATOMNAME") && PipeTable.HasColumn(file, "SHIFT");

    public static List<ShiftRow> ReadShifts(TextFile file) => [.. PipeTable.Rows(file).Select(ReadShift)];

    public static bool HasSequence(TextFile file) => PipeTable.Data(file, "SEQUENCE").Any();

    public static ProteinSequence ReadSequence(TextFile file)
    {
        var entries = new List<ResidueEntry>();
        foreach (var (line, blocks) in PipeTable.Data(file, "SEQUENCE"))
        {
            foreach (var letter in string.Concat(blocks))
            {
                var number = entries.Count == 0 ? FirstResidue(file) : null;
                entries.Add(new ResidueEntry(line, AminoAcids.CodeOf(char.ToUpperInvariant(letter)), number));
            }
        }

        return ResidueList.Build(file, entries);
    }

    public static string Write(ProteinSequence sequence, IEnumerable<ChemicalShift> shifts)
    {
        var text = new StringBuilder("REMARK Backbone shifts from NmrAssign\n\n");
        text.Append(Text.Invariant($"DATA FIRST_RESID {sequence.Residues[0].Number}\n"));
        AppendSequence(text, LettersWithGaps(sequence));
        text.Append("\n\nVARS   RESID RESNAME ATOMNAME SHIFT\nFORMAT %4d %1s %4s %8.3f\n\n");
        foreach (var shift in shifts)
        {
            foreach (var atom in AtomSpelling.Iupac(shift).Atoms.Where(BackboneAtoms.Contains))
            {
                text.Append(ShiftLine(shift, atom));
            }
        }

        return text.ToString();
    }

    private static ShiftRow ReadShift(PipeRow row)
    {
        var value = row.Line.NumberFrom(row.Required("SHIFT"), "the shift");
        double? shift = Math.Abs(value) < MissingShift ? value : null;

        // The row keeps the residue as text, but in this format it has to be a number.
        var residue = row.Required("RESID");
        row.Line.IntegerFrom(residue, "a residue number");

        return new ShiftRow(row.Line, residue, row["RESNAME"], row.Required("ATOMNAME"), shift)
        {
            Uncertainty = TextLine.ParseNumber(row["SIGMA"]),
        };
    }

    private static int? FirstResidue(TextFile file)
    {
        var stated = PipeTable.Data(file, "FIRST_RESID").ToList();
        if (stated.Count == 0)
        {
            return null;
        }

        var (line, words) = stated[0];
        return line.IntegerFrom(string.Concat(words), "a residue number");
    }

    /// <summary>TALOS counts along the letters, so skipped numbers need stand-ins.</summary>
    private static string LettersWithGaps(ProteinSequence sequence)
    {
        var letters = new StringBuilder();
        foreach (var residue in sequence.Residues)
        {
            var skipped = residue.Number - sequence.Residues[0].Number - letters.Length;
            if (skipped is < 0 or >= Limits.Residues)
            {
                throw new NmrDataException(
                    $"TALOS needs rising residue numbers, but they jump at {residue}. Renumber with -FirstResidue."
                );
            }

            letters.Append(AminoAcids.Unknown, skipped).Append(residue.Letter);
        }

        return letters.ToString();
    }

    private static void AppendSequence(StringBuilder text, string letters)
    {
        for (var k = 0; k < letters.Length; k++)
        {
            if (k % LettersInLine == 0)
            {
                text.Append("\nDATA SEQUENCE ");
            }
            else if (k % LettersInBlock == 0)
            {
                text.Append(' ');
            }

            text.Append(letters[k]);
        }
    }

    private static string ShiftLine(ChemicalShift shift, string atom)
    {
        var residue = Text.Invariant($"{shift.Residue}").PadLeft(ResidueWidth);
        var name = (atom == "H" ? "HN" : atom).PadLeft(AtomWidth);
        var value = Text.Invariant($"{shift.Shift:F3}").PadLeft(ShiftWidth);
        return $"{residue} {AtomSpelling.Letter(shift)} {name} {value}\n";
    }
}
