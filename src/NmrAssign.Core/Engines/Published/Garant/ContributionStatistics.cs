using MathNet.Numerics.Distributions;
using NmrAssign.Statistics;

namespace NmrAssign.Engines.Published.Garant;

/// <summary>
/// The mean and variance, over one generation, of each peak's and each atom's contribution to the score. Student's
/// t-test on them tells the contributions that change between generations from those that only fluctuate.
/// </summary>
internal sealed class ContributionStatistics
{
    /// <summary>The t statistic from which a change counts as certain. The table of significances ends there.</summary>
    private const int LargestStatistic = 6;
    private const int TableStepsPerUnit = 20;

    /// <summary>Avoids 0 / 0 for a contribution that is the same in all members of both generations.</summary>
    private const double VarianceFloor = 1e-12;

    private readonly int population;
    private readonly double[] means;
    private readonly double[] variances;

    public ContributionStatistics(Member[] members)
    {
        population = members.Length;
        var termCount = members[0].Contributions.Length;
        means = new double[termCount];
        var meanSquares = new double[termCount];
        foreach (var member in members)
        {
            for (var term = 0; term < termCount; term++)
            {
                var contribution = member.Contributions[term];
                means[term] += contribution / population;
                meanSquares[term] += contribution * (double)contribution / population;
            }
        }

        variances = Collections.Make(termCount, term => Math.Max(0, meanSquares[term] - Numbers.Square(means[term])));
    }

    /// <summary>For each contribution, the significance of its change since the ancestors, from 0 to 1.</summary>
    /// <param name="ancestors">Null for the first generation, in which all contributions count alike.</param>
    public double[] SignificanceOfChange(ContributionStatistics? ancestors)
    {
        var significances = TabulateSignificance();
        return Collections.Make(means.Length, term =>
        {
            var statistic = ancestors is null ? LargestStatistic : StatisticOf(term, ancestors);
            return significances[(int)(Numbers.Clamp(statistic, 0, LargestStatistic) * TableStepsPerUnit)];
        });
    }

    /// <summary>One minus the two-sided p-value, for each step of the t statistic.</summary>
    private double[] TabulateSignificance()
    {
        var degreesOfFreedom = (2 * population) - 2;
        return Collections.Make((LargestStatistic * TableStepsPerUnit) + 1, step =>
            (2 * StudentT.CDF(0, 1, degreesOfFreedom, step / (double)TableStepsPerUnit)) - 1
        );
    }

    private double StatisticOf(int term, ContributionStatistics ancestors)
    {
        var change = Math.Abs(means[term] - ancestors.means[term]);
        var varianceOfChange = (variances[term] + ancestors.variances[term]) / (population - 1);
        return change / Math.Sqrt(VarianceFloor + varianceOfChange);
    }
}
