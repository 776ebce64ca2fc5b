using NmrAssign.Engines;
using NmrAssign.Engines.Published.AutoAssign;
using NmrAssign.Proteins;
using NmrAssign.Results;
using NmrAssign.Simulation;
using NmrAssign.Spectra;
using NmrAssign.Statistics;

namespace NmrAssign.Tests.Core.Engines.Published.AutoAssign;

public class AutoAssignTests
{
    private const string NineSpectra = "HSQC HNCO HNcaCO HNCA HNcoCA HNCACB CBCAcoNH HNcaHA HAcacoNH";

    private static readonly SimulationSettings Perfect = new(MissingFraction: 0, NoiseFraction: 0);

    [Fact]
    public void AssignsThePapersNineSpectra()
    {
        var data = Simulated.Of(NineSpectra);
        var score = data.Score(Assign(data));
        Assert.InRange(score.Recall!.Value, 0.9, 1);
        Assert.Equal(1, score.Precision);
    }

    [Theory]
    [InlineData("HSQC HNCO HNCACB CBCAcoNH", 0.25)]
    [InlineData("HSQC HNCA HNcoCA", 0.05)]
    [InlineData("HNCO HNCACB", 0.1)]
    public void OnThinDataItAssignsLessRatherThanWrongly(string experiments, double missing)
    {
        var data = Simulated.Of(experiments, new(MissingFraction: missing));
        var result = Assign(data);
        Assert.InRange(result.AssignedCount, 0, data.Sequence.AmideCount - 1);
        Assert.All(result.Residues.Where(residue => residue is { Reliable: true, H: not null }), residue =>
            Assert.InRange(residue.H!.Value - data.True(residue.Number, "H"), -0.05, 0.05)
        );
    }

    [Fact]
    public void StopsAfterAStageAndRecordsWhatMadeEachCall()
    {
        var data = Simulated.Of();
        var results = Enumerable.Range(1, Stages.Count).Select(stage => Assign(data, new() { Stage = stage })).ToList();
        Assert.InRange(results[0].AssignedCount, 0, results[^1].AssignedCount - 1);
        Assert.All(results, (result, stage) =>
            Assert.All(result.Residues.Where(residue => residue.SpinSystem is not null), residue =>
            {
                Assert.Contains(residue.Stage, Stages.Names.Take(stage + 1));
                Assert.NotEmpty(residue.Reason!);
                Assert.Null(residue.Probability);
            })
        );
    }

    [Fact]
    public void AnAmideMissingFromTheHsqcIsRootedInTheHnco()
    {
        var data = Simulated.Of(settings: Perfect);
        var proton = data.True(21, "H");
        var result = Assign(
            data.Change("15N", rows => rows.Where(row => row.Position.All(value => Math.Abs(value - proton) > 0.015)))
        );
        Assert.True(result.Peaks.Count < data.Lists.Sum(list => list.Peaks.Count));
        Assert.Equal(proton, result.Residues[20].H!.Value, 0.02);
    }

    [Fact]
    public void AWeakSecondConformerIsLeftOver()
    {
        var data = Simulated.Of(settings: Perfect);
        var (proton, nitrogen) = (data.True(21, "H"), data.True(21, "N"));
        var result = Assign(
            data.Change("", rows =>
                rows.SelectMany(row =>
                    Math.Abs(row.Position[0] - proton) < 0.015 && Math.Abs(row.Position[1] - nitrogen) < 0.15
                        ? new[]
                        {
                            row,
                            row with
                            {
                                Position = [row.Position[0] + 0.3, row.Position[1] + 1, .. row.Position.Skip(2)],
                                Height = row.Height / 10,
                            },
                        }
                        : [row]
                )
            )
        );
        Assert.Contains(result.Unassigned, system => Math.Abs(system.H!.Value - proton - 0.3) < 0.02);
        Assert.Equal(proton, result.Residues[20].H!.Value, 0.02);
    }

    [Fact]
    public void AnAmideGroupIsTakenForASideChain()
    {
        var data = Simulated.Of(settings: Perfect);
        double[] protons = [6.61, 7.33];
        Simulated Add(Simulated to, string list, params double[][] carbons) =>
            to.Change(list, rows =>
                rows.Concat(
                    protons.SelectMany(proton =>
                        carbons.Select(carbon => new PeakRow(0, [proton, 112.9, .. carbon], 1e6))
                    )
                )
            );
        var result = Assign(
            Add(
                Add(
                    Add(
                        data,
                        "15N",
                        [
                            [],
                        ]
                    ),
                    "HNCO",
                    [176.9]
                ),
                "CBCA",
                [53.1],
                [38.7]
            )
        );
        Assert.Equal(
            2,
            result.Unassigned.Count(system => system.IsSideChain && Math.Abs(system.N!.Value - 112.9) < 0.1)
        );
    }

    [Fact]
    public void TypesAndMatchesByThePapersEquations()
    {
        var types = new ResidueTypes(ProteinSequence.FromLetters("GAKST"), new Sample(false), 0.9999);
        var alanine = LinkShifts.None with { CA = 53, CB = 19 };
        Assert.Equal(ConstraintNetwork.Bit(1), types.Sites(alanine));
        Assert.Equal(
            1,
            Enumerable.Range(0, 5).Sum(site => types.Probability(LinkShifts.None with { CA = 58 }, site)),
            9
        );

        // The designated CA are 50 and 56, whose standard deviation is the root of 18.
        var matching = new LadderMatching(
            [(LinkShifts.None with { CA = 50 }, LinkShifts.None with { CA = 56 })],
            new AutoAssignSettings().Tolerance,
            default
        );
        Assert.Equal(
            Math.Exp(-0.3 / Math.Sqrt(18)),
            matching.Match(alanine, LinkShifts.None with { CA = 53.3 }).Score,
            9
        );
    }

    [SharedTheory]
    [InlineData("flpp3")]
    [InlineData("lmicp")]
    [InlineData("p3a")]
    public void AssignsMeasuredLists(string name)
    {
        var request = new AssignmentRequest(Shared.Sequence($"backbone/{name}"), new())
        {
            Lists = Shared.Lists($"backbone/{name}"),
        };
        var score = Scores.Measure(
            AutoAssignEngine.Assign(request, new()),
            Scores.Model,
            Shared.Reference($"backbone/{name}"),
            _ => { }
        );
        Assert.InRange(score.Recall!.Value, 0.9, 1);
        Assert.InRange(score.Precision!.Value, 0.99, 1);
    }

    private static Assignment Assign(Simulated data, AutoAssignSettings? settings = null) =>
        AutoAssignEngine.Assign(data.Request(), settings ?? new());
}
