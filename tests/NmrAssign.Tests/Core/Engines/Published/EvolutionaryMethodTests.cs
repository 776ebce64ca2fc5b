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
        string Summary(int threads) =>
            string.Join(
                " ",
                Assign(
                    method,
                    Request with
                    {
                        Run = new RunContext { Seed = 3, ThrottleLimit = threads },
                    }
                )
                    .Residues.Select(residue => $"{residue.SpinSystem} {residue.CA} {residue.Reason}")
            );
        Assert.Equal(Summary(1), Summary(4));
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void KnowledgeOverridesTheDataAndLowersTheScore(string method)
    {
        var free = Assign(method, Request);
        Assert.True(
            free.AssignedCount > 0.9 * free.AmideCount,
            string.Join(" ", free.Residues.Select(residue => $"{residue}:{residue.Reason}"))
        );
        var called = free
            .Residues.Where(residue => residue.Reliable && residue.SpinSystem is not null && residue.Type != "TRP")
            .ToList();
        SpinSystemSelector At(int index) => SpinSystemSelector.Named(called[index].SpinSystem!.Id);
        var told = Assign(
            method,
            Request with
            {
                Knowledge = new()
                {
                    Pins = [(5, At(9))],
                    Exclusions = [(called[20].Number, At(20))],
                    TypeHints = [(At(15), "W")],
                },
            }
        );
        Assert.Equal(At(9).Id, told.Residues[4].SpinSystem?.Id);
        Assert.NotEqual(At(20).Id, told.Residues[called[20].Number - 1].SpinSystem?.Id);
        Assert.DoesNotContain(told.Residues, residue => residue.SpinSystem?.Id == At(15).Id && residue.Type != "TRP");

        double Score(Assignment result) =>
            (method == MatchEngine.Name ? MatchScore.PerResidue(result) : GanaScore.PerResidue(result)).Sum(part =>
                part.Typing + part.Link
            );
        Assert.True(Score(told) < Score(free));
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void ARunCutShortClaimsNothing(string method)
    {
        var result = Assign(method, Request with { Run = new RunContext { TimeLimit = TimeSpan.Zero } });
        Assert.Equal((false, 0), (result.IsComplete, result.ReliableCount));
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void MisreferencedCarbonIsAllowedFor(string method)
    {
        var moved = Data.Move("HNCACB", 0, 0, 2.5).Move("CBCA", 0, 0, 2.5);
        var result = Assign(method, moved.Request());
        Assert.InRange(result.Corrections.Single(item => item.Axis == AssignmentBuilder.AliphaticAxis).Value, 1.8, 3.2);
        Assert.True(Data.Score(result).Amides!.Recall > 0.85);
    }

    private static Assignment Assign(string method, AssignmentRequest request) =>
        method == MatchEngine.Name
            ? MatchEngine.Assign(request, new() { EliteCount = 9 })
            : GanaEngine.Assign(request, new() { Generations = 30 });
}
