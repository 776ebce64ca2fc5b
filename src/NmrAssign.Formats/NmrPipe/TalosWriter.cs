using System.Text;
using NmrAssign.Formats.Files;
using NmrAssign.Formats.Shifts;
using NmrAssign.Proteins;

namespace NmrAssign.Formats.NmrPipe;

/// <summary>Writes the table of backbone shifts that TALOS takes.</summary>
internal static class TalosWriter
{
    private const int LettersInBlock = 10;
    private const int LettersInLine = 50;

    // The widths that the FORMAT line states.
    private const int ResidueWidth = 4;
    private const int AtomWidth = 4;
    private const int ShiftWidth = 8;

    /// <summary>In ppm, between the CB of reduced Cys (near 28) and that of oxidised Cys (near 41).</summary>
    private const double LowestOxidisedBeta = 35;

    private static readonly string[] BackboneAtoms = ["H", "N", "CA", "CB", "C", "HA", "HA2", "HA3"];

    public static string Write(ProteinSequence sequence, IReadOnlyList<ChemicalShift> shifts)
    {
        var letters = LettersByNumber(sequence, shifts);
        var text = new StringBuilder("REMARK Backbone shifts from NmrAssign\n\n");
        text.Append(Text.Invariant($"DATA FIRST_RESID {sequence.Residues[0].Number}\n"));
        AppendSequence(text, LettersWithGaps(sequence, letters));
        text.Append("\n\nVARS   RESID RESNAME ATOMNAME SHIFT\nFORMAT %4d %1s %4s %8.3f\n\n");
        foreach (var shift in shifts)
        {
            foreach (var atom in AtomSpelling.Iupac(shift).Atoms.Where(BackboneAtoms.Contains))
            {
                text.Append(ShiftLine(shift, letters[shift.Residue], atom));
            }
        }

        return text.ToString();
    }

    /// <summary>TALOS would take the CB of an unmarked oxidised Cys for a secondary shift of 13 ppm.</summary>
    private static Dictionary<int, char> LettersByNumber(ProteinSequence sequence, IEnumerable<ChemicalShift> shifts)
    {
        var letters = sequence.Residues.ToDictionary(residue => residue.Number, VariantSpelling.Talos);
        foreach (var beta in shifts.Where(shift => shift.Atom == "CB" && shift.Shift > LowestOxidisedBeta))
        {
            if (letters[beta.Residue] == 'C')
            {
                letters[beta.Residue] = 'c';
            }
        }

        return letters;
    }

    /// <summary>TALOS counts along the letters, so skipped numbers need stand-ins.</summary>
    private static string LettersWithGaps(ProteinSequence sequence, Dictionary<int, char> lettersByNumber)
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

            letters.Append(AminoAcids.Unknown, skipped).Append(lettersByNumber[residue.Number]);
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

    private static string ShiftLine(ChemicalShift shift, char letter, string atom)
    {
        var residue = Text.Invariant($"{shift.Residue}").PadLeft(ResidueWidth);
        var name = (atom == "H" ? "HN" : atom).PadLeft(AtomWidth);
        var value = Text.Invariant($"{shift.Shift:F3}").PadLeft(ShiftWidth);
        return $"{residue} {letter} {name} {value}\n";
    }
}
