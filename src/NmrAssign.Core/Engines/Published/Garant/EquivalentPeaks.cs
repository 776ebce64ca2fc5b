using NmrAssign.ExpectedPeaks;
using NmrAssign.Proteins;

namespace NmrAssign.Engines.Published.Garant;

/// <summary>Expected peaks are equivalent when they join the same types of atom in residues of the same spin system type.</summary>
internal static class EquivalentPeaks
{
    private static readonly string[] SpinSystemTypes = ["CDFHNSWY", "EMQ", "KR"];

    /// <summary>For each expected peak, the number of its class.</summary>
    public static int[] Classes(MatchingProblem problem)
    {
        var numbers = new Dictionary<(ObservedList, string), int>();
        return
        [
            .. problem.Expected.Select(peak =>
            {
                var atoms = peak.Atoms.Select(atom => problem.Molecule.Atoms[atom]).ToList();
                return numbers.GetOrAdd((peak.List, string.Join(" ", atoms.Select(atom => Kind(atom, atoms[0])))), _ =>
                    numbers.Count
                );
            }),
        ];
    }

    private static (string SpinSystem, string Atom, int Side) Kind(Atom atom, Atom first) =>
        (
            Array.Find(SpinSystemTypes, type => type.Contains(atom.Template.Type)) ?? atom.Template.Type.ToString(),
            atom.Template.Partner is null ? atom.Name : atom.Template.NameAs('x'),
            Math.Sign(atom.Position - first.Position)
        );
}
