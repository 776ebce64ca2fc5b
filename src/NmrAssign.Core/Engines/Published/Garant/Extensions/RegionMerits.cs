using NmrAssign.Statistics;

namespace NmrAssign.Engines.Published.Garant.Extensions;

/// <summary>Judges an assignment's backbone region by region, so that an offspring can take each from a parent that has it right.</summary>
internal static class RegionMerits
{
    /// <summary>The residues to either side that count. A misplaced fragment fits well, but is short.</summary>
    private const int Reach = 2;

    /// <summary>Equation 5 values a peak far above a shift's fit to its type, which alone tells a fragment's place.</summary>
    private const double TypeWeight = 5;
    private const double WorstTypeMisfit = 5;

    /// <summary>For each position, the score of the region as a share of the most that it could be.</summary>
    public static double[] Of(GarantProblem garant, PeakMapping mapping, float[] terms)
    {
        var residues = new (double Got, double Wanted)[garant.ResiduePeaks.Length];
        foreach (var peak in garant.ResiduePeaks.SelectMany(peaks => peaks))
        {
            foreach (var position in garant.Positions[peak])
            {
                residues[position] = (
                    residues[position].Got + terms[peak],
                    residues[position].Wanted + garant.HighestTerms[peak]
                );
            }
        }

        foreach (var atom in garant.BackboneAtoms.Where(atom => !double.IsNaN(mapping.Shifts[atom])))
        {
            var misfit = Numbers.Square(garant.Information.Deviation(atom, mapping.Shifts[atom])) / 2;
            residues[garant.Matching.Molecule.Atoms[atom].Position].Got -=
                TypeWeight * Math.Min(WorstTypeMisfit, misfit);
        }

        return Collections.Make(residues.Length, position =>
        {
            double got = 0,
                wanted = 1;
            for (
                var near = Math.Max(0, position - Reach);
                near <= Math.Min(residues.Length - 1, position + Reach);
                near++
            )
            {
                var weight = Reach + 1 - Math.Abs(near - position);
                (got, wanted) = (got + (weight * residues[near].Got), wanted + (weight * residues[near].Wanted));
            }

            return got / wanted;
        });
    }
}
