using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign.Engines.Published.AutoAssign;

/// <summary>An amino acid prototype (table 2): a residue type with independent normal CA and CB shifts.</summary>
/// <param name="Prior">Its share of the sequence.</param>
/// <param name="Sites">Its instances.</param>
internal sealed record Prototype(char Type, ResidueMoments Moments, double Prior, SiteSet Sites)
{
    /// <summary>From the means, in standard deviations, over those of CA and CB that the ladder has.</summary>
    public double SquaredDistance(in LinkShifts ladder)
    {
        var isImpossible = Type == AminoAcids.Glycine && ladder.Has(LinkAtom.CB);
        var distance = isImpossible ? double.PositiveInfinity : 0;
        for (var atom = LinkAtom.CA; atom <= LinkAtom.CB; atom++)
        {
            if (ladder.Has(atom))
            {
                var mean = Moments.Mean[ResidueMoments.FirstLinkAtom + atom];
                distance += Numbers.Square(ladder[atom] - mean) / Variance(atom);
            }
        }

        return distance;
    }

    /// <summary>The numerator of equation 1, apart from a factor that is the same for all types.</summary>
    public double JointDensity(in LinkShifts ladder)
    {
        double width = 1;
        for (var atom = LinkAtom.CA; atom <= LinkAtom.CB; atom++)
        {
            if (ladder.Has(atom))
            {
                width *= Math.Sqrt(Variance(atom));
            }
        }

        return Prior * Math.Exp(-SquaredDistance(ladder) / 2) / width;
    }

    private double Variance(int atom)
    {
        var index = ResidueMoments.FirstLinkAtom + atom;
        var factor = Type == AminoAcids.Unknown ? AutoAssignTuning.Types.UnknownVarianceFactor : 1;
        return Moments.Covariance[index][index] * factor;
    }
}
