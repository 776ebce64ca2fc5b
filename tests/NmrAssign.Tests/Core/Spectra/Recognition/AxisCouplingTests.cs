using NmrAssign.Spectra;
using NmrAssign.Spectra.Recognition;

namespace NmrAssign.Tests.Core.Spectra.Recognition;

public class AxisCouplingTests
{
    [Theory]
    [InlineData("13C-NOESY")]
    [InlineData("HCCH-TOCSY")]
    [InlineData("CCH-TOCSY")]
    [InlineData("4D-CN-NOESY")]
    public void TheBondedAxisIsToldFromTheData(string name)
    {
        var experiment = Simulated.Experiment(name);
        var table = ReversedTable.Of(name, "x");
        var recognition = new PeakListRecognition(table, new PeakListSettings(experiment), known: [], Assert.Fail);
        Assert.Equal(experiment.Axes.Reverse(), recognition.Recognise().Axes.Select(axis => axis.Name));
    }
}
