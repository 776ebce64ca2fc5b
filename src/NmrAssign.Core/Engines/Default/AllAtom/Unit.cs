using NmrAssign.ExpectedPeaks;
using NmrAssign.Proteins;

namespace NmrAssign.Engines.Default.AllAtom;

/// <summary>A heavy atom with its protons, which are searched for together.</summary>
/// <param name="Atoms">Those that some list shows, the heavy atom first.</param>
/// <param name="Peaks">The expected peaks that they take part in.</param>
internal sealed record Unit(Atom Heavy, int[] Atoms, int[] Peaks)
{
    /// <summary>A heavy atom and two protons; a methyl's protons are one atom.</summary>
    public const int MostAtoms = 3;

    public const string AmideName = "N";

    /// <summary>Whether it is the backbone N-H.</summary>
    public bool IsAmide => Heavy.Name == AmideName;

    /// <summary>The units that some list shows, in the order of the molecule's atoms.</summary>
    public static Unit[] AllOf(MatchingProblem problem)
    {
        var units = new List<Unit>();
        foreach (var heavy in problem.Molecule.Atoms.Where(atom => atom.Element != 'H'))
        {
            var atoms = heavy.Protons.Prepend(heavy).Select(atom => atom.Index).Where(problem.Shows).ToArray();
            if (atoms.Length > 0)
            {
                var peaks = atoms.SelectMany(atom => problem.PeaksOf[atom]).Distinct().ToArray();
                units.Add(new Unit(heavy, atoms, peaks));
            }
        }

        return [.. units];
    }

    public bool Contains(int atom) => Array.IndexOf(Atoms, atom) >= 0;
}
