using CsCheck;
using NmrAssign.Engines.Default.Backbone;

namespace NmrAssign.Tests.Core.Engines.Default.Backbone;

/// <summary>On a lattice small enough to enumerate. Each root has one state, and may stand at any position.</summary>
public class PosteriorSamplerTests
{
    private const int Positions = 5;
    private const int Roots = 4;
    private const int Options = Roots + 1;

    /// <summary>A weight for each root, and a link for each pair of options.</summary>
    private const int FactorsPerColumn = Roots + (Options * Options);

    /// <summary>The first two roots contest a peak.</summary>
    private static readonly int[][] ContestedPeaks =
    [
        [0],
        [0],
        [],
        [],
    ];

    private static readonly double[] Discounts = [0.3, 1, 0.5, 0.1];

    [Fact]
    public void SampledMarginalsAgreeWithExactEnumeration()
    {
        var factors = Gen.Double[-2, 2].Select(Math.Exp).Array[Positions * FactorsPerColumn];
        factors.ForAll(AssertSampledExactly, cases: 5);
    }

    private static void AssertSampledExactly(double[] factors)
    {
        var columns = factors.Chunk(FactorsPerColumn).Select(ToColumn).ToArray();
        var start = Array.ConvertAll(columns, column => column.Marginals);
        var sampler = new PosteriorSampler(new Lattice(columns, Roots, ContestedPeaks), Discounts, new RunContext());
        var posterior = sampler.Draw([start, start], samplesPerChain: 3000);

        var exact = ExactMarginals(columns);
        for (var position = 0; position < Positions; position++)
        {
            var sampled = posterior.At(position);
            for (var option = 1; option < Options; option++)
            {
                var state = columns[position].States[option];
                var probability = sampled.Where(item => item.State == state).Sum(item => item.Probability);
                Assert.Equal(exact[position][option], probability, 0.03);
            }
        }
    }

    private static Column ToColumn(double[] factors)
    {
        int[] roots = [Column.NoRoot, .. Enumerable.Range(0, Roots)];
        var weights = factors[..Roots];
        var links = Array.ConvertAll(factors[Roots..], factor => (float)factor);
        return new Column(States: roots, roots, [1, .. weights], Marginals: [0, .. weights], links);
    }

    /// <summary>By position and option.</summary>
    private static double[][] ExactMarginals(Column[] columns)
    {
        var assignments = Completions([]).ToList();
        var total = assignments.Sum(options => Weight(columns, options));
        var marginals = Collections.Make(Positions, _ => new double[Options]);
        foreach (var options in assignments)
        {
            var probability = Weight(columns, options) / total;
            for (var position = 0; position < Positions; position++)
            {
                marginals[position][options[position]] += probability;
            }
        }

        return marginals;
    }

    /// <summary>Every assignment that starts with these options and uses no root twice.</summary>
    private static IEnumerable<int[]> Completions(int[] start)
    {
        if (start.Length == Positions)
        {
            return [start];
        }

        var free = Enumerable.Range(0, Options).Where(option => option == Column.GapOption || !start.Contains(option));
        return free.SelectMany(option => Completions([.. start, option]));
    }

    private static double Weight(Column[] columns, int[] options)
    {
        var sharesPeak = options.Contains(1) && options.Contains(2);
        var weight = sharesPeak ? BackboneTuning.Sampling.SharedPeakFactor : 1;
        for (var position = 0; position < Positions; position++)
        {
            var before = position == 0 ? Column.GapOption : options[position - 1];
            weight *= columns[position].Weights[options[position]];
            weight *= columns[position].Links[(before * Options) + options[position]];
        }

        return weight;
    }
}
