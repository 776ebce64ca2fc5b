using NmrAssign.Engines.Published.Garant;
using NmrAssign.Formats.Csv;

namespace NmrAssign.Tests.Core.Engines.Published.Garant;

public class EvolutionTests
{
    private const string Peptide = "MKVDAGSLTFEI";
    private static readonly GarantSettings Quick = new() { Population = 20, GenerationsPerStep = 3 };

    [Theory]
    [InlineData("15N-NOESY 13C-NOESY")]
    [InlineData(Simulated.Usual)]
    public void GarantAssignsAndRepeatsOnAnyThreadCount(string experiments)
    {
        var data = Simulated.Of(experiments, letters: Peptide);

        var onOneThread = GarantEngine.Assign(data.Request(new RunContext { ThrottleLimit = 1 }), Quick);
        var onThreeThreads = GarantEngine.Assign(data.Request(new RunContext { ThrottleLimit = 3 }), Quick);

        Assert.NotEmpty(onOneThread.Shifts);
        Assert.InRange(data.Score(onOneThread).Atoms!.Recall!.Value, 0.8, 1);
        Assert.All(onOneThread.Shifts, shift => Assert.Null(shift.Probability));
        Assert.Equal(ShiftTable.Write(onOneThread.Shifts), ShiftTable.Write(onThreeThreads.Shifts));
    }

    [Fact]
    public void GarantGrowsTheBackboneInAFewGenerations()
    {
        var data = Simulated.Of();

        var result = GarantEngine.Assign(data.Request(), Quick with { Schedule = [2, 2, 1, 0.5, 0] });

        Assert.InRange(data.Score(result).Amides!.Recall!.Value, 0.9, 1);
    }
}
