using NmrAssign.ExpectedPeaks;
using NmrAssign.Proteins;

namespace NmrAssign.Engines.Published.Garant;

/// <summary>
/// The classes of equivalent expected peaks: those of one list that join the same types of atom in residues of the same
/// spin system type, such as the HA-HN COSY peaks of Cys 20 and Asp 55.
/// </summary>
internal sealed class EquivalentPeaks
{
    /// <summary>The residues that share a spin system type: AMX, AM(PT)X and the long side chains.</summary>
    private static readonly string[] SharedSpinSystemTypes = ["CDFHNSWY", "EMQ", "KR"];

    private readonly int[] classOfPeak;
    private readonly int[][] peaksOfClass;

    public EquivalentPeaks(MatchingProblem problem)
    {
        var expected = problem.Expected;
        var classes = Enumerable
            .Range(0, expected.Length)
            .GroupBy(peak => (expected[peak].List, Signature(expected[peak], problem.Molecule)));
        peaksOfClass = [.. classes.Select(peaks => peaks.ToArray())];
        classOfPeak = new int[expected.Length];
        for (var peakClass = 0; peakClass < peaksOfClass.Length; peakClass++)
        {
            foreach (var peak in peaksOfClass[peakClass])
            {
                classOfPeak[peak] = peakClass;
            }
        }
    }

    public int ClassCount => peaksOfClass.Length;

    /// <summary>The first of the residue types that share one.</summary>
    public static char SpinSystemType(char residueType) =>
        Array.Find(SharedSpinSystemTypes, types => types.Contains(residueType))?[0] ?? residueType;

    public int ClassOf(int peak) => classOfPeak[peak];

    /// <summary>The peaks that are equivalent to this one, itself included.</summary>
    public int[] Of(int peak) => peaksOfClass[classOfPeak[peak]];

    /// <summary>A text that equivalent peaks of one list share.</summary>
    private static string Signature(Expectation peak, Molecule molecule)
    {
        var atoms = Array.ConvertAll(peak.Atoms, atom => molecule.Atoms[atom]);
        return string.Join(" ", atoms.Select(atom => Signature(atom, atoms[0].Position)));
    }

    private static string Signature(Atom atom, int firstPosition)
    {
        // The two atoms of a prochiral pair are of one type.
        var atomType = atom.Template.Partner is null ? atom.Name : atom.Template.NameAs('x');
        var side = Math.Sign(atom.Position - firstPosition);
        return Text.Invariant($"{SpinSystemType(atom.Template.Type)}:{atomType}:{side}");
    }
}
