using MathNet.Numerics.Distributions;
using NmrAssign.Statistics;

namespace NmrAssign.Engines.Published.Garant;

/// <summary>A population, with each member's score and the mean and variance of each contribution to it.</summary>
internal sealed class Generation
{
    /// <summary>The t statistic from which a change counts as certain; its significance is tabulated up to there.</summary>
    private const int LargestStatistic = 6;
    private const int TableSteps = 20;

    private readonly double[] means;
    private readonly double[] variances;

    /// <param name="ancestors">The generation before, against which the contributions are tested.</param>
    public Generation(Member[] members, Generation? ancestors)
    {
        var size = members[0].Terms.Length;
        (means, variances) = (new double[size], new double[size]);
        foreach (var terms in members.Select(member => member.Terms))
        {
            for (var k = 0; k < size; k++)
            {
                means[k] += terms[k] / members.Length;
                variances[k] += terms[k] * (double)terms[k] / members.Length;
            }
        }

        var freedom = (2 * members.Length) - 2;
        var significance = Collections.Make((LargestStatistic * TableSteps) + 1, step =>
            (2 * StudentT.CDF(0, 1, freedom, step / (double)TableSteps)) - 1
        );
        var weights = Collections.Make(size, k =>
        {
            variances[k] = Math.Max(0, variances[k] - (means[k] * means[k]));
            var statistic = ancestors is null
                ? LargestStatistic
                : Math.Abs(means[k] - ancestors.means[k])
                    / Math.Sqrt(1e-12 + ((variances[k] + ancestors.variances[k]) / (members.Length - 1)));
            return significance[(int)(Numbers.Clamp(statistic, 0, LargestStatistic) * TableSteps)];
        });
        double Weighted(float[] terms)
        {
            double sum = 0;
            for (var k = 0; k < size; k++)
            {
                sum += weights[k] * terms[k];
            }

            return sum;
        }

        Ranked = [.. members.OrderByDescending(member => Weighted(member.Terms))];
        MeanScore = Ranked.Average(member => member.Score);
    }

    /// <summary>Best first, by the score whose terms are weighted by the significance of their change (Student's t-test).</summary>
    public Member[] Ranked { get; }

    public double MeanScore { get; }

    /// <summary>Rank r of n, from 1, comes with the probability √(r/n) − √((r−1)/n).</summary>
    public static int DrawRank(int count, Random random) => (int)(count * Numbers.Square(random.NextDouble()));

    public static int[] SelectParents(int count, Random random) =>
        Collections.Make(GarantSettings.Parents, _ => DrawRank(count, random));
}
