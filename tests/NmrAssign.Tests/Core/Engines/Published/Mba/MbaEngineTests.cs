using NmrAssign.Engines.Published.Mba;
using NmrAssign.Results;
using NmrAssign.Simulation;

namespace NmrAssign.Tests.Core.Engines.Published.Mba;

public class MbaEngineTests
{
    private static readonly ProteinSequence Sequence = ProteinSequence.FromLetters(Simulated.Letters);

    [Theory]
    [InlineData(nameof(MatchNoise.Clean))]
    [InlineData(nameof(MatchNoise.Consistent))]
    [InlineData(nameof(MatchNoise.Noisy))]
    public void ReliablePositionsAreRightInThePapersScenarios(string noise)
    {
        var scenario = Scenario(Enum.Parse<MatchNoise>(noise));

        var result = Assign(scenario.Systems);

        var reliable = result.Residues.Where(residue => residue is { Reliable: true, SpinSystem: not null }).ToList();
        Assert.True(result.IsComplete);
        Assert.InRange(reliable.Count, 25, Sequence.AmideCount);
        Assert.All(reliable, residue => Assert.Same(scenario.Truth[residue.Number - 1], residue.SpinSystem));
        Assert.Equal(1, result.Mappings.Sum(mapping => mapping.Probability!.Value), precision: 9);

        var scoredAfterwards = MbaScore.PerResidue(result).Sum(residue => residue.Typing + residue.Link);
        Assert.Equal(result.Mappings[0].Score, scoredAfterwards, precision: 6);
    }

    [Fact]
    public void ANearCopyOfASpinSystemDoublesTheMappingsAndWidensThePosterior()
    {
        var scenario = Scenario(MatchNoise.Clean);
        var single = Assign(scenario.Systems);
        var certain = single.Residues.First(call => call is { Reliable: true, SpinSystem.CA: not null, Number: > 20 });
        var movedShifts = certain.SpinSystem!.Shifts.Select(shift =>
            (shift.Key, shift.Key == "CA" ? shift.Value + 0.06 : shift.Value)
        );

        var result = Assign([.. scenario.Systems, SpinSystemRow.Of("copy", [.. movedShifts])]);

        var doubted = result.Residues[certain.Number - 1];
        Assert.NotEmpty(single.Mappings);
        Assert.Equal(2 * single.Mappings.Count, result.Mappings.Count);
        Assert.False(doubted.Reliable);
        Assert.Equal(1, doubted.Probability!.Value + doubted.Alternatives.Single().Probability, precision: 9);
        Assert.InRange(doubted.CA!.Value - certain.CA!.Value, 0.005, 0.04);
        Assert.True(UncertaintyOfCA(doubted) > UncertaintyOfCA(certain));
    }

    [Fact]
    public void OutOfTimeItReturnsItsBestMappingAndTrustsNothing()
    {
        var scenario = Scenario(MatchNoise.Consistent);
        bool IsRight(ResidueAssignment residue) =>
            residue.SpinSystem is not null && residue.SpinSystem == scenario.Truth[residue.Number - 1];

        var result = Assign(scenario.Systems, new RunContext { TimeLimit = TimeSpan.Zero });

        Assert.False(result.IsComplete);
        Assert.Contains(result.Warnings, warning => warning.Contains("incomplete", StringComparison.Ordinal));
        Assert.InRange(result.Residues.Count(IsRight), 35, 50);
        Assert.NotEmpty(result.Shifts);
        Assert.All(result.Shifts, shift => Assert.True(shift is { Reliable: false, Probability: null }));
    }

    private static MbaScenario Scenario(MatchNoise noise) => MbaScenario.Draw(Sequence, [], noise, new Random(3));

    private static Assignment Assign(IReadOnlyList<SpinSystem> systems, RunContext? run = null) =>
        MbaEngine.Assign(new AssignmentRequest(Sequence, run ?? new()) { SpinSystems = systems }, new());

    private static double UncertaintyOfCA(ResidueAssignment residue) =>
        residue.Shifts.Single(shift => shift.Atom == "CA").Uncertainty!.Value;
}
