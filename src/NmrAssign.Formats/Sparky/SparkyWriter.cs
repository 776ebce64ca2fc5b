using System.Text;
using System.Text.RegularExpressions;
using NmrAssign.Formats.Files;
using NmrAssign.Formats.Peaks;
using NmrAssign.Formats.Shifts;

namespace NmrAssign.Formats.Sparky;

/// <summary>Writes the resonance lists and peak lists of Sparky and POKY.</summary>
internal static class SparkyWriter
{
    private static readonly Regex SparkyLabel = new(@"^(?=\S*-)[^\s#]+\z");

    public static string Resonances(IEnumerable<ChemicalShift> shifts) =>
        " Group   Atom  Nuc    Shift   SDev  Assignments\n\n"
        + string.Concat(
            from shift in shifts
            from atom in AtomSpelling.Pseudo(shift)
            let residue = Text.Invariant($"{AtomSpelling.Letter(shift)}{shift.Residue}")
            let nucleus = Text.Invariant($"{AtomSpelling.Isotope(shift)}{shift.Atom[0]}")
            select Text.Invariant(
                $"{residue, 6} {atom, 6} {nucleus, 4} {shift.Shift, 8:F3} {shift.Uncertainty ?? 0, 6:F3}      0\n"
            )
        );

    public static string Peaks(LabelledList list)
    {
        var axes = list.Spectrum.Axes;
        var unassigned = string.Join("-", axes.Select(_ => "?"));
        var hasHeights = list.Peaks.Any(peak => peak.Peak.Height is not null);
        var text = new StringBuilder($"# {TextLine.OneLine(list.Spectrum.Experiment.Name)}\n");
        void Row(string label, IEnumerable<string> position, string? height, string note)
        {
            var cells =
                label.PadLeft(24)
                + string.Concat(position.Select(ppm => " " + ppm.PadLeft(10)))
                + (hasHeights ? $" {height, 15}" : "");
            text.Append($"{cells}  {note}".TrimEnd()).Append('\n');
        }

        Row("Assignment", axes.Select(axis => Text.Invariant($"w{axis.Number}")), "Data Height", "Note");
        text.Append('\n');
        foreach (var peak in list.Peaks)
        {
            // A peak has one label, of one word; whatever else there is to say goes into its note.
            var labels = peak
                .Explanations.Select(LabelledPeak.LabelOf)
                .Concat(peak.Label is null ? [] : [TextLine.OneLine(peak.Label)])
                .ToList();
            var fits = labels.Count > 0 && SparkyLabel.IsMatch(labels[0]) && TextLine.ParseNumber(labels[0]) is null;
            var others = string.Join(" ", labels.Skip(fits ? 1 : 0));
            Row(
                fits ? labels[0] : unassigned,
                peak.Position,
                peak.Height,
                others.Length == 0 ? "" : $"{(fits ? "also" : "label")} {others}"
            );
        }

        return text.ToString();
    }
}
