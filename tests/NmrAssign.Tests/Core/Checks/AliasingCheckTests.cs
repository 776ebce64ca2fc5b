using NmrAssign.Checks;

namespace NmrAssign.Tests.Core.Checks;

public class AliasingCheckTests
{
    private const int NitrogenColumn = 1;
    private const int CarbonColumn = 2;

    /// <param name="planeStart">Where the 15N window of the HSQC starts; null if that is not aliased.</param>
    /// <param name="stripStart">Where that of the 3D lists starts.</param>
    [Theory]
    [InlineData(9, 108.0, 117)]
    [InlineData(9, 112.0, 115)]
    [InlineData(14, null, 110)]
    public void ProposesTheSweepWidth(double sweep, double? planeStart, double stripStart)
    {
        var data = Simulated.Of(letters: Simulated.Letters + Simulated.Letters);
        data = Fold(data, "HNCO", NitrogenColumn, stripStart, sweep);
        data = Fold(data, "HNCACB", NitrogenColumn, stripStart, sweep);
        data = Fold(data, "CBCA", NitrogenColumn, stripStart, sweep);
        if (planeStart is { } start)
        {
            data = Fold(data, "15N", NitrogenColumn, start, sweep);
        }

        var proposal = AliasingProbe.Propose(data.Lists);

        Assert.NotNull(proposal);
        Assert.Equal(sweep, proposal.SweepWidth, 0.05);
        Assert.Equal(planeStart is null ? 3 : 4, proposal.Lists.Count);
        Assert.Null(AliasingProbe.Propose([.. data.Lists.Select(proposal.Apply)]));
        Assert.Equal("Aliasing", Assert.Single(Checkup.Errors(data)).Check);
    }

    [Fact]
    public void TellsALargeOffsetFromAliasing()
    {
        var error = Assert.Single(Checkup.Errors(Simulated.Of().Move("HNCO", 0, 7, 0)));
        Assert.Equal(("HNCO", "Offset"), (error.List, error.Check));
    }

    [Fact]
    public void SuspectsANarrowNitrogenWindow()
    {
        var data = Fold(Simulated.Of(), "", NitrogenColumn, start: 115, sweep: 8);
        Assert.Contains(Checkup.Faults(data), fault => fault is { List: "HNCO", Check: "Aliasing" });
    }

    [Fact]
    public void SuspectsAFoldedCarbonAxis()
    {
        var data = Fold(Simulated.Of(), "HNCO", CarbonColumn, start: 177, sweep: 20);
        Assert.Contains(Checkup.Faults(data), fault => fault is { List: "HNCO", Check: "Aliasing" });
    }

    /// <summary>Aliases an axis without stating its sweep width.</summary>
    private static Simulated Fold(Simulated data, string list, int column, double start, double sweep) =>
        data.Alias(list, column, start, sweep, stated: false);
}
