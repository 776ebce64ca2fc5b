using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Statistics;

namespace FitStatistics;

/// <summary>
/// A weighted fit of a multivariate Student-t by expectation-maximisation, which tolerates outliers and missing values.
/// </summary>
internal sealed record StudentFit(Vector<double> Mean, Matrix<double> Scale)
{
    public const double DegreesOfFreedom = 6;
    private const int Iterations = 25;

    /// <summary>A column with no values keeps mean 0 and scale 1.</summary>
    /// <param name="values">A residue's row of values, with NaN where one is missing.</param>
    public static StudentFit Of(IEnumerable<Observation> residues, Func<Observation, double[]> values)
    {
        var rows = residues
            .Select(residue => new Row(values(residue), residue.Weight))
            .Where(row => !row.Values.All(double.IsNaN))
            .ToList();
        double Median(int column) =>
            rows.Select(row => row.Values[column]).Where(double.IsFinite).DefaultIfEmpty(0).Median();

        var size = rows[0].Values.Length;
        var fit = new StudentFit(Vector<double>.Build.Dense(size, Median), Matrix<double>.Build.DenseIdentity(size));
        for (var iteration = 0; iteration < Iterations; iteration++)
        {
            fit = fit.Improve(rows);
        }

        return fit;
    }

    /// <summary>Each value less its mean; NaN in a column that had no values to fit.</summary>
    public double[] Deviation(double[] values) =>
        [.. values.Zip(Mean, (value, mean) => mean == 0 ? double.NaN : value - mean)];

    /// <summary>One iteration. Rows that lack the same columns share the regression that fills those in.</summary>
    private StudentFit Improve(List<Row> rows)
    {
        var size = Mean.Count;
        var residualSum = Vector<double>.Build.Dense(size);
        var scatter = Matrix<double>.Build.Dense(size, size);
        double robustWeightSum = 0;
        foreach (var alike in rows.GroupBy(row => row.MissingPattern))
        {
            var seen = alike.First().SeenColumns;
            var seenScale = Matrix<double>.Build.Dense(seen.Length, seen.Length, (i, j) => Scale[seen[i], seen[j]]);
            var crossScale = Matrix<double>.Build.Dense(size, seen.Length, (i, j) => Scale[i, seen[j]]);
            var precision = seenScale.Inverse();
            var regression = crossScale * precision;

            // Filled-in values scatter less than real ones, by the conditional scale of the missing columns.
            var conditionalScale = Scale - (regression * crossScale.Transpose());
            scatter += conditionalScale * alike.Sum(row => row.Weight);
            foreach (var (values, weight) in alike)
            {
                var residual = Vector<double>.Build.Dense(seen.Length, i => values[seen[i]] - Mean[seen[i]]);
                var squaredMahalanobis = residual * (precision * residual);
                var robustWeight = weight * (DegreesOfFreedom + seen.Length) / (DegreesOfFreedom + squaredMahalanobis);
                var completed = regression * residual;
                residualSum += completed * robustWeight;
                scatter += completed.OuterProduct(completed) * robustWeight;
                robustWeightSum += robustWeight;
            }
        }

        return new StudentFit(Mean + (residualSum / robustWeightSum), scatter / rows.Sum(row => row.Weight));
    }

    private sealed record Row(double[] Values, double Weight)
    {
        public string MissingPattern { get; } = string.Concat(Values.Select(double.IsNaN));

        public int[] SeenColumns =>
            [.. Enumerable.Range(0, Values.Length).Where(column => !double.IsNaN(Values[column]))];
    }
}
