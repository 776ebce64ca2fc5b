using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign.Engines.Default.Backbone;

/// <summary>What some of the samples show of one residue, from its own amide and the next one.</summary>
/// <param name="Probability">The share of those samples.</param>
internal sealed record SeenResidue(int Position, Amide Amide, LinkShifts Shifts, double Probability)
{
    /// <summary>By <see cref="BackboneVector"/>; NaN for an atom that is unseen or unknown to the source.</summary>
    public double[] DeviationsFrom(KnownResidue known)
    {
        var deviations = BackboneVector.Of(Amide, Shifts);
        for (var atom = 0; atom < deviations.Length; atom++)
        {
            deviations[atom] -= known.Priors[atom]?.Centre ?? double.NaN;
        }

        deviations[BackboneVector.N] = Numbers.Wrap(deviations[BackboneVector.N], Amide.SweepN);
        return deviations;
    }
}
