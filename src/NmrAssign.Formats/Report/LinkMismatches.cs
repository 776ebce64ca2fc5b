using NmrAssign.Proteins;
using NmrAssign.Statistics;
using NmrAssign.Steps.Linking;

namespace NmrAssign.Formats.Report;

/// <summary>Each residue's linking atoms as its own amide and the next one see them.</summary>
internal sealed class LinkMismatches
{
    private readonly IReadOnlyList<ResidueAssignment> residues;
    private readonly LinkModel model;
    private readonly Dictionary<(int Amide, int Position, int Atom), double> explained = [];

    /// <param name="positions">By residue number.</param>
    public LinkMismatches(Assignment assignment, IReadOnlyDictionary<int, int> positions)
    {
        residues = assignment.Residues;

        // Shifts that were picked on a coarse grid match no better than its step.
        model = LinkModel.For([.. residues.Select(residue => residue.SpinSystem).OfType<SpinSystem>()]);
        foreach (
            var atoms in assignment.Peaks.SelectMany(peak => peak.Explanations).Select(explanation => explanation.Atoms)
        )
        {
            foreach (var amide in atoms.Where(shift => shift.Atom == "H"))
            {
                foreach (
                    var (shift, atom) in atoms.Select(shift =>
                        (shift, LinkAtom.IndexOf(shift.Atom.TrimEnd('x', 'y', '%', '2', '3')))
                    )
                )
                {
                    // The lower of a Gly's two protons stands for both.
                    var key = (positions[amide.Residue], positions[shift.Residue], atom);
                    explained[key] = explained.TryGetValue(key, out var other)
                        ? Math.Min(other, shift.Shift)
                        : shift.Shift;
                }
            }
        }
    }

    /// <summary>By atom, for those that either amide sees.</summary>
    public Dictionary<string, object> After(int position) =>
        Enumerable
            .Range(0, LinkAtom.Count)
            .Select(atom =>
                (
                    Name: LinkAtom.Names[atom],
                    Own: Seen(position, position, atom),
                    Next: Seen(position + 1, position, atom)
                )
            )
            .Where(link => !double.IsNaN(link.Own) || !double.IsNaN(link.Next))
            .ToDictionary(
                link => link.Name,
                object (link) =>
                    new
                    {
                        own = link.Own,
                        next = link.Next,
                        state = State(position, link.Name, link.Own - link.Next),
                    }
            );

    private string State(int position, string atom, double gap) =>
        double.IsNaN(gap) ? "half"
        : Math.Abs(gap) <= Math.Max(AtomScales.Tolerance(atom[0]), 3 * model.Scale(LinkAtom.IndexOf(atom))) ? "match"
        : atom == "HA" && residues[position].Type == "GLY" ? "half" // The two amides may each see another of its protons.
        : "clash";

    /// <summary>From the spin system or, in a result without them, from the explained peaks.</summary>
    private double Seen(int amide, int position, int atom) =>
        residues.ElementAtOrDefault(amide)?.SpinSystem is { } system
            ? (amide == position ? system.Own : system.Previous)[atom]
        : explained.TryGetValue((amide, position, atom), out var shift) ? shift
        : double.NaN;
}
