namespace NmrAssign.Engines.Published.Garant.Extensions;

/// <summary>
/// Our form of the local optimization. Atoms are poor by their score per expected peak, and a new mapping is kept only
/// if it scores no worse.
/// </summary>
internal sealed class TrialReassignment(
    GarantProblem garant,
    PeakMapping mapping,
    Parents parents,
    int[]? firstParents,
    Random random
) : LocalOptimization(garant, mapping, parents, firstParents, random)
{
    public override void ReassignPoorAtoms()
    {
        for (var round = 0; round < GarantTuning.Local.ReassignmentRounds; round++)
        {
            Array.ForEach(Mapping.PoorAtoms(Garant.OtherAtoms, Garant.Matching.PeaksOf, Garant.Weights), TryAnew);
        }
    }

    private void TryAnew(int atom)
    {
        // A heavy atom cannot move without its protons, nor they without it, unless they are nearly degenerate.
        var movesAlone = Random.Next(2) == 0;
        var freed = movesAlone ? [atom] : Garant.BondedGroups[atom];
        var peaksOf = Garant.Matching.PeaksOf;
        var scoreBefore = Mapping.LocalScore(freed, peaksOf);
        Mapping.BeginTrial(freed, peaksOf);
        Reassign(atom, peaksOf[atom]);
        Mapping.EndTrial(keep: Mapping.LocalScore(freed, peaksOf) >= scoreBefore);
    }
}
