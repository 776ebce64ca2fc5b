using NmrAssign.Proteins;
using NmrAssign.Statistics;
using NmrAssign.Steps.Linking;

namespace NmrAssign.Formats.Report;

/// <summary>Each residue's linking atoms as its own amide and the next one see them.</summary>
internal sealed class LinkMismatches
{
    // The states of a link, as the page's script and style sheet name them.
    private const string Matches = "match";
    private const string SeenByOneAmide = "half";
    private const string Clashes = "clash";

    /// <summary>Shifts match within this many times the link model's scale, or the usual tolerance.</summary>
    private const double MatchingScales = 3;

    private readonly IReadOnlyList<ResidueAssignment> residues;
    private readonly LinkModel model;

    /// <summary>The shift of a linking atom in the peaks of an amide; both residues go by position.</summary>
    private readonly Dictionary<(int Amide, int Position, int Atom), double> shiftsInPeaks = [];

    /// <param name="positions">By residue number.</param>
    public LinkMismatches(Assignment assignment, IReadOnlyDictionary<int, int> positions)
    {
        residues = assignment.Residues;

        // Shifts that were picked on a coarse grid match no better than its step.
        model = LinkModel.For([.. residues.Select(residue => residue.SpinSystem).OfType<SpinSystem>()]);
        foreach (var explanation in assignment.Peaks.SelectMany(peak => peak.Explanations))
        {
            AddShiftsOf(explanation, positions);
        }
    }

    /// <summary>The link from this residue to the next, by atom, for those that either amide sees.</summary>
    public Dictionary<string, object> After(int position)
    {
        var links = new Dictionary<string, object>();
        for (var atom = 0; atom < LinkAtom.Count; atom++)
        {
            var own = ShiftSeenBy(position, position, atom);
            var next = ShiftSeenBy(position + 1, position, atom);
            if (!double.IsNaN(own) || !double.IsNaN(next))
            {
                var state = State(position, atom, own - next);
                links[LinkAtom.Names[atom]] = new
                {
                    own,
                    next,
                    state,
                };
            }
        }

        return links;
    }

    private void AddShiftsOf(PeakExplanation explanation, IReadOnlyDictionary<int, int> positions)
    {
        foreach (var amide in explanation.Atoms.Where(shift => shift.Atom == "H"))
        {
            foreach (var shift in explanation.Atoms)
            {
                // The lower of a Gly's two protons stands for both.
                var atom = LinkAtom.IndexOf(shift.Atom.TrimEnd('x', 'y', '%', '2', '3'));
                var key = (positions[amide.Residue], positions[shift.Residue], atom);
                var isKnown = shiftsInPeaks.TryGetValue(key, out var known);
                shiftsInPeaks[key] = isKnown ? Math.Min(known, shift.Shift) : shift.Shift;
            }
        }
    }

    private string State(int position, int atom, double mismatch)
    {
        if (double.IsNaN(mismatch))
        {
            return SeenByOneAmide;
        }

        var nucleus = LinkAtom.Names[atom][0];
        var tolerance = Math.Max(AtomScales.Tolerance(nucleus), MatchingScales * model.Scale(atom));
        if (Math.Abs(mismatch) <= tolerance)
        {
            return Matches;
        }

        // The two amides may each see another of a Gly's protons.
        var isGlycineProton = atom == LinkAtom.HA && residues[position].Type == "GLY";
        return isGlycineProton ? SeenByOneAmide : Clashes;
    }

    /// <summary>From the spin system or, in a result without them, from the explained peaks. NaN if unseen.</summary>
    private double ShiftSeenBy(int amide, int position, int atom)
    {
        if (residues.ElementAtOrDefault(amide)?.SpinSystem is { } system)
        {
            return amide == position ? system.Own[atom] : system.Previous[atom];
        }

        return shiftsInPeaks.TryGetValue((amide, position, atom), out var shift) ? shift : double.NaN;
    }
}
