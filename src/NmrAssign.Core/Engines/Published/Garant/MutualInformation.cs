using NmrAssign.ExpectedPeaks;
using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign.Engines.Published.Garant;

/// <summary>
/// The terms of the score, equations 5 to 13. Equation 13's term for unrelated atoms and peaks is negligible, and is
/// left out.
/// </summary>
internal sealed class MutualInformation
{
    // Δω of equation 6: the width of the range of possible shifts, in ppm.
    private const double ProtonRange = 12;
    private const double NitrogenRange = 60;
    private const double CarbonRange = 180;

    /// <summary>Equation 13 is tabulated in so many steps, from a gap of zero to the tolerance.</summary>
    private const int TableSteps = 32;
    private const double StepsPerDeviation = TableSteps / GarantSettings.ToleranceInDeviations;

    private static readonly double RootTwoPi = Math.Sqrt(2 * Math.PI);

    private readonly ShiftDistribution[] distributions;

    /// <summary>Equation 10, for each expected peak.</summary>
    private readonly double[] spectrumTypeTerms;

    /// <summary>Equation 13, by expected peak, axis and step. The peaks of one list share their tables.</summary>
    private readonly double[][][] relationTerms;

    private readonly double[] highestPeakTerms;

    public MutualInformation(MatchingProblem problem)
    {
        Problem = problem;
        distributions = [.. problem.Molecule.Atoms.Select(DistributionOf)];

        var expected = problem.Expected;
        var counts = expected.GroupBy(peak => peak.List).ToDictionary(same => same.Key, same => same.Count());
        spectrumTypeTerms = Array.ConvertAll(expected, peak => Math.Log(expected.Length / (double)counts[peak.List]));

        var tables = problem.Lists.ToDictionary(list => list, TabulateRelations);
        relationTerms = Array.ConvertAll(expected, peak => tables[peak.List]);
        highestPeakTerms = Collections.Make(expected.Length, OfExactPeak);
    }

    public MatchingProblem Problem { get; }

    /// <summary>Equation 13, for an atom that is assigned to the peak (r = 0).</summary>
    /// <param name="gap">r*, between the atom's shift and the peak's, in ppm.</param>
    /// <param name="scatter">σp, in ppm.</param>
    /// <param name="sweepWidth">Δr, in ppm.</param>
    /// <param name="atomCount">Ns, the number of atoms of the element that the axis detects.</param>
    public static double Relation(double gap, double scatter, double sweepWidth, double atomCount)
    {
        var related = 1 / atomCount;
        var unrelated = (1 - related) * RootTwoPi * scatter * Math.Exp(Numbers.Square(gap / scatter) / 2) / sweepWidth;
        return -Math.Log(related + unrelated);
    }

    /// <summary>How many standard deviations σ(a) a shift lies above the atom's mean.</summary>
    public double Deviation(int atom, double shift) =>
        (shift - distributions[atom].Mean) / distributions[atom].StandardDeviation;

    /// <summary>Equation 8.</summary>
    public double OfShift(int atom, double shift) =>
        distributions[atom].TermAtMean - (Numbers.Square(Deviation(atom, shift)) / 2);

    /// <summary>Equations 10 and 13 for an expected peak that is mapped onto a point, times its weight q.</summary>
    public double OfPeak(int peak, int point, double[] shifts)
    {
        var (list, atoms, probability, _) = Problem.Expected[peak];
        var sum = spectrumTypeTerms[peak];
        for (var axis = 0; axis < atoms.Length; axis++)
        {
            var gap = Math.Abs(list.At(point, axis) - shifts[atoms[axis]]);
            var nearestStep = (int)((gap / list.Scatter[axis] * StepsPerDeviation) + 0.5);
            sum += relationTerms[peak][axis][Math.Min(TableSteps, nearestStep)];
        }

        return probability * sum;
    }

    /// <summary>The most that a peak can add: its term when it is found exactly where it is expected.</summary>
    public double Highest(int peak) => highestPeakTerms[peak];

    /// <summary>The sum of the weights q of some expected peaks.</summary>
    public double WeightOf(int[] peaks) => peaks.Sum(peak => Problem.Expected[peak].Probability);

    private double OfExactPeak(int peak)
    {
        var relations = relationTerms[peak].Sum(table => table[0]);
        return Problem.Expected[peak].Probability * (spectrumTypeTerms[peak] + relations);
    }

    private ShiftDistribution DistributionOf(Atom atom)
    {
        var range = atom.Element switch
        {
            'H' => ProtonRange,
            'N' => NitrogenRange,
            _ => CarbonRange,
        };
        var prior = Problem.Priors[atom.Index];
        var deviation = GarantTuning.Score.DeviationsPerScale * (prior?.Scale ?? 1);
        return new ShiftDistribution(prior?.Centre ?? 0, deviation, Math.Log(range / (RootTwoPi * deviation)));
    }

    private double[][] TabulateRelations(ObservedList list) =>
        Collections.Make(list.Dimensions, axis => TabulateRelation(list, axis));

    private double[] TabulateRelation(ObservedList list, int axis)
    {
        var element = list.Source.Experiment.Axes[axis][0];
        var detected = Problem.Molecule.Atoms.Count(atom =>
            atom.Element == element && Problem.PeaksOf[atom.Index].Length > 0
        );

        // With a single atom, equation 13 would give zero for any gap.
        var atomCount = Math.Max(2, detected);
        var scatter = list.Scatter[axis];
        var shifts = list.Column(axis).DefaultIfEmpty().ToList();
        var sweepWidth = Math.Max(GarantTuning.Score.LeastSweepWidth * scatter, shifts.Max() - shifts.Min());
        var tolerance = GarantSettings.ToleranceInDeviations * scatter;
        return Collections.Make(TableSteps + 1, step =>
            Relation(tolerance * step / TableSteps, scatter, sweepWidth, atomCount)
        );
    }

    /// <summary>ω(a) and σ(a) of equation 6 in ppm, and the first term of equation 8.</summary>
    private readonly record struct ShiftDistribution(double Mean, double StandardDeviation, double TermAtMean);
}
