using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign.Registration;

/// <summary>Finds how far the 13C scale is from the standard referencing.</summary>
internal static class Referencing
{
    /// <summary>Smaller offsets, in ppm, are within what a protein's own structure causes.</summary>
    public const double LeastReportedOffset = 0.7;

    /// <summary>Most samples are referenced properly, so a small offset is more likely the protein's own.</summary>
    private const double UsualOffset = 0.4;

    /// <summary>Without the types, an all-helix protein looks mis-referenced, so its shifts count for less.</summary>
    private const double Caution = 3;

    /// <summary>The same once more for C, which has no CB beside it that a helix moves the other way.</summary>
    private const double CarbonylCaution = 6;

    /// <summary>An answer with fewer residues says less than the distribution of all shifts.</summary>
    private const int LeastResidues = 10;

    // The densities of a shift, and of a residue's shifts, that are simply wrong.
    private const double StrayShift = 1e-4;
    private const double StrayResidue = 1e-12;

    // The grids that are searched, in ppm.
    private const double Reach = 5;
    private const double GuessStep = 0.1;
    private const double CoarseStep = 0.5;
    private const double FineReach = 0.4;
    private const double FineStep = 0.05;

    /// <summary>A first estimate from the distributions of all CA and CB, and of all C, without their types.</summary>
    public static Sample FromShifts(UntypedShifts aliphatics, UntypedShifts carbonyls, bool deuterated)
    {
        // The tabulated densities are those of protonated samples.
        var isotope = deuterated ? ShiftStatistics.MeanIsotopeShift : 0;
        var aliphatic = Numbers.ArgMax(0, Reach, GuessStep, offset =>
            Evidence(aliphatics, offset + isotope) + LogPrior(offset)
        );
        var carbonyl = Numbers.ArgMax(aliphatic, Reach, CoarseStep, offset =>
            (Evidence(carbonyls, offset) / CarbonylCaution) + LogPrior(offset - aliphatic)
        );
        return new Sample(deuterated, new CarbonOffset(aliphatic, carbonyl));
    }

    /// <summary>The sample with the offset that best fits an answer. Engines call this after a trial run.</summary>
    /// <param name="placed">The linking shifts that the answer gives to positions of the sequence.</param>
    public static Sample FromAnswer(SequenceModel model, IEnumerable<(int Position, LinkShifts Shifts)> placed)
    {
        var residues = placed.Where(residue => residue.Shifts.Mask != 0).ToList();
        if (residues.Count < LeastResidues)
        {
            return model.Sample;
        }

        // Moving the shifts one way stands in for moving the models the other.
        double LogLikelihood(double aliphatic, double carbonyl) =>
            residues.Sum(residue =>
            {
                var (position, seen) = residue;
                var moved = seen with { CA = seen.CA - aliphatic, CB = seen.CB - aliphatic, C = seen.C - carbonyl };
                return Math.Log(StrayResidue + model.Own(position).Density(moved));
            });

        var current = model.Sample.Offset;
        var aliphaticChange = Search(change =>
            LogLikelihood(change, double.NaN) + LogPrior(current.Aliphatic + change)
        );
        var aliphatic = current.Aliphatic + aliphaticChange;
        var carbonylChange = Search(change =>
            LogLikelihood(aliphaticChange, change) + LogPrior(current.Carbonyl + change - aliphatic)
        );
        return model.Sample with { Offset = new CarbonOffset(aliphatic, current.Carbonyl + carbonylChange) };
    }

    private static double Evidence(UntypedShifts shifts, double offset)
    {
        var logLikelihood = shifts.Densities.Sum(density => Math.Log(StrayShift + density(offset)));
        return logLikelihood / (Caution * Math.Max(1, shifts.Repeats));
    }

    private static double Search(Func<double, double> score) =>
        Numbers.ArgMax(Numbers.ArgMax(0, Reach, CoarseStep, score), FineReach, FineStep, score);

    private static double LogPrior(double offset) => Math.Log(Numbers.Student(offset, UsualOffset));
}
