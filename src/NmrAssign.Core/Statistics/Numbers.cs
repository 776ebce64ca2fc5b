namespace NmrAssign.Statistics;

/// <summary>Small numerical functions of the inner loops.</summary>
internal static class Numbers
{
    /// <summary>The degrees of freedom of the Student-t that describes peak-picking errors.</summary>
    private const double Freedom = 3;

    /// <summary>The density at the centre of such a Student-t of unit scale: 2 / (π √3).</summary>
    private const double StudentPeak = 0.36755;

    /// <summary>The median absolute value of the same.</summary>
    public const double MedianAbsoluteStudent = 0.765;

    private const int FitIterations = 6;

    /// <summary>While a scale is fitted, it counts as at most this many times narrower than the guess.</summary>
    private const double GreatestNarrowing = 10;

    public static double Square(double value) => value * value;

    public static double Logistic(double logOdds) => 1 / (1 + Math.Exp(-logOdds));

    public static double Logit(double probability) => Math.Log(probability / (1 - probability));

    public static double Clamp(double value, double low, double high) => Math.Max(low, Math.Min(high, value));

    /// <summary>Null for NaN.</summary>
    public static double? OrNull(this double value) => double.IsNaN(value) ? null : value;

    /// <summary>The shortest equivalent of a difference on an aliased axis.</summary>
    /// <param name="sweep">The axis's sweep width, or 0 if it is not aliased.</param>
    public static double Wrap(double difference, double sweep) =>
        sweep > 0 ? difference - (sweep * Math.Round(difference / sweep)) : difference;

    /// <summary>The lowest equivalent of a position on an aliased axis that is not below a bound.</summary>
    public static double FoldAbove(double bound, double position, double sweep) =>
        position - (sweep * Math.Floor((position - bound) / sweep));

    /// <summary>The Student-t density with three degrees of freedom, the shape of peak-picking errors.</summary>
    public static double Student(double deviation, double scale) =>
        StudentPeak / (scale * Square(1 + (Square(deviation / scale) / Freedom)));

    /// <summary>The same in two dimensions, for a squared distance in units of the two scales.</summary>
    public static double Student2D(double squaredDistance, double scaleProduct)
    {
        var falloff = 1 + (squaredDistance / Freedom);
        return 1 / (2 * Math.PI * scaleProduct * falloff * falloff * Math.Sqrt(falloff));
    }

    /// <summary>The weighted median, or <paramref name="fallback"/> when nothing has weight.</summary>
    public static double Median(IEnumerable<(double Value, double Weight)> samples, double fallback)
    {
        var sorted = samples.Where(sample => sample.Weight > 0).OrderBy(sample => sample.Value).ToList();
        var weightToPass = sorted.Sum(sample => sample.Weight) / 2;
        foreach (var (value, weight) in sorted)
        {
            weightToPass -= weight;
            if (weightToPass <= 0)
            {
                return value;
            }
        }

        return fallback;
    }

    /// <summary>The lower median, or <paramref name="fallback"/> when there are no values.</summary>
    public static double Median(IEnumerable<double> values, double fallback) =>
        Median(values.Select(value => (value, 1.0)), fallback);

    /// <summary>The centre and scale of a <see cref="Student"/> density, shrunk towards a guess.</summary>
    /// <param name="guessWeight">How many samples the guess is worth.</param>
    public static (double Centre, double Scale) FitStudent(
        IReadOnlyCollection<(double Value, double Weight)> samples,
        (double Centre, double Scale) guess,
        double guessWeight
    )
    {
        var totalWeight = samples.Sum(sample => sample.Weight);
        var centre = Median(samples, guess.Centre);
        var scale = FitScale(samples, totalWeight, centre, guess.Scale);

        var dataShare = totalWeight / (totalWeight + guessWeight);
        double Shrunk(double measured, double guessed) => (dataShare * measured) + ((1 - dataShare) * guessed);
        return (Shrunk(centre, guess.Centre), Shrunk(scale, guess.Scale));
    }

    /// <summary>
    /// A grid search around <paramref name="centre"/> for the highest score. Of equals, the nearest to the centre wins.
    /// </summary>
    public static double ArgMax(double centre, double reach, double step, Func<double, double> score)
    {
        var best = centre;
        var highest = score(centre);

        void Try(double point)
        {
            var value = score(point);
            if (value > highest)
            {
                best = point;
                highest = value;
            }
        }

        for (var k = 1; k * step <= reach; k++)
        {
            Try(centre + (k * step));
            Try(centre - (k * step));
        }

        return best;
    }

    /// <summary>Expectation-maximisation of a Student-t's scale, from the median absolute deviation.</summary>
    private static double FitScale(
        IReadOnlyCollection<(double Value, double Weight)> samples,
        double totalWeight,
        double centre,
        double guessedScale
    )
    {
        var deviations = samples.Select(sample => (Math.Abs(sample.Value - centre), sample.Weight));
        var squaredScale = Square(Median(deviations, guessedScale) / MedianAbsoluteStudent);
        for (var iteration = 0; iteration < FitIterations && totalWeight > 0; iteration++)
        {
            // The floor lets the scale recover when over half of the samples are identical.
            var current = Math.Max(squaredScale, Square(guessedScale / GreatestNarrowing));
            double sum = 0;
            foreach (var (value, weight) in samples)
            {
                var squaredDeviation = Square(value - centre);
                sum += weight * (Freedom + 1) * squaredDeviation / (Freedom + (squaredDeviation / current));
            }

            squaredScale = sum / totalWeight;
        }

        return Math.Sqrt(squaredScale);
    }
}
