using NmrAssign.Constraints;
using NmrAssign.Engines.Published.Gana;
using NmrAssign.Engines.Published.Match;
using NmrAssign.Results;

namespace NmrAssign.Tests.Core.Engines.Published;

/// <summary>What MATCH and GANA both promise.</summary>
public class EvolutionaryMethodTests
{
    private static readonly Simulated Data = Simulated.Of();
    private static readonly AssignmentRequest Request = new(Data.Sequence, new RunContext())
    {
        SpinSystems = Data.Request().ToSpinSystems(_ => { }),
    };

    public static TheoryData<string> Methods => [MatchEngine.Name, GanaEngine.Name];

    [Theory]
    [MemberData(nameof(Methods))]
    public void ThreadsDoNotChangeTheResult(string method)
    {
        var serial = Assign(method, new RunContext { Seed = 3, ThrottleLimit = 1 });
        var parallel = Assign(method, new RunContext { Seed = 3, ThrottleLimit = 4 });

        Assert.NotEqual(0, serial.AssignedCount);
        Assert.Equal(Summary(serial), Summary(parallel));
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void KnowledgeOverridesTheDataAndLowersTheScore(string method)
    {
        var free = Assign(method, Request);
        Assert.True(free.AssignedCount > 0.9 * free.AmideCount, Summary(free));
        var called = free
            .Residues.Where(residue => residue.Reliable && residue.SpinSystem is not null && residue.Type != "TRP")
            .ToList();
        var pinnedTo5 = called[9].SpinSystem!.Id;
        var hintedAsTrp = called[15].SpinSystem!.Id;
        var excluded = called[20].SpinSystem!.Id;
        var excludedFrom = called[20].Number;
        var knowledge = new UserKnowledge
        {
            Pins = [(5, SpinSystemSelector.Named(pinnedTo5))],
            Exclusions = [(excludedFrom, SpinSystemSelector.Named(excluded))],
            TypeHints = [(SpinSystemSelector.Named(hintedAsTrp), "W")],
        };

        var told = Assign(method, Request with { Knowledge = knowledge });

        Assert.Equal(pinnedTo5, SystemIdAt(told, 5));
        Assert.NotEqual(excluded, SystemIdAt(told, excludedFrom));
        Assert.DoesNotContain(told.Residues, residue => residue.SpinSystem?.Id == hintedAsTrp && residue.Type != "TRP");
        Assert.True(Score(method, told) < Score(method, free));

        // A result that held only the pin would pass all of the above.
        Assert.True(told.AssignedCount > told.AmideCount / 2, Summary(told));
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void ARunCutShortClaimsNothing(string method)
    {
        var result = Assign(method, new RunContext { TimeLimit = TimeSpan.Zero });

        Assert.False(result.IsComplete);
        Assert.Equal(0, result.ReliableCount);
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void MisreferencedCarbonIsAllowedFor(string method)
    {
        var moved = Data.Move("HNCACB", 0, 0, 2.5).Move("CBCA", 0, 0, 2.5);

        var result = Assign(method, moved.Request());

        var correction = result.Corrections.Single(item => item.Axis == AssignmentBuilder.AliphaticAxis);
        Assert.InRange(correction.Value, 1.8, 3.2);
        Assert.True(Data.Score(result).Amides!.Recall > 0.85);
    }

    private static Assignment Assign(string method, RunContext run) => Assign(method, Request with { Run = run });

    private static Assignment Assign(string method, AssignmentRequest request) =>
        method == MatchEngine.Name
            ? MatchEngine.Assign(request, new() { EliteCount = 9 })
            : GanaEngine.Assign(request, new() { Generations = 30 });

    private static double Score(string method, Assignment result)
    {
        var residues = method == MatchEngine.Name ? MatchScore.PerResidue(result) : GanaScore.PerResidue(result);
        return residues.Sum(residue => residue.Typing + residue.Link);
    }

    private static string? SystemIdAt(Assignment result, int number) => result.Residues[number - 1].SpinSystem?.Id;

    private static string Summary(Assignment result) =>
        string.Join(
            "\n",
            result.Residues.Select(residue => $"{residue}: {residue.SpinSystem} {residue.CA} {residue.Reason}")
        );
}
