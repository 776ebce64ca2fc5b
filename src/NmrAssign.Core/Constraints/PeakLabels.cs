using System.Globalization;
using System.Text.RegularExpressions;
using NmrAssign.Proteins;

namespace NmrAssign.Constraints;

/// <summary>Reads the assignments in Sparky-style labels, such as G5N-H or Q2N-M1CA-Q2H.</summary>
internal static class PeakLabels
{
    private const string ResiduePattern = @"(?<type>[A-Za-z]{3}|[A-Za-z])?(?<residue>-?\d{1,6})";
    private const string AtomPattern = "(?<atom>[A-Za-z][A-Za-z0-9'%*#]*)";

    /// <summary>One axis of a label, up to its hyphen: a question mark, or an atom with or without a residue.</summary>
    private static readonly Regex Part = new(
        $@"\G(?:\?|(?:{ResiduePattern})?{AtomPattern})(?:-|$)",
        RegexOptions.CultureInvariant
    );

    /// <summary>The shifts that a peak's label states; none when it has no such label.</summary>
    public static IEnumerable<ChemicalShift> Shifts(Peak peak)
    {
        var parts = Part.Matches(peak.Label ?? "");
        if (parts.Count != peak.Position.Count)
        {
            yield break;
        }

        // A part without a residue has that of the part before.
        int? residue = null;
        string? type = null;
        for (var column = 0; column < parts.Count; column++)
        {
            var part = parts[column].Groups;
            if (part["residue"].Success)
            {
                residue = int.Parse(part["residue"].Value, CultureInfo.InvariantCulture);
                type = AminoAcids.LetterOf(part["type"].Value) is { } letter ? AminoAcids.CodeOf(letter) : null;
            }

            if (residue is null || RelativeAtom.Parse(part["atom"].Value) is not { } atom)
            {
                continue;
            }

            if (AxisOf(peak, atom.Nucleus, column) is { } axis)
            {
                yield return new ChemicalShift(residue.Value, type, atom.Name, peak.Position[axis.Number - 1]);
            }
        }
    }

    /// <summary>A label's order need not be the columns' order, so an atom takes an axis of its own element.</summary>
    private static SpectrumAxis? AxisOf(Peak peak, char nucleus, int preferredColumn)
    {
        var axes = peak.Spectrum.Axes.Where(axis => axis.Name[0] == nucleus).ToList();
        return axes.Find(axis => axis.Number == preferredColumn + 1) ?? axes.FirstOrDefault();
    }
}
