using System.Text;
using NmrAssign.Formats.Files;
using NmrAssign.Formats.Peaks;
using NmrAssign.Formats.Shifts;

namespace NmrAssign.Formats.Xeasy;

/// <summary>
/// Writes XEASY's sequence, atom list and peak lists. Peaks refer to atoms by their numbers in the atom list.
/// </summary>
internal sealed class XeasyWriter
{
    private const string ResidueRow = "{0} {1,5}\n";

    /// <summary>Atom number, shift, its error, atom name and residue number.</summary>
    private const string AtomRow = "{0,5} {1,8:F3} {2,6:F3} {3,-5} {4,4}\n";

    /// <summary>
    /// Peak number, position, colour (1), spectrum type (U), volume, its error (0), integration method (e), an unused
    /// field (0) and the assignment.
    /// </summary>
    private const string PeakRow = "{0,5}{1} 1 U {2,15} 0 e 0{3}\n";

    private const string AtomNumberCell = " {0,5}";
    private const int PositionWidth = 8;
    private const int UnassignedAtom = 0;

    /// <summary>Each further assignment of an ambiguous peak has a line of its own, indented by this.</summary>
    private const int ContinuationIndent = 40;

    private readonly Dictionary<(int Residue, string Atom), int> atomNumbers = [];

    /// <param name="shifts">All of them, so that an atom keeps its number whichever calls are written.</param>
    public XeasyWriter(IEnumerable<ChemicalShift> shifts)
    {
        foreach (var shift in shifts)
        {
            foreach (var atom in AtomSpelling.Pseudo(shift))
            {
                _ = NumberOf(shift, atom);
            }
        }
    }

    public static string Sequence(ProteinSequence sequence) =>
        string.Concat(
            sequence.Residues.Select(residue =>
                TextColumns.Format(ResidueRow, VariantSpelling.Cyana(residue), residue.Number)
            )
        );

    public string Atoms(IEnumerable<ChemicalShift> shifts)
    {
        var text = new StringBuilder();
        foreach (var shift in shifts)
        {
            var error = shift.Uncertainty ?? 0;
            foreach (var atom in AtomSpelling.Pseudo(shift))
            {
                text.Append(
                    TextColumns.Format(AtomRow, NumberOf(shift, atom), shift.Shift, error, atom, shift.Residue)
                );
            }
        }

        return text.ToString();
    }

    public string Peaks(LabelledList list)
    {
        var text = new StringBuilder(CyanaHeaderWriter.Write(list.Spectrum));
        foreach (var peak in list.Peaks)
        {
            var position = TextColumns.RightAligned(peak.Position, PositionWidth);
            var assignment =
                peak.Explanations.Count > 0 ? Assigned(peak.Explanations[0]) : Unassigned(peak, list.Spectrum);
            text.Append(TextColumns.Format(PeakRow, peak.Id, position, peak.Height ?? "0", assignment));
            foreach (var explanation in peak.Explanations.Skip(1))
            {
                text.Append(' ', ContinuationIndent).Append(Assigned(explanation)).Append('\n');
            }
        }

        return text.ToString();
    }

    private static string AtomColumns(IEnumerable<int> numbers) =>
        string.Concat(numbers.Select(number => TextColumns.Format(AtomNumberCell, number)));

    private static string LabelComment(string label) => $" {XeasyPeakReader.LabelMark}{label}";

    private static string Unassigned(LabelledPeak peak, Spectrum spectrum)
    {
        var columns = AtomColumns(Enumerable.Repeat(UnassignedAtom, spectrum.Axes.Count));
        return peak.Label is null ? columns : columns + LabelComment(TextLine.OneLine(peak.Label));
    }

    private string Assigned(PeakExplanation explanation)
    {
        var numbers = explanation.Atoms.Select(shift => NumberOf(shift, AtomSpelling.Pseudo(shift)[0]));
        return AtomColumns(numbers) + LabelComment(LabelledPeak.LabelOf(explanation));
    }

    /// <summary>Atoms are numbered from 1, in the order in which they are first met.</summary>
    private int NumberOf(ChemicalShift shift, string atom) =>
        atomNumbers.GetOrAdd((shift.Residue, atom), _ => atomNumbers.Count + 1);
}
