using MathNet.Numerics.Statistics;

namespace NmrAssign.Proteins.Geometry;

/// <summary>
/// Reads a predicted model's pLDDT from the B column. Many files do not say what that holds, but pLDDT is highest in
/// the core, where B factors and an ensemble's deviations are lowest.
/// </summary>
internal static class ModelConfidence
{
    public const double Full = 100;

    /// <summary>The rank correlation with burial that tells which way the column runs.</summary>
    private const double ClearCorrelation = 0.2;

    /// <summary>No predicted model has a lower mean.</summary>
    private const double LowestMean = 20;

    /// <summary>For each residue, from 0 to 100. An experimental structure has 100 throughout.</summary>
    public static double[] Of(ChainGeometry geometry)
    {
        var column = geometry.Chain.BFactors;
        var means = column.Select(atoms => atoms.Average()).ToArray();

        // ESMFold writes shares.
        var values = Array.TrueForAll(means, mean => mean <= 1) ? Array.ConvertAll(means, mean => Full * mean) : means;
        var isInRange = values.Length > 0 && values.All(value => value is >= 0 and <= Full);
        if (isInRange && values.Average() > LowestMean && values.Distinct().Count() > 1)
        {
            // AlphaFold 2 gives all atoms of a residue one value, which shows even in a model without a core.
            var isByResidue = column.All(atoms => atoms.Max() == atoms.Min());
            var correlation = Correlation.Spearman(values, geometry.Neighbours.Select(near => (double)near.Length));
            if (correlation > (isByResidue ? -ClearCorrelation : ClearCorrelation))
            {
                return values;
            }
        }

        return Array.ConvertAll(geometry.Frames, _ => Full);
    }
}
