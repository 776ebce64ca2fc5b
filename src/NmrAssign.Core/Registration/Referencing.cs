using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign.Registration;

/// <summary>Finds how far the 13C scale is from the standard referencing.</summary>
internal static class Referencing
{
    private const double Reach = 5;
    private const double Stray = 1e-4;

    /// <summary>Most samples are referenced properly, so a small apparent offset is more likely the protein's own.</summary>
    private const double UsualOffset = 0.4;

    /// <summary>The offset that best fits residues of known type, given their models at <paramref name="current"/>.</summary>
    public static CarbonOffset FromResidues(
        IReadOnlyList<(ResidueModel Model, LinkShifts Shifts)> residues,
        CarbonOffset current
    )
    {
        double Fit(double aliphatic, double carbonyl) =>
            residues.Sum(residue =>
                Math.Log(
                    1e-12
                        + residue.Model.Density(
                            residue.Shifts with
                            {
                                CA = residue.Shifts.CA - aliphatic,
                                CB = residue.Shifts.CB - aliphatic,
                                C = residue.Shifts.C - carbonyl,
                            }
                        )
                )
            );
        static double Search(Func<double, double> score) =>
            Numbers.ArgMax(Numbers.ArgMax(0, Reach, 0.5, score), 0.4, 0.05, score);

        var aliphatic = Search(change => Fit(change, double.NaN) + LogPrior(current.Aliphatic + change));
        var carbonyl = Search(change =>
            Fit(aliphatic, change) + LogPrior(current.Carbonyl + change - current.Aliphatic - aliphatic)
        );
        return new CarbonOffset(current.Aliphatic + aliphatic, current.Carbonyl + carbonyl);
    }

    private static double LogPrior(double offset) => Math.Log(Numbers.Student(offset, UsualOffset));

    /// <summary>A first estimate from the distribution of all CA and CB shifts, whose residue types are not yet known.</summary>
    /// <param name="densities">For each observation, its prior density as a function of the offset.</param>
    /// <param name="repeats">How many of the observations show the same atom.</param>
    public static Sample FromShifts(List<Func<double, double>> densities, double repeats, bool deuterated)
    {
        // The tabulated densities are those of protonated samples.
        var isotope = deuterated ? ShiftStatistics.MeanIsotopeShift : 0;

        // Without the types, an all-helix protein looks mis-referenced; the extra factor keeps this estimate cautious.
        var caution = 3 * Math.Max(1, repeats);
        var best = Numbers.ArgMax(0, Reach, 0.1, offset =>
            (densities.Sum(density => Math.Log(Stray + density(offset + isotope))) / caution) + LogPrior(offset)
        );
        return new Sample(deuterated, new CarbonOffset(best, best));
    }
}
