using NmrAssign.Engines.Published.Garant.Extensions;
using NmrAssign.ExpectedPeaks;
using NmrAssign.Proteins;

namespace NmrAssign.Engines.Published.Garant;

/// <summary>What stays the same throughout a run. Atoms and expected peaks are known by their indices.</summary>
internal sealed class GarantProblem
{
    /// <param name="pinned">For each atom, the shift that the user fixed, or NaN.</param>
    public GarantProblem(MatchingProblem problem, double[] pinned, bool asPublished = false)
    {
        AsPublished = asPublished;
        HasBackbone = !asPublished && BackboneLists.ArePresent(problem);
        Matching = HasBackbone ? BackboneLists.LowerProbabilities(problem) : problem;
        LinkingAtomCount = BackboneLists.LinkingAtoms(Matching).Count();
        Pinned = pinned;
        Information = new MutualInformation(Matching);
        Equivalents = new EquivalentPeaks(Matching);
        Positions = Array.ConvertAll(Matching.Expected, PositionsOf);
        Weights = Array.ConvertAll(Matching.PeaksOf, Information.WeightOf);
        FreeAtoms = [.. Enumerable.Range(0, pinned.Length).Where(IsFree)];
        Backbone = new BackboneLists(Information, HasBackbone, FreeAtoms, Positions);
        OtherAtoms = Array.FindAll(FreeAtoms, IsOtherAtom);
        BondedGroups = [.. Matching.Molecule.Atoms.Select(BondedGroupOf)];
    }

    /// <summary>The expected and the observed peaks, with the probabilities q that the search uses.</summary>
    public MatchingProblem Matching { get; }

    /// <summary>For each atom, the shift that the user fixed, or NaN.</summary>
    public double[] Pinned { get; }

    public MutualInformation Information { get; }

    public EquivalentPeaks Equivalents { get; }

    /// <summary>For each expected peak, the positions of its residues, in rising order.</summary>
    public int[][] Positions { get; }

    /// <summary>For each atom, the sum of q over its expected peaks.</summary>
    public double[] Weights { get; }

    /// <summary>The atoms to be assigned: those that have expected peaks and are not pinned.</summary>
    public int[] FreeAtoms { get; }

    public bool AsPublished { get; }

    /// <summary>How many kinds of atom link amides in backbone lists, also where those are not treated apart.</summary>
    public int LinkingAtomCount { get; }

    public bool HasNoes => Matching.Lists.Any(list => list.Source.Experiment.HasSomeNoe);

    /// <summary>Whether backbone lists are there and are treated apart.</summary>
    public bool HasBackbone { get; }

    /// <summary>Holds no peaks and no atoms unless <see cref="HasBackbone"/>.</summary>
    public BackboneLists Backbone { get; }

    /// <summary>The free atoms that no backbone list shows.</summary>
    public int[] OtherAtoms { get; }

    /// <summary>For each atom, the <see cref="OtherAtoms"/> among its heavy atom and that atom's protons.</summary>
    public int[][] BondedGroups { get; }

    public PeakMapping NewMapping() => new(Information, Pinned);

    private bool IsFree(int atom) => Matching.PeaksOf[atom].Length > 0 && double.IsNaN(Pinned[atom]);

    private bool IsOtherAtom(int atom) => IsFree(atom) && !Backbone.Shows(atom);

    private int[] PositionsOf(Expectation peak)
    {
        var positions = peak.Atoms.Select(atom => Matching.Molecule.Atoms[atom].Position);
        return [.. positions.Distinct().OrderBy(position => position)];
    }

    private int[] BondedGroupOf(Atom atom)
    {
        var group = atom.Carrier.Protons.Prepend(atom.Carrier);
        return [.. group.Select(member => member.Index).Where(IsOtherAtom)];
    }
}
