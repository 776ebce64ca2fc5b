using System.Text;
using NmrAssign.Formats.Files;
using NmrAssign.Formats.Peaks;
using NmrAssign.Formats.Shifts;

namespace NmrAssign.Formats.Xeasy;

/// <summary>Writes XEASY's sequence, atom list and peak lists. Peaks refer to atoms by their numbers in the atom list.</summary>
internal sealed class XeasyWriter
{
    private readonly Dictionary<(int Residue, string Atom), int> numbers = [];

    /// <param name="shifts">All of them, so that an atom keeps its number whichever calls are written.</param>
    public XeasyWriter(IEnumerable<ChemicalShift> shifts)
    {
        foreach (var shift in shifts)
        {
            AtomSpelling.Pseudo(shift).ToList().ForEach(atom => Number(shift, atom));
        }
    }

    public static string Sequence(ProteinSequence sequence) =>
        string.Concat(sequence.Residues.Select(residue => Text.Invariant($"{residue.Type} {residue.Number, 5}\n")));

    public string Atoms(IEnumerable<ChemicalShift> shifts) =>
        string.Concat(
            from shift in shifts
            from atom in AtomSpelling.Pseudo(shift)
            select Text.Invariant(
                $"{Number(shift, atom), 5} {shift.Shift, 8:F3} {shift.Uncertainty ?? 0, 6:F3} {atom, -5} {shift.Residue, 4}\n"
            )
        );

    public string Peaks(LabelledList list)
    {
        var axes = list.Spectrum.Axes;
        var text = new StringBuilder(Text.Invariant($"# Number of dimensions {axes.Count}\n"));
        text.Append(
            string.Concat(axes.Select(axis => Text.Invariant($"#INAME {axis.Number} {TextLine.OneLine(axis.Name)}\n")))
        );
        text.Append("# Experiment ").Append(TextLine.OneLine(list.Spectrum.Experiment.Name)).Append('\n');
        foreach (var peak in list.Peaks)
        {
            var position = string.Concat(peak.Position.Select(ppm => " " + ppm.PadLeft(8)));
            var first =
                peak.Explanations.Count > 0
                    ? Assignment(peak.Explanations[0])
                    : Columns(axes.Select(_ => 0))
                        + (peak.Label is null ? "" : $" {XeasyPeakReader.LabelMark}{TextLine.OneLine(peak.Label)}");
            text.Append(Text.Invariant($"{peak.Id, 5}{position} 1 U {peak.Height ?? "0", 15} 0 e 0{first}\n"));
            text.Append(
                string.Concat(peak.Explanations.Skip(1).Select(explanation => $"{"", 40}{Assignment(explanation)}\n"))
            );
        }

        return text.ToString();
    }

    private static string Columns(IEnumerable<int> atoms) =>
        string.Concat(atoms.Select(atom => Text.Invariant($" {atom, 5}")));

    private string Assignment(PeakExplanation explanation) =>
        Columns(explanation.Atoms.Select(atom => Number(atom, AtomSpelling.Pseudo(atom)[0])))
        + $" {XeasyPeakReader.LabelMark}{LabelledPeak.LabelOf(explanation)}";

    private int Number(ChemicalShift shift, string atom) =>
        numbers.GetOrAdd((shift.Residue, atom), _ => numbers.Count + 1);
}
