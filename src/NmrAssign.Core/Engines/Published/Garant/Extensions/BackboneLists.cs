using NmrAssign.ExpectedPeaks;

namespace NmrAssign.Engines.Published.Garant.Extensions;

/// <summary>
/// The expected peaks and the atoms of the backbone lists: triple-resonance lists that link the residues by themselves.
/// The paper treats all lists alike; we map these first, with <see cref="FragmentGrowth"/>.
/// </summary>
internal sealed class BackboneLists
{
    /// <param name="positions">For each expected peak, the positions of its residues.</param>
    public BackboneLists(MutualInformation information, bool arePresent, int[] freeAtoms, int[][] positions)
    {
        var problem = information.Problem;
        var isBackbone = Array.ConvertAll(problem.Expected, peak => arePresent && HasFixedPathways(peak));
        PeaksOf = Array.ConvertAll(problem.PeaksOf, peaks => Array.FindAll(peaks, peak => isBackbone[peak]));
        Weights = Array.ConvertAll(PeaksOf, information.WeightOf);
        Atoms = Array.FindAll(freeAtoms, Shows);

        var length = problem.Molecule.Sequence.Length;
        var backbonePeaks = Enumerable.Range(0, isBackbone.Length).Where(peak => isBackbone[peak]);
        PeaksAt = ByPosition(backbonePeaks, peak => positions[peak].Max(), length);
        AtomsAt = ByPosition(Atoms, atom => problem.Molecule.Atoms[atom].Position, length);
        Peaks = [.. PeaksAt.SelectMany(peaks => peaks)];
    }

    /// <summary>The expected peaks of the backbone lists, from the N-terminus on.</summary>
    public int[] Peaks { get; }

    /// <summary>For each position, those whose last residue it is.</summary>
    public int[][] PeaksAt { get; }

    /// <summary>For each atom, those that it takes part in.</summary>
    public int[][] PeaksOf { get; }

    /// <summary>For each atom, the sum of q over its <see cref="PeaksOf"/>.</summary>
    public double[] Weights { get; }

    /// <summary>The free atoms that the backbone lists show.</summary>
    public int[] Atoms { get; }

    /// <summary>For each position, those of its residue.</summary>
    public int[][] AtomsAt { get; }

    /// <summary>Whether lists with fixed pathways show some atom from two amides, and so link them.</summary>
    public static bool ArePresent(MatchingProblem problem) => LinkingAtoms(problem).Any();

    /// <summary>The names of the atoms that link so.</summary>
    public static IEnumerable<string> LinkingAtoms(MatchingProblem problem)
    {
        int AmideCount(int[] peaksOfAtom)
        {
            var peaks = peaksOfAtom.Select(peak => problem.Expected[peak]).Where(HasFixedPathways);
            var atoms = peaks.SelectMany(peak => peak.Atoms).Distinct();
            return atoms.Count(atom => problem.Molecule.Atoms[atom].Name == "N");
        }

        var linking = problem.Molecule.Atoms.Where(atom => AmideCount(problem.PeaksOf[atom.Index]) > 1);
        return linking.Select(atom => atom.Name).Distinct();
    }

    /// <summary>
    /// Lowers q so that no list expects more peaks than it has. Side-chain lists show a fraction of what they might,
    /// and would otherwise outweigh the backbone.
    /// </summary>
    public static MatchingProblem LowerProbabilities(MatchingProblem problem) => problem.Scaled(_ => 1);

    public bool Shows(int atom) => PeaksOf[atom].Length > 0;

    /// <summary>Whether the experiment names its atoms, like an HNCA and unlike a TOCSY or NOESY.</summary>
    private static bool HasFixedPathways(Expectation peak) =>
        peak.List.Source.Experiment.Pathways.All(pathway => pathway.Route is null);

    private static int[][] ByPosition(IEnumerable<int> items, Func<int, int> positionOf, int length)
    {
        var lookup = items.ToLookup(positionOf);
        return Collections.Make(length, position => lookup[position].ToArray());
    }
}
