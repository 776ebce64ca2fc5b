using NmrAssign.Simulation;
using NmrAssign.Spectra;

namespace NmrAssign.Tests.Core.SpinSystems.Strips;

public class PeakGroupingTests
{
    private const string Hsqc = "15N";
    private const string EveryList = "";

    [Fact]
    public void TwoAmidesUnderOnePeakAreBothAssigned()
    {
        const int Visible = 11;
        const int Covered = 30;
        var data = Simulated.Of(settings: new SimulationSettings(MissingFraction: 0, NoiseFraction: 0));
        var sharedH = data.True(Visible, "H");
        var sharedN = data.True(Visible, "N");

        bool IsOfCovered(PeakRow row) =>
            Math.Abs(row.Position[0] - data.True(Covered, "H")) < 0.02
            && Math.Abs(row.Position[1] - data.True(Covered, "N")) < 0.2;

        PeakRow Overlap(PeakRow row) => row with { Position = [sharedH, sharedN, row.Position[2]] };

        var result = data.Change(Hsqc, rows => rows.Where(row => !IsOfCovered(row)))
            .Change(EveryList, rows => rows.Select(row => IsOfCovered(row) ? Overlap(row) : row))
            .Assign();

        Assert.All([Visible, Covered], number =>
        {
            var residue = result.Residues[number - 1];
            Assert.Equal(sharedH, residue.H!.Value, 0.01);
            Assert.Equal(data.True(number, "CB"), residue.CB!.Value, 0.3);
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
        var usual = Simulated.Of();
        var data = Spoil(usual, mess);
        Assert.NotEqual(Rows(usual), Rows(data));

        var score = data.Score(data.Assign());

        Assert.InRange(score.Recall!.Value, 0.95, 1);
        Assert.Equal(1, score.Amides!.ReliablePrecision);
    }

    private static Simulated Spoil(Simulated usual, string mess) =>
        mess switch
        {
            "no HSQC" => Simulated.Of("HNCACB CBCAcoNH"),
            "half an HSQC" => usual.Change(Hsqc, rows => rows.Where(row => row.Id % 2 == 0)),
            "opposite signs" => usual.Change("HNCACB", rows => rows.Select(row => row with { Height = -row.Height })),
            "no heights" => usual.Change(EveryList, rows => rows.Select(row => row with { Height = null })),
            "duplicates" => usual.Change(EveryList, rows => rows.Concat(rows.Where(row => row.Id % 3 == 0))),
            "half noise" => Simulated.Of(settings: new(NoiseFraction: 1)),
            "offsets" => usual.Move("HNCO", 0.05, 0.6, 0).Move("CBCA", -0.03, -0.4, 0.8),
            _ => throw new ArgumentOutOfRangeException(nameof(mess)),
        };

    private static List<(double Proton, double? Height)> Rows(Simulated data) =>
        [.. data.Lists.SelectMany(list => list.Peaks).Select(peak => (peak.Position[0], peak.Height))];
}
