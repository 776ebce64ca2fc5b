using CsCheck;
using NmrAssign.Engines.Default.Backbone;

namespace NmrAssign.Tests.Core.Engines.Default.Backbone;

public class SamplerTests
{
    private const int Positions = 5;
    private const int Roots = 4;

    /// <summary>Each root has one state, and the first two contest a peak.</summary>
    [Fact]
    public void SampledMarginalsAgreeWithExactEnumeration() =>
        Gen.Double[-2, 2]
            .Select(Math.Exp)
            .Array[Positions * 30]
            .ForAll(
                factors =>
                {
                    int[] options = [-1, .. Enumerable.Range(0, Roots)];
                    var columns = factors
                        .Chunk(30)
                        .Select(chunk => new Column(
                            options,
                            options,
                            [1, .. chunk.Take(Roots)],
                            [0, .. chunk.Take(Roots)],
                            [.. chunk.Skip(5).Select(factor => (float)factor)]
                        ))
                        .ToArray();
                    var exact = Enumerate(columns, []).ToList();
                    var posterior = Posterior.Draw(
                        new Lattice(
                            columns,
                            Roots,
                            [
                                [0],
                                [0],
                                [],
                                [],
                            ]
                        ),
                        [0.3, 1, 0.5, 0.1],
                        [
                            [.. columns.Select(column => column.Marginals)],
                        ],
                        chains: 2,
                        samplesPerChain: 3000,
                        new RunContext()
                    );
                    for (var position = 0; position < Positions; position++)
                    {
                        Assert.All(posterior.At(position), option =>
                            Assert.Equal(
                                exact.Where(item => item.Options[position] == option.State + 1).Sum(item => item.Weight)
                                    / exact.Sum(item => item.Weight),
                                option.Probability,
                                0.03
                            )
                        );
                    }
                },
                cases: 5
            );

    private static IEnumerable<(int[] Options, double Weight)> Enumerate(Column[] columns, int[] start) =>
        start.Length < Positions
            ? Enumerable
                .Range(0, Roots + 1)
                .Where(option => option == 0 || !start.Contains(option))
                .SelectMany(option => Enumerate(columns, [.. start, option]))
            :
            [
                (
                    start,
                    start
                        .Select(
                            (option, position) =>
                                columns[position].Weights[option]
                                * columns[position].Links[
                                    (start.ElementAtOrDefault(position - 1) * (Roots + 1)) + option
                                ]
                        )
                        .Aggregate(
                            start.Contains(1) && start.Contains(2) ? Lattice.SharedPeakFactor : 1,
                            (product, factor) => product * factor
                        )
                ),
            ];
}
