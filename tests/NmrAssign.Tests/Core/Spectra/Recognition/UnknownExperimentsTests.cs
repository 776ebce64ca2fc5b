using NmrAssign.Formats.Experiments;
using NmrAssign.Spectra;
using NmrAssign.Spectra.Recognition;

namespace NmrAssign.Tests.Core.Spectra.Recognition;

public class UnknownExperimentsTests
{
    [Theory]
    [InlineData("15N-HSQC", "T1_10ms")]
    [InlineData("15N-HSQC", "R2")]
    [InlineData("15N-HSQC", "ubq_hetNOE")]
    [InlineData("15N-HSQC", "hsqct2etf3gpsi")]
    [InlineData("15N-HSQC", "2D 1H-15N heteronuclear NOE")]
    [InlineData("15N-HSQC", "cpmg_hsqc_50Hz")]
    [InlineData("15N-NOESY", "HN(CA)NH")]
    [InlineData("15N-NOESY", "hncocannhgp3d")]
    [InlineData("HBHAcoNH", "hbhanhgp3d")]
    [InlineData("CCH-TOCSY", "CCH-NOESY")]
    [InlineData("HNCA", "hCANH")]
    public void ANameCanShowThatKnownPositionsMislead(string positions, string name)
    {
        var error = ErrorOf(ReversedTable.Of(positions, name));
        Assert.Equal(Refusal.UnknownExperiment, Refusals.Of(error));
        Assert.Contains($"'{name}' is not a known", error.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("x", new[] { 8.2, 120, 118 }, nameof(Refusal.Doubt))]
    [InlineData("x", new[] { 56.0, 176 }, nameof(Refusal.UnknownExperiment))]
    [InlineData("x", new[] { 8.4, 56 }, nameof(Refusal.UnknownExperiment))]
    [InlineData("x", new[] { 5.7, 92 }, nameof(Refusal.UnknownExperiment))]
    [InlineData("imino_hsqc", new[] { 13.1, 148 }, nameof(Refusal.Doubt))]
    [InlineData("hsqc", new[] { 4900.0, 7300 }, nameof(Refusal.Fault))]
    [InlineData("x", new[] { 4900.0, 7300 }, nameof(Refusal.Fault))]
    public void PositionsThatNoProteinExperimentGivesAreNotGuessedAt(string name, double[] position, string refusal)
    {
        var table = new PeakTable(name, name, [new(1, position)], Titles: []);
        Assert.Equal(refusal, Refusals.Of(ErrorOf(table)).ToString());
    }

    [Fact]
    public void SugarAtomsMarkANucleicAcid()
    {
        var table = new PeakTable("noesy", "noesy", [new(1, [5.7, 7.9], Label: "G2H1'-H8")], Titles: []);
        Assert.Contains("nucleic acid", ErrorOf(table).Message, StringComparison.Ordinal);
    }

    private static NmrDataException ErrorOf(PeakTable table) =>
        Assert.Throws<NmrDataException>(
            new PeakListRecognition(table, new(), ExperimentCatalog.BuiltIn, Assert.Fail).Recognise
        );
}
