namespace NmrAssign.Statistics;

/// <summary>Small numerical functions of the inner loops.</summary>
internal static class Numbers
{
    /// <summary>The median absolute value of a unit Student-t with three degrees of freedom.</summary>
    private const double MedianAbsoluteStudent = 0.765;

    public static double Square(double value) => value * value;

    public static double Clamp(double value, double low, double high) => Math.Max(low, Math.Min(high, value));

    public static double? OrNull(this double value) => double.IsNaN(value) ? null : value;

    /// <summary>The shortest equivalent of a difference on an axis aliased by <paramref name="sweep"/>; 0 is not aliased.</summary>
    public static double Wrap(double difference, double sweep) =>
        sweep > 0 ? difference - (sweep * Math.Round(difference / sweep)) : difference;

    /// <summary>The Student-t density with three degrees of freedom, the shape of peak-picking errors.</summary>
    public static double Student(double deviation, double scale) =>
        0.36755 / (scale * Square(1 + (Square(deviation / scale) / 3)));

    /// <summary>The same in two dimensions, for a squared distance in units of the two scales.</summary>
    public static double Student2D(double squaredDistance, double scaleProduct)
    {
        var falloff = 1 + (squaredDistance / 3);
        return 1 / (2 * Math.PI * scaleProduct * falloff * falloff * Math.Sqrt(falloff));
    }

    /// <summary>The weighted median, or <paramref name="fallback"/> when nothing has weight.</summary>
    public static double Median(IEnumerable<(double Value, double Weight)> samples, double fallback)
    {
        var sorted = samples.Where(sample => sample.Weight > 0).OrderBy(sample => sample.Value).ToList();
        var left = sorted.Sum(sample => sample.Weight) / 2;
        foreach (var (value, weight) in sorted)
        {
            if ((left -= weight) <= 0)
            {
                return value;
            }
        }

        return fallback;
    }

    public static double Median(IEnumerable<double> values, double fallback) =>
        Median(values.Select(value => (value, 1.0)), fallback);

    /// <summary>The centre and scale of a <see cref="Student"/> density, drawn towards a guess worth <paramref name="guessWeight"/> samples.</summary>
    public static (double Centre, double Scale) FitStudent(
        IReadOnlyCollection<(double Value, double Weight)> samples,
        (double Centre, double Scale) guess,
        double guessWeight
    )
    {
        var total = samples.Sum(sample => sample.Weight);
        var trust = total / (total + guessWeight);
        var centre = Median(samples, guess.Centre);
        var variance = Square(
            Median(samples.Select(s => (Math.Abs(s.Value - centre), s.Weight)), guess.Scale) / MedianAbsoluteStudent
        );
        for (var step = 0; step < 6 && total > 0; step++)
        {
            // The floor lets the scale recover when over half of the samples are identical.
            var current = Math.Max(variance, Square(guess.Scale / 10));
            variance =
                samples.Sum(s => s.Weight * 4 * Square(s.Value - centre) / (3 + (Square(s.Value - centre) / current)))
                / total;
        }

        return (
            (trust * centre) + ((1 - trust) * guess.Centre),
            (trust * Math.Sqrt(variance)) + ((1 - trust) * guess.Scale)
        );
    }

    /// <summary>The point of a grid around <paramref name="centre"/> with the highest score; the nearest to the centre among equals.</summary>
    public static double ArgMax(double centre, double reach, double step, Func<double, double> score)
    {
        var (best, highest) = (centre, score(centre));
        for (var k = 1; k * step <= reach; k++)
        {
            foreach (var point in new[] { centre + (k * step), centre - (k * step) })
            {
                var value = score(point);
                if (value > highest)
                {
                    (best, highest) = (point, value);
                }
            }
        }

        return best;
    }
}
