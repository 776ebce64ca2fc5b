using System.Globalization;
using System.Text.RegularExpressions;
using NmrAssign.Proteins;

namespace NmrAssign.Constraints;

/// <summary>Reads the assignments in Sparky-style labels, such as G5N-H or Q2N-M1CA-Q2H.</summary>
internal static class PeakLabels
{
    private static readonly Regex Part = new(
        @"\G(?:\?|(?:(?<type>[A-Za-z]{3}|[A-Za-z])?(?<residue>-?\d{1,6}))?(?<atom>[A-Za-z][A-Za-z0-9'%*#]*))(?:-|$)",
        RegexOptions.CultureInvariant
    );

    /// <summary>The shifts that a peak's label states; none when it has no such label.</summary>
    public static IEnumerable<ChemicalShift> Shifts(Peak peak)
    {
        var parts = Part.Matches(peak.Label ?? "").Cast<Match>().ToList();
        (int Number, string? Type)? residue = null;
        foreach (
            var (part, column) in parts.Count == peak.Position.Count
                ? parts.Select((part, column) => (part.Groups, column))
                : []
        )
        {
            if (part["residue"].Success)
            {
                residue = (
                    int.Parse(part["residue"].Value, CultureInfo.InvariantCulture),
                    AminoAcids.LetterOf(part["type"].Value) is { } letter ? AminoAcids.CodeOf(letter) : null
                );
            }

            // A label's order need not be the columns' order, so each atom goes to a column of its own element.
            if (residue is { } known && RelativeAtom.Parse(part["atom"].Value) is { } atom)
            {
                var axes = peak
                    .Spectrum.Axes.Where(axis => axis.Name[0] == atom.Nucleus)
                    .OrderBy(axis => axis.Number != column + 1)
                    .Take(1);
                foreach (var axis in axes)
                {
                    yield return new ChemicalShift(known.Number, known.Type, atom.Name, peak.Position[axis.Number - 1]);
                }
            }
        }
    }
}
