using NmrAssign.Matching;

namespace NmrAssign.Methods.Garant;

/// <summary>What stays the same throughout a run.</summary>
internal sealed class GarantProblem
{
    public GarantProblem(MatchingProblem matching, double[] pinned)
    {
        (Matching, Pinned, Information) = (matching, pinned, new MutualInformation(matching));
        var classes = EquivalentPeaks.Classes(matching);
        var members = Enumerable.Range(0, classes.Length).GroupBy(peak => classes[peak]).ToDictionary(same => same.Key, same => same.ToArray());
        Equivalents = [.. classes.Select(number => members[number])];
        bool IsFree(int atom) => matching.PeaksOf[atom].Length > 0 && double.IsNaN(pinned[atom]);
        FreeAtoms = [.. Enumerable.Range(0, pinned.Length).Where(IsFree)];
        Groups = [.. matching.Molecule.Atoms.Select(atom => atom.Carrier.Protons.Prepend(atom.Carrier).Select(member => member.Index).Where(IsFree).ToArray())];
        Weights = [.. matching.PeaksOf.Select(peaks => peaks.Sum(peak => matching.Expected[peak].Probability))];
    }

    public MatchingProblem Matching { get; }

    public double[] Pinned { get; }

    public MutualInformation Information { get; }

    /// <summary>For each expected peak, the peaks of its class.</summary>
    public int[][] Equivalents { get; }

    public int[] FreeAtoms { get; }

    /// <summary>For each atom, its heavy atom and that atom's protons.</summary>
    public int[][] Groups { get; }

    /// <summary>For each atom, the number of its peaks that are expected to be seen.</summary>
    public double[] Weights { get; }
}
