using NmrAssign.Simulation;
using NmrAssign.Spectra;
using NmrAssign.SpinSystems.Strips;

namespace NmrAssign.Tests.Core.SpinSystems.Strips;

public class PeakGroupingTests
{
    private static readonly SimulationSettings Clean = new(MissingFraction: 0, NoiseFraction: 0);

    [Fact]
    public void RegistrationUndoesOffsetsOnEveryAxis()
    {
        var data = Simulated.Of().Move("CBCA", 0.08, -0.9, 2.5);
        var registered = new RegisteredLists(data.Lists, new RunContext(), Assert.Fail);
        var axes = registered.Moved(data.Lists[3]).Axes;
        Assert.Equal(-0.08, axes[0].Offset, 0.003);
        Assert.Equal(0.9, axes[1].Offset, 0.03);
        Assert.Equal(-2.5, axes[2].Offset, 0.05);
    }

    [Fact]
    public void AListFromAnotherSampleIsReported()
    {
        var warnings = new List<string>();
        _ = new RegisteredLists(
            [Simulated.Of("HSQC").Lists[0], Simulated.Of("HNCO", seed: 2).Lists[0]],
            new RunContext(),
            warnings.Add
        );
        Assert.Contains("another sample", Assert.Single(warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void SideChainGroupsAreMarked()
    {
        double[][] amides =
        [
            [7.61, 112.9],
            [6.88, 112.9],
            [10.2, 129.6],
            [7.3, 84.5],
        ];
        var data = Simulated
            .Of(settings: Clean)
            .Change("15N", rows => rows.Concat(amides.Select(amide => new PeakRow(0, amide, 8e5))))
            .Change("CBCA", rows =>
                rows.Concat(
                    amides
                        .Take(2)
                        .SelectMany(amide =>
                            new PeakRow[] { new(0, [.. amide, 53.1], 2e5), new(0, [.. amide, 38.7], 2e5) }
                        )
                )
            );
        var marked = SpinSystemBuilder
            .Group(data.Lists, false, new RunContext(), Assert.Fail)
            .Where(system => system.IsSideChain);
        Assert.Equal([6.9, 7.3, 7.6, 10.2], marked.Select(system => Math.Round(system.H!.Value, 1)).Order());
    }

    [Fact]
    public void TwoAmidesUnderOnePeakAreBothAssigned()
    {
        var data = Simulated.Of(settings: Clean);
        bool At(PeakRow row, int residue) =>
            Math.Abs(row.Position[0] - data.True(residue, "H")) < 0.02
            && Math.Abs(row.Position[1] - data.True(residue, "N")) < 0.2;
        double[] host = [data.True(11, "H"), data.True(11, "N")];
        var result = data.Change("15N", rows => rows.Where(row => !At(row, 30)))
            .Change("", rows =>
                rows.Select(row => At(row, 30) ? row with { Position = [.. host, row.Position[2]] } : row)
            )
            .Assign();
        Assert.All([11, 30], residue =>
        {
            Assert.Equal(host[0], result.Residues[residue - 1].H!.Value, 0.01);
            Assert.Equal(data.True(residue, "CB"), result.Residues[residue - 1].CB!.Value, 0.3);
        });
    }

    [Theory]
    [InlineData("no HSQC")]
    [InlineData("half an HSQC")]
    [InlineData("opposite signs")]
    [InlineData("no heights")]
    [InlineData("duplicates")]
    [InlineData("half noise")]
    [InlineData("offsets")]
    public void MessyListsAreStillAssigned(string mess)
    {
        var data = mess switch
        {
            "no HSQC" => Simulated.Of("HNCACB CBCAcoNH"),
            "half an HSQC" => Simulated.Of().Change("15N", rows => rows.Where(row => row.Id % 2 == 0)),
            "opposite signs" => Simulated
                .Of()
                .Change("HNCACB", rows => rows.Select(row => row with { Height = -row.Height })),
            "no heights" => Simulated.Of().Change("", rows => rows.Select(row => row with { Height = null })),
            "duplicates" => Simulated.Of().Change("", rows => rows.Concat(rows.Where(row => row.Id % 3 == 0))),
            "half noise" => Simulated.Of(settings: new(NoiseFraction: 1)),
            _ => Simulated.Of().Move("HNCO", 0.05, 0.6, 0).Move("CBCA", -0.03, -0.4, 0.8),
        };
        var score = data.Score(data.Assign());
        Assert.InRange(score.Recall!.Value, 0.95, 1);
        Assert.Equal(1, score.Amides!.ReliablePrecision);
    }
}
