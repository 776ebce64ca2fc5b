using NmrAssign.Engines;
using NmrAssign.Engines.Published.AutoAssign;
using NmrAssign.Results;
using NmrAssign.Simulation;
using NmrAssign.Spectra;

namespace NmrAssign.Tests.Core.Engines.Published.AutoAssign;

public class AutoAssignEngineTests
{
    private const string NineSpectra = "HSQC HNCO HNcaCO HNCA HNcoCA HNCACB CBCAcoNH HNcaHA HAcacoNH";
    private const string Hsqc = "15N";
    private const string EveryList = "";

    /// <summary>The number of a residue in the middle of a long segment.</summary>
    private const int Residue = 21;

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
        var data = Simulated.Of(experiments, new SimulationSettings(MissingFraction: missing));

        var result = Assign(data);

        var reliable = result.Residues.Where(residue => residue is { Reliable: true, H: not null }).ToList();
        Assert.InRange(result.AssignedCount, 1, data.Sequence.AmideCount - 1);
        Assert.NotEmpty(reliable);
        Assert.All(reliable, residue =>
            Assert.Equal(data.True(residue.Number, "H"), residue.H!.Value, tolerance: 0.05)
        );
    }

    [Fact]
    public void StopsAfterAStageAndRecordsWhatMadeEachCall()
    {
        var data = Simulated.Of();
        var assignedCounts = new List<int>();

        for (var stage = 1; stage <= Stages.Count; stage++)
        {
            var result = Assign(data, new AutoAssignSettings { Stage = stage });

            AssertCallsAreExplained(result, stagesRun: [.. Stages.Names.Take(stage)]);
            assignedCounts.Add(result.AssignedCount);
        }

        Assert.InRange(assignedCounts[0], 1, assignedCounts[^1] - 1);
    }

    [Fact]
    public void AnAmideMissingFromTheHsqcIsRootedInTheHnco()
    {
        var data = Simulated.Of(settings: Perfect);
        var proton = data.True(Residue, "H");
        bool IsOfAnotherAmide(PeakRow row) => row.Position.All(shift => Math.Abs(shift - proton) > 0.015);

        var result = Assign(data.Change(Hsqc, rows => rows.Where(IsOfAnotherAmide)));

        Assert.True(result.Peaks.Count < data.Lists.Sum(list => list.Peaks.Count));
        Assert.Equal(proton, result.Residues[Residue - 1].H!.Value, tolerance: 0.02);
    }

    [Fact]
    public void AWeakSecondConformerIsLeftOver()
    {
        const double ProtonChange = 0.3;
        var data = Simulated.Of(settings: Perfect);
        var proton = data.True(Residue, "H");
        var nitrogen = data.True(Residue, "N");
        IEnumerable<PeakRow> WithMinorConformer(PeakRow row)
        {
            yield return row;
            if (Math.Abs(row.Position[0] - proton) < 0.015 && Math.Abs(row.Position[1] - nitrogen) < 0.15)
            {
                double[] moved = [row.Position[0] + ProtonChange, row.Position[1] + 1, .. row.Position.Skip(2)];
                yield return row with
                {
                    Position = moved,
                    Height = row.Height / 10,
                };
            }
        }

        var result = Assign(data.Change(EveryList, rows => rows.SelectMany(WithMinorConformer)));

        Assert.Contains(result.Unassigned, system => Math.Abs(system.H!.Value - proton - ProtonChange) < 0.02);
        Assert.Equal(proton, result.Residues[Residue - 1].H!.Value, tolerance: 0.02);
    }

    [Fact]
    public void AnAmideGroupIsTakenForASideChain()
    {
        const double Nitrogen = 112.9;
        const double Height = 1e6;
        double[] protons = [6.61, 7.33];
        IEnumerable<PeakRow> AsparaginePeaks(params double[] carbon) =>
            protons.Select(proton => new PeakRow(0, [proton, Nitrogen, .. carbon], Height));
        var data = Simulated
            .Of(settings: Perfect)
            .Change(Hsqc, rows => [.. rows, .. AsparaginePeaks()])
            .Change("HNCO", rows => [.. rows, .. AsparaginePeaks(176.9)])
            .Change("CBCA", rows => [.. rows, .. AsparaginePeaks(53.1), .. AsparaginePeaks(38.7)]);

        var result = Assign(data);

        var sideChains = result.Unassigned.Where(system => system.IsSideChain);
        Assert.Equal(2, sideChains.Count(system => Math.Abs(system.N!.Value - Nitrogen) < 0.1));
    }

    [SharedTheory]
    [InlineData("flpp3")]
    [InlineData("lmicp")]
    [InlineData("p3a")]
    public void AssignsMeasuredLists(string name)
    {
        var folder = $"backbone/{name}";
        var request = new AssignmentRequest(Shared.Sequence(folder), new RunContext()) { Lists = Shared.Lists(folder) };

        var result = AutoAssignEngine.Assign(request, new AutoAssignSettings());

        var score = Scores.Measure(result, Scores.Model, Shared.Reference(folder), _ => { });
        Assert.InRange(score.Recall!.Value, 0.9, 1);
        Assert.InRange(score.Precision!.Value, 0.99, 1);
    }

    private static void AssertCallsAreExplained(Assignment result, string[] stagesRun)
    {
        var calls = result.Residues.Where(residue => residue.SpinSystem is not null).ToList();
        Assert.NotEmpty(calls);
        foreach (var call in calls)
        {
            Assert.Contains(call.Stage, stagesRun);
            Assert.NotEmpty(call.Reason!);
            Assert.Null(call.Probability);
        }
    }

    private static Assignment Assign(Simulated data, AutoAssignSettings? settings = null) =>
        AutoAssignEngine.Assign(data.Request(), settings ?? new AutoAssignSettings());
}
