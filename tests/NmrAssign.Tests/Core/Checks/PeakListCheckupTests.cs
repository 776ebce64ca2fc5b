using NmrAssign.Checks;
using NmrAssign.Formats.Experiments;
using NmrAssign.Proteins;
using NmrAssign.Simulation;

namespace NmrAssign.Tests.Core.Checks;

public class PeakListCheckupTests
{
    [Theory]
    [InlineData(Simulated.Usual)]
    [InlineData("HSQC HNCA HNcoCA HNCO HNcaCO")]
    [InlineData("HNCACB CBCAcoNH HNcaHA HBHAcoNH")]
    [InlineData("HSQC HNCACB")]
    public void GoodListsHaveNoFault(string experiments) => Assert.Empty(Faults(Simulated.Of(experiments)));

    [Fact]
    public void HeightsThatMeanNothingDoNotMisnameAList() =>
        Assert.Empty(
            Faults(
                Simulated
                    .Of("HSQC HNCA HNcoCA HNCO HNcaCO")
                    .Change("HN", rows => rows.Select(row => row with { Height = 1 / row.Height }))
            )
        );

    [Fact]
    public void CountsWhatTheSequenceGives()
    {
        // 47 amides, each with four peaks, less the CB of four Gly as the own residue and as the one before.
        var data = Simulated.Of("HSQC HNCACB").Change("HNCACB", rows => rows.Take(45));
        var finding = Assert.Single(Faults(data), finding => finding.Check == "Count");
        Assert.Equal("45 peaks, 25% of the 180 expected from the sequence.", finding.Message);
    }

    [Fact]
    public void MeasuresOffsetsScatterAndReferencing()
    {
        var moved = Assert.Single(Faults(Simulated.Of().Move("HNCO", 0, 0.8, 0)));
        Assert.Equal(("HNCO", "Offset"), (moved.List, moved.Check));
        Assert.Matches(@"N \+0\.(7[89]|8[01])", moved.Message);
        Assert.Contains(Faults(Simulated.Of(settings: new SimulationSettings(Scatter: 5))), finding =>
            finding.Check == "Scatter"
        );
        Assert.InRange(
            Faults(Simulated.Of().Move("HNCACB", 0, 0, 2.7).Move("CBCA", 0, 0, 2.7))
                .Single(finding => finding.Check == "Referencing")
                .Value!.Value,
            2,
            3.4
        );
    }

    [Fact]
    public void StatesTheSignConvention()
    {
        static PeakListFinding Signs(Func<double?, double?> height) =>
            Check(Simulated.Of().Change("HNCACB", rows => rows.Select(row => row with { Height = height(row.Height) })))
                .Single(finding => finding is { List: "HNCACB", Check: "Signs" });

        Assert.StartsWith("CA is positive", Signs(height => height).Message, StringComparison.Ordinal);
        Assert.StartsWith("CA is negative", Signs(height => -height).Message, StringComparison.Ordinal);
        Assert.Equal(FindingSeverity.Warning, Signs(height => Math.Abs(height!.Value)).Severity);
        Assert.Equal(FindingSeverity.Warning, Signs(_ => null).Severity);
    }

    [Fact]
    public void FindsRepeatedPicksAndLists()
    {
        var data = Simulated
            .Of()
            .Change("HNCO", rows => rows.Concat(rows.Take(9).Select(row => row with { Id = row.Id + 1000 })));
        Assert.Equal(9, Assert.Single(Faults(data)).Value);
        var twice = data with { Lists = [.. data.Lists, As("HNcaCO", data.Lists[1])] };
        Assert.Contains(Faults(twice), finding => finding is { Check: "Duplicates", Severity: FindingSeverity.Error });
    }

    [Theory]
    [InlineData("HSQC HNCACB", "HNCA", "HNcoCA")]
    [InlineData("HSQC CBCAcoNH", "HNcoCA", "HNCA")]
    [InlineData("HSQC HNCO", "HNCACB", "CBCAcoNH")]
    [InlineData("HSQC HNCO", "CBCAcoNH", "HNCACB")]
    [InlineData("HSQC CBCAcoNH", "HNCA", "HNCACB")]
    [InlineData("HSQC HNCACB", "HNcaCO", "HNCO")]
    [InlineData("HSQC HNCO", "HNCACB", "HN(CA)CB")]
    [InlineData("HSQC HNCACB", "HNcoCA", "CBCAcoNH")]
    public void NamesTheTrueExperiment(string others, string truly, string named)
    {
        var data = Simulated.Of($"{others} {truly}");
        var misnamed = As(named, data.Lists[^1]);
        var finding = Assert.Single(Faults(data with { Lists = [.. data.Lists.SkipLast(1), misnamed] }), finding =>
            finding.Check == "Experiment"
        );
        Assert.Equal(misnamed.Name, finding.List);
        Assert.EndsWith($"It looks like a {Simulated.Experiment(truly)}.", finding.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void SaysWhichLinksAreMissing()
    {
        Assert.Equal(FindingSeverity.Error, Assert.Single(Faults(Simulated.Of("HSQC HNCO CBCAcoNH"))).Severity);
        Assert.Contains(Faults(Simulated.Of("HSQC HNCO HNCA")), finding =>
            finding.Advice!.EndsWith("Add HN(CA)CO.", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void ListsWithoutAmidesGetCountDuplicatesAndSigns()
    {
        var experiment = new Experiment(
            "CA-HA",
            [],
            "",
            ["HA", "C"],
            [new Pathway([new RelativeAtom("HA", 0), new RelativeAtom("CA", 0)], 1, 1)]
        );
        var spectrum = new Spectrum(
            "caha",
            null,
            experiment,
            [new SpectrumAxis(1, "HA", 0), new SpectrumAxis(2, "C", 1)]
        );
        var list = PeakList.Of(spectrum, [new(1, [4.2, 55], 1), new(2, [4.201, 55.01], 1), new(3, [3.9, 45], -1)]);
        Assert.Equal(
            ["Count", "Duplicates", "Signs"],
            Faults(Simulated.Of() with { Lists = [list] })
                .Where(finding => finding.List == "caha")
                .Select(finding => finding.Check)
        );
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void CopesWithAlmostEmptyLists(int peaks) =>
        Assert.Equal(
            4,
            Faults(Simulated.Of().Change("", rows => rows.Take(peaks))).Count(finding => finding.Check == "Count")
        );

    [Theory]
    [InlineData(9, 108, 117)]
    [InlineData(9, 112, 115)]
    [InlineData(14, double.NaN, 110)]
    public void ProposesTheSweepWidth(double sweep, double planeStart, double stripStart)
    {
        var data = Simulated.Of(letters: Simulated.Letters + Simulated.Letters);
        data = Fold(
            Fold(
                Fold(Fold(data, "15N", 1, planeStart, sweep), "HNCO", 1, stripStart, sweep),
                "HNCACB",
                1,
                stripStart,
                sweep
            ),
            "CBCA",
            1,
            stripStart,
            sweep
        );
        var proposal = AliasingProbe.Propose(data.Lists)!;
        Assert.Equal(sweep, proposal.SweepWidth, 0.05);
        Assert.Equal(double.IsNaN(planeStart) ? 3 : 4, proposal.Lists.Count);
        Assert.Null(AliasingProbe.Propose([.. data.Lists.Select(proposal.Apply)]));
        Assert.Equal(
            "Aliasing",
            Assert.Single(Faults(data), finding => finding.Severity == FindingSeverity.Error).Check
        );
    }

    [Fact]
    public void TellsALargeOffsetFromAliasing()
    {
        var fault = Assert.Single(Faults(Simulated.Of().Move("HNCO", 0, 7, 0)), finding =>
            finding.Severity == FindingSeverity.Error
        );
        Assert.Equal(("HNCO", "Offset"), (fault.List, fault.Check));
    }

    [Fact]
    public void SuspectsANarrowWindowAndAFoldedCarbonAxis()
    {
        Assert.Contains(Faults(Fold(Simulated.Of(), "", 1, 115, 8)), finding =>
            finding is { List: "HNCO", Check: "Aliasing" }
        );
        Assert.Contains(Faults(Fold(Simulated.Of(), "HNCO", 2, 177, 20)), finding =>
            finding is { List: "HNCO", Check: "Aliasing" }
        );
    }

    [SharedTheory]
    [InlineData("basp", 7.0)]
    [InlineData("brucd4-4", null)]
    [InlineData("gamma-minilid", null)]
    [InlineData("stard6", null)]
    [InlineData("flpp3", null)]
    [InlineData("samp3-auto", null)]
    public void MeasuredListsRaiseNoFalseError(string name, double? sweep)
    {
        var errors = Check(new Simulated(Shared.Sequence($"backbone/{name}"), Shared.Lists($"backbone/{name}"), []))
            .Where(finding => finding.Severity == FindingSeverity.Error);
        Assert.Equal(sweep is { } width ? [width] : [], errors.Select(finding => Math.Round(finding.Value ?? 0, 1)));
    }

    private static Simulated Fold(Simulated data, string list, int column, double start, double sweep) =>
        double.IsNaN(start)
            ? data
            : data.Change(list, rows =>
                rows.Select(row =>
                    row with
                    {
                        Position =
                        [
                            .. row.Position.Select(
                                (value, k) =>
                                    k == column ? value - (sweep * Math.Floor((value - start) / sweep)) : value
                            ),
                        ],
                    }
                )
            );

    private static PeakList As(string experiment, PeakList list) =>
        PeakList.Of(
            new Spectrum("misnamed", null, Simulated.Experiment(experiment), list.Axes),
            list.Peaks.Select(peak => peak.Row)
        );

    private static List<PeakListFinding> Check(Simulated data) =>
        PeakListCheckup.Run(data.Lists, data.Sequence, false, ExperimentCatalog.BuiltIn, new RunContext());

    private static List<PeakListFinding> Faults(Simulated data) =>
        [.. Check(data).Where(finding => finding.Severity > FindingSeverity.Information)];
}
