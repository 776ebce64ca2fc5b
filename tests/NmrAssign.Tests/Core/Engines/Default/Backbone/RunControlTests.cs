using System.Globalization;
using NmrAssign.Formats.Csv;
using NmrAssign.Simulation;

namespace NmrAssign.Tests.Core.Engines.Default.Backbone;

/// <summary>Threads, cancellation and the time limit.</summary>
public class RunControlTests
{
    [Fact]
    public void ThreadsCultureAndRowOrderChangeNothing()
    {
        var data = Simulated.Of("HSQC HNCA HNcoCA", new SimulationSettings(0.2, 0.3));
        var original = data.Assign(new RunContext { ThrottleLimit = 1 });
        var expected = ShiftTable.Write(original.Shifts);

        var rowsReversed = data.Change("", rows => rows.Reverse());
        var allReversed = rowsReversed with { Lists = [.. rowsReversed.Lists.Reverse()] };
        CultureInfo.CurrentCulture = new CultureInfo("tr-TR");
        var repeated = allReversed.Assign(new RunContext { ThrottleLimit = 5 });

        Assert.NotEmpty(original.Shifts);
        Assert.Equal(expected, ShiftTable.Write(repeated.Shifts));
    }

    [Fact]
    public void CancellationStopsTheSearch()
    {
        using var stop = new CancellationTokenSource();
        void CancelAfterGrouping(string stage, int percent)
        {
            if (percent > 0)
            {
                stop.Cancel();
            }
        }

        var run = new RunContext { Cancellation = stop.Token, Progress = CancelAfterGrouping };
        Assert.ThrowsAny<OperationCanceledException>(() => Simulated.Of().Assign(run));
    }

    [Fact]
    public void AnUnfinishedSearchClaimsNothingReliable()
    {
        var result = Simulated.Of().Assign(new RunContext { TimeLimit = TimeSpan.Zero });
        Assert.NotEmpty(result.Shifts);
        Assert.DoesNotContain(result.Shifts, shift => shift.Reliable);
        Assert.Contains(result.Warnings, warning => warning.Contains("time limit", StringComparison.Ordinal));
    }
}
