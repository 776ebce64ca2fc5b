using NmrAssign.Constraints;
using NmrAssign.Engines;
using NmrAssign.Engines.Published.AutoAssign;
using NmrAssign.Engines.Published.Gana;
using NmrAssign.Engines.Published.Garant;
using NmrAssign.Engines.Published.Match;
using NmrAssign.Engines.Published.Mba;
using NmrAssign.Formats.Csv;
using NmrAssign.Results;
using NmrAssign.Simulation;

namespace NmrAssign.Tests.Core.Engines.Published;

/// <summary>The five methods without our additions.</summary>
public class AsPublishedTests
{
    private const string NineSpectra = "HSQC HNCO HNcaCO HNCA HNcoCA HNCACB CBCAcoNH HNcaHA HAcacoNH";

    private static readonly SimulationSettings Tidy = new(MissingFraction: 0, NoiseFraction: 0, Scatter: 0.5);

    public static TheoryData<string> Methods =>
        [MethodNames.Garant, MethodNames.Match, MethodNames.AutoAssign, MethodNames.Gana, MethodNames.Mba];

    [Theory]
    [MemberData(nameof(Methods))]
    public void AssignsItsPapersKindOfDataAlikeOnAnyThreadCount(string method)
    {
        var data = DataFor(method);

        var serial = Assign(method, data.Request(new RunContext { ThrottleLimit = 1 }));
        var parallel = Assign(method, data.Request(new RunContext { ThrottleLimit = 3 }));

        // A fragment's F rises when it sheds a system of unusual shifts, so MATCH leaves some ends out.
        var leastRecall = method == MethodNames.Match ? 0.7 : 0.85;
        Assert.InRange(data.Score(serial).Amides!.Recall!.Value, leastRecall, 1);
        Assert.Equal(true, serial.Parameters["AsPublished"]);
        Assert.Equal(ShiftTable.Write(serial.Shifts), ShiftTable.Write(parallel.Shifts));
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void ARunCutShortClaimsNothing(string method)
    {
        var result = Assign(method, DataFor(method).Request(new RunContext { TimeLimit = TimeSpan.Zero }));

        Assert.False(result.IsComplete);
        Assert.Equal(0, result.ReliableCount);
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void APinHoldsAgainstTheData(string method)
    {
        var data = DataFor(method);
        (string, double)[] shifts = [("H", data.True(9, "H")), ("N", data.True(9, "N"))];
        var amide = new SpinSystemSelector(null, shifts.FreezeByName());

        var result = Assign(method, data.Request() with { Knowledge = new UserKnowledge { Pins = [(5, amide)] } });

        Assert.Equal(data.True(9, "H"), result.Residues[4].H!.Value, tolerance: 0.03);
    }

    [Fact]
    public void MatchScoresEachSystemByEquation16()
    {
        var result = Assign(MethodNames.Match, DataFor(MethodNames.Match).Request());

        static double LastNumber(string text) =>
            double.Parse(text.TrimEnd('.').Split(' ')[^1], System.Globalization.CultureInfo.InvariantCulture);
        var calls = result.Residues.Where(residue => residue.SpinSystem is not null).ToList();
        var sum = calls.Sum(call => LastNumber(call.Reason!.Split(", ")[1]));
        Assert.True(sum > 1);
        Assert.Equal(sum, LastNumber(result.Details["Search"][^1]), tolerance: 0.05 + (0.005 * calls.Count));
    }

    [Fact]
    public void AutoAssignRunsOnlyTheStagesThatAreAskedFor()
    {
        var steps = new List<string>();
        var request = Simulated.Of().Request(new RunContext { Progress = (step, _) => steps.Add(step) });

        AutoAssignEngine.Assign(request, new() { AsPublished = true, Stage = 1 });

        Assert.Equal([Stages.Names[0]], steps.Where(Stages.Names.Contains));
    }

    [Fact]
    public void MbaHasNoMappingBeforeItsSearchReachesALeaf()
    {
        var request = Simulated.Of().Request(new RunContext { TimeLimit = TimeSpan.Zero });

        Assert.Equal(0, Assign(MethodNames.Mba, request).AssignedCount);
        Assert.NotEqual(0, MbaEngine.Assign(request, new()).AssignedCount);
    }

    private static Simulated DataFor(string method) =>
        method switch
        {
            MethodNames.Garant => Simulated.Of("15N-NOESY 13C-NOESY", Tidy, letters: "MKVDAGSLTFEI"),
            MethodNames.Match => Simulated.Of("APSY-HNCOCANH", Tidy),
            _ => Simulated.Of(NineSpectra, Tidy),
        };

    private static Assignment Assign(string method, AssignmentRequest request) =>
        method switch
        {
            MethodNames.Garant => GarantEngine.Assign(request, new() { AsPublished = true, Population = 30 }),
            MethodNames.Match => MatchEngine.Assign(request, new() { AsPublished = true, EliteCount = 15 }),
            MethodNames.AutoAssign => AutoAssignEngine.Assign(request, new() { AsPublished = true }),
            MethodNames.Gana => GanaEngine.Assign(request, new() { AsPublished = true, Generations = 100 }),
            _ => MbaEngine.Assign(request, new() { AsPublished = true }),
        };
}
