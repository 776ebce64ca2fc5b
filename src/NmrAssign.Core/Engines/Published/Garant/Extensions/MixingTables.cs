using NmrAssign.ExpectedPeaks;

namespace NmrAssign.Engines.Published.Garant.Extensions;

/// <summary>What all runs of <see cref="ParentMixing"/> share.</summary>
internal sealed class MixingTables
{
    public MixingTables(GarantProblem garant, RunContext run)
    {
        var problem = garant.Matching;
        Garant = garant;
        Residues = new ResidueAtoms(garant);
        Evidence = new PeakEvidence(problem, run);
        LookAheadPeaks = Collections.Make(problem.PeaksOf.Length, atom =>
            Array.FindAll(problem.PeaksOf[atom], peak => !IsMirrorImage(problem, peak, atom))
        );
    }

    public GarantProblem Garant { get; }

    public ResidueAtoms Residues { get; }

    public PeakEvidence Evidence { get; }

    /// <summary>
    /// For each atom, the peaks that judge a new shift. One side of a 2D diagonal is enough for that.
    /// </summary>
    public int[][] LookAheadPeaks { get; }

    private static bool IsMirrorImage(MatchingProblem problem, int peak, int atom) =>
        problem.Expected[peak].Atoms is [var first, var second]
        && first == atom
        && problem.Molecule.Atoms[first].Element == problem.Molecule.Atoms[second].Element;
}
