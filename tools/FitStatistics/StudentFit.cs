using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Statistics;

namespace FitStatistics;

/// <summary>A weighted multivariate Student-t fit by expectation-maximisation, which tolerates outliers and missing values.</summary>
internal sealed record StudentFit(Vector<double> Mean, Matrix<double> Scale)
{
    public const double DegreesOfFreedom = 6;
    private const int Iterations = 25;

    /// <summary>A column with no values keeps mean 0 and scale 1.</summary>
    public static StudentFit Of(IEnumerable<(double[] Values, double Weight)> data)
    {
        var rows = data.Where(row => !row.Values.All(double.IsNaN)).ToList();
        var size = rows[0].Values.Length;
        var medians = Enumerable
            .Range(0, size)
            .Select(column => rows.Select(row => row.Values[column]).Where(double.IsFinite).DefaultIfEmpty(0).Median());
        var fit = new StudentFit(
            Vector<double>.Build.DenseOfEnumerable(medians),
            Matrix<double>.Build.DenseIdentity(size)
        );
        for (var iteration = 0; iteration < Iterations; iteration++)
        {
            fit = fit.Improve(rows);
        }

        return fit;
    }

    private StudentFit Improve(List<(double[] Values, double Weight)> rows)
    {
        var size = Mean.Count;
        var step = Vector<double>.Build.Dense(size);
        var scatter = Matrix<double>.Build.Dense(size, size);
        double trusted = 0;
        foreach (var pattern in rows.GroupBy(row => string.Concat(row.Values.Select(double.IsNaN))))
        {
            int[] seen = [.. Enumerable.Range(0, size).Where(column => !double.IsNaN(pattern.First().Values[column]))];
            var precision = Matrix<double>
                .Build.Dense(seen.Length, seen.Length, (i, j) => Scale[seen[i], seen[j]])
                .Inverse();
            var cross = Matrix<double>.Build.Dense(size, seen.Length, (i, j) => Scale[i, seen[j]]);
            var regression = cross * precision;
            scatter += (Scale - (regression * cross.Transpose())) * pattern.Sum(row => row.Weight);
            foreach (var (values, weight) in pattern)
            {
                var residual = Vector<double>.Build.Dense(seen.Length, i => values[seen[i]] - Mean[seen[i]]);
                var trust =
                    weight
                    * (DegreesOfFreedom + seen.Length)
                    / (DegreesOfFreedom + (residual * (precision * residual)));
                var completed = regression * residual;
                step += completed * trust;
                scatter += completed.OuterProduct(completed) * trust;
                trusted += trust;
            }
        }

        return new StudentFit(Mean + (step / trusted), scatter / rows.Sum(row => row.Weight));
    }
}
