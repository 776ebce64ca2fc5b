using System.Text;
using System.Text.RegularExpressions;
using NmrAssign.Formats.Files;
using NmrAssign.Formats.Peaks;
using NmrAssign.Formats.Shifts;

namespace NmrAssign.Formats.Sparky;

/// <summary>Writes the resonance lists and peak lists of Sparky and POKY.</summary>
internal static class SparkyWriter
{
    private const string ResonanceHeadings = " Group   Atom  Nuc    Shift   SDev  Assignments\n\n";
    private const string ResonanceRow = "{0,6} {1,6} {2,4} {3,8:F3} {4,6:F3}      0\n";
    private const int LabelWidth = 24;
    private const int PositionWidth = 10;
    private const int HeightWidth = 15;

    /// <summary>One axis's part of a label: one word, without the # that starts a comment.</summary>
    private static readonly Regex PartSyntax = new(@"^[^\s#]+\z");

    public static string Resonances(IEnumerable<ChemicalShift> shifts)
    {
        var text = new StringBuilder(ResonanceHeadings);
        foreach (var shift in shifts)
        {
            var residue = Text.Invariant($"{AtomSpelling.Letter(shift)}{shift.Residue}");
            var nucleus = Text.Invariant($"{AtomSpelling.Isotope(shift)}{shift.Atom[0]}");
            var deviation = shift.Uncertainty ?? 0;
            foreach (var atom in AtomSpelling.Pseudo(shift))
            {
                text.Append(TextColumns.Format(ResonanceRow, residue, atom, nucleus, shift.Shift, deviation));
            }
        }

        return text.ToString();
    }

    public static string Peaks(LabelledList list, Action<string> warn)
    {
        WarnOfNegativeNumbers(list, warn);
        var axes = list.Spectrum.Axes;
        var hasHeights = list.Peaks.Any(peak => peak.Peak.Height is not null);
        var text = new StringBuilder($"# {TextLine.OneLine(list.Spectrum.Experiment.Name)}\n");

        void AppendRow(string label, IEnumerable<string> position, string height, string note)
        {
            var cells = label.PadLeft(LabelWidth) + TextColumns.RightAligned(position, PositionWidth);
            if (hasHeights)
            {
                cells += " " + height.PadLeft(HeightWidth);
            }

            text.Append($"{cells}  {note}".TrimEnd()).Append('\n');
        }

        var axisHeadings = axes.Select(axis => Text.Invariant($"w{axis.Number}"));
        AppendRow("Assignment", axisHeadings, "Data Height", "Note");
        text.Append('\n');

        var unassigned = string.Join("-", axes.Select(_ => "?"));
        foreach (var peak in list.Peaks)
        {
            var (label, note) = LabelAndNote(peak, unassigned);
            AppendRow(label, peak.Position, peak.Height ?? "", note);
        }

        return text.ToString();
    }

    /// <summary>A peak has one label, of one word; whatever else there is to say goes into its note.</summary>
    private static (string Label, string Note) LabelAndNote(LabelledPeak peak, string unassigned)
    {
        var labels = peak.Explanations.Select(LabelledPeak.LabelOf).ToList();
        if (peak.Label is not null)
        {
            labels.Add(TextLine.OneLine(peak.Label));
        }

        if (labels.Count > 0 && CanBeLabel(labels[0], peak.Peak.Position.Count))
        {
            return (labels[0], Note("also", labels.Skip(1)));
        }

        return (unassigned, Note("label", labels));
    }

    /// <summary>Sparky splits a label at every hyphen, and needs one part for each axis.</summary>
    private static bool CanBeLabel(string text, int axes)
    {
        var parts = text.Split('-');
        return parts.Length == axes && parts.All(PartSyntax.IsMatch) && TextLine.ParseNumber(text) is null;
    }

    private static void WarnOfNegativeNumbers(LabelledList list, Action<string> warn)
    {
        var labelled = list.Peaks.Where(peak => peak.Explanations.Count > 0);
        var count = labelled.Count(peak => peak.Explanations[0].Atoms.Any(atom => atom.Residue < 0));
        if (count > 0)
        {
            warn(
                Text.Invariant($"{count} peaks have their label in the note, since Sparky would split it at the minus ")
                    + "of a negative residue number. Renumber with -FirstResidue to label them."
            );
        }
    }

    private static string Note(string keyword, IEnumerable<string> labels)
    {
        var words = string.Join(" ", labels);
        return words.Length == 0 ? "" : $"{keyword} {words}";
    }
}
