using NmrAssign.Statistics;
using Tuning = NmrAssign.Engines.Published.Garant.GarantTuning.Regions;

namespace NmrAssign.Engines.Published.Garant.Extensions;

/// <summary>
/// Judges an assignment's backbone region by region, so that its offspring can take each region from a parent that has
/// it right.
/// </summary>
internal static class RegionScores
{
    /// <summary>For each position, the score of the region around it as a share of the most that it could be.</summary>
    public static double[] Of(GarantProblem garant, PeakMapping mapping, float[] contributions)
    {
        var length = garant.Matching.Molecule.Sequence.Length;
        var reached = new double[length];
        var possible = new double[length];
        foreach (var peak in garant.Backbone.Peaks)
        {
            foreach (var position in garant.Positions[peak])
            {
                reached[position] += contributions[peak];
                possible[position] += garant.Information.Highest(peak);
            }
        }

        foreach (var atom in garant.Backbone.Atoms.Where(mapping.HasShift))
        {
            var misfit = Numbers.Square(garant.Information.Deviation(atom, mapping.Shifts[atom])) / 2;
            var position = garant.Matching.Molecule.Atoms[atom].Position;
            reached[position] -= Tuning.TypeWeight * Math.Min(Tuning.WorstTypeMisfit, misfit);
        }

        return Collections.Make(length, position => ShareAround(position, reached, possible));
    }

    /// <summary>Sums both scores under a triangular window.</summary>
    private static double ShareAround(int centre, double[] reached, double[] possible)
    {
        var reachedSum = 0.0;

        // Starting from 1 gives a region without expected peaks a score of 0, and not 0 / 0.
        var possibleSum = 1.0;
        var first = Math.Max(0, centre - Tuning.Reach);
        var last = Math.Min(reached.Length - 1, centre + Tuning.Reach);
        for (var position = first; position <= last; position++)
        {
            var weight = Tuning.Reach + 1 - Math.Abs(position - centre);
            reachedSum += weight * reached[position];
            possibleSum += weight * possible[position];
        }

        return reachedSum / possibleSum;
    }
}
