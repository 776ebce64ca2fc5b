using NmrAssign.Proteins;
using NmrAssign.Simulation;
using NmrAssign.Spectra;

namespace NmrAssign.Tests.Core.Checks;

public class PeakListCheckupTests
{
    [Theory]
    [InlineData(Simulated.Usual)]
    [InlineData("HSQC HNCA HNcoCA HNCO HNcaCO")]
    [InlineData("HNCACB CBCAcoNH HNcaHA HBHAcoNH")]
    [InlineData("HSQC HNCACB")]
    public void GoodListsHaveNoFault(string experiments) => Assert.Empty(Checkup.Faults(Simulated.Of(experiments)));

    [Fact]
    public void MeasuresAnOffset()
    {
        var fault = Assert.Single(Checkup.Faults(Simulated.Of().Move("HNCO", 0, 0.8, 0)));
        Assert.Equal(("HNCO", "Offset"), (fault.List, fault.Check));
        Assert.Matches(@"N \+0\.(7[89]|8[01])", fault.Message);
    }

    [Fact]
    public void WarnsOfWideScatter()
    {
        var data = Simulated.Of(settings: new SimulationSettings(Scatter: 5));
        Assert.Contains(Checkup.Faults(data), fault => fault.Check == "Scatter");
    }

    [Fact]
    public void MeasuresTheReferencingError()
    {
        var data = Simulated.Of().Move("HNCACB", 0, 0, 2.7).Move("CBCA", 0, 0, 2.7);
        var fault = Assert.Single(Checkup.Faults(data), fault => fault.Check == "Referencing");
        Assert.InRange(fault.Value!.Value, 2, 3.4);
    }

    [Fact]
    public void ListsWithoutAmidesGetCountDuplicatesAndSigns()
    {
        var pathway = new Pathway([new RelativeAtom("HA", 0), new RelativeAtom("CA", 0)], 1, 1);
        var experiment = new Experiment("CA-HA", [], "", ["HA", "C"], [pathway]);
        SpectrumAxis[] axes = [new(1, "HA", 0), new(2, "C", 1)];
        PeakRow[] rows = [new(1, [4.2, 55], 1), new(2, [4.201, 55.01], 1), new(3, [3.9, 45], -1)];
        var list = PeakList.Of(new Spectrum("caha", null, experiment, axes), rows);

        var faults = Checkup.Faults(Simulated.Of() with { Lists = [list] });

        var checks = faults.Where(fault => fault.List == "caha").Select(fault => fault.Check);
        Assert.Equal(["Count", "Duplicates", "Signs"], checks);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void CopesWithAlmostEmptyLists(int peaks)
    {
        var data = Simulated.Of().Change("", rows => rows.Take(peaks));
        Assert.Equal(4, Checkup.Faults(data).Count(fault => fault.Check == "Count"));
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
        var data = new Simulated(
            Shared.Sequence($"backbone/{name}"),
            Shared.Lists($"backbone/{name}", withSweeps: false),
            []
        );
        var errors = Checkup.Errors(data);
        if (sweep is null)
        {
            Assert.Empty(errors);
        }
        else
        {
            Assert.Equal(sweep, Math.Round(Assert.Single(errors).Value!.Value, 1));
        }
    }
}
