using CsCheck;
using NmrAssign.Constraints;
using NmrAssign.Engines.Published.Mba;
using NmrAssign.Proteins;
using NmrAssign.Results;
using NmrAssign.Simulation;
using NmrAssign.Statistics;

namespace NmrAssign.Tests.Core.Engines.Published.Mba;

public class MbaTests
{
    private static readonly ProteinSequence Sequence = ProteinSequence.FromLetters(Simulated.Letters);

    [Fact]
    public void FindsExactlyTheMappingsThatBruteForceFinds()
    {
        var (ambiguous, trimmedByMissing) = (0, 0);
        Gen.Select(Gen.Int, Gen.OneOfConst(1, 3, 32), Gen.OneOfConst(1.0, 100, 1e6, 1e15), Gen.Int[0, 2])
            .ForAll(
                problem =>
                {
                    var settings = new MbaSettings
                    {
                        StrandLimit = problem.Item2,
                        PosteriorRatio = problem.Item3,
                        ExtraMissing = problem.Item4,
                    };
                    var (sequence, systems) = Crowded(new Random(problem.Item1));
                    var model = new ScoringFunction(sequence, systems, new Sample(false));
                    var bounds = new LocalBounds(
                        model,
                        new PlacementRules(new(), sequence, systems, _ => { }),
                        settings
                    );
                    var all = BruteForce(bounds, []).Select(bounds.Evaluate).ToList();
                    var best = all.MaxBy(mapping => mapping.Gain)!;
                    var near = all.Where(mapping =>
                            mapping.Gain >= best.Gain - Math.Log(settings.PosteriorRatio) - 1e-9
                        )
                        .ToList();
                    var expected = near.Where(mapping => mapping.Missing <= best.Missing + settings.ExtraMissing)
                        .ToList();

                    var found = new List<CandidateMapping>();
                    new CompleteSearch(bounds, settings, new RunContext()).Run(found.Add);
                    Assert.Equal(Names(expected), Names(found));
                    Assert.All(found, mapping => Assert.Equal(bounds.Evaluate(mapping.Systems).Gain, mapping.Gain, 6));
                    ambiguous += expected.Count > 1 ? 1 : 0;
                    trimmedByMissing += expected.Count < near.Count ? 1 : 0;
                },
                cases: 200
            );
        Assert.InRange(ambiguous, 80, 200);
        Assert.InRange(trimmedByMissing, 10, 200);
    }

    [Fact]
    public void ScoresAResidueByEquationOne()
    {
        var sequence = ProteinSequence.FromLetters("MAK");
        var model = new ScoringFunction(
            sequence,
            [Row("a", ("CA", 53.0)), Row("b", ("CA-1", 53.2))],
            new Sample(false)
        );
        var moments = ResidueMoments.Of('A', new Sample(false));
        var term = model.Term(1, 0, 1);
        Assert.Equal(Math.Log(1 / (Math.PI * (1 + (0.2 * 0.2 / (2 * 0.004))))), term.Match, 9);
        Assert.Equal(
            Math.Log(
                MathNet.Numerics.Distributions.Normal.PDF(
                    0,
                    1,
                    (53.1 - moments.Mean[2]) / Math.Sqrt(moments.Covariance[2][2])
                )
            ),
            term.Align,
            9
        );
        Assert.Equal(-2 * Math.Log(2), model.Baseline, 9);
    }

    [Fact]
    public void ThePriorHasTheMomentsOfTheStatistics()
    {
        var (random, model, moments) = (
            new Random(1),
            ResidueModel.Of('A', new Sample(false)),
            ResidueMoments.Of('A', new Sample(false))
        );
        var draws = ShiftStatistics
            .Classes['A']
            .SelectMany(form =>
                Enumerable.Range(0, (int)(5000 * form.Share)).Select(_ => model.Draw(form.Structure, random))
            )
            .ToList();
        double Covariance(int i, int j) =>
            draws.Average(draw => (draw[i] - moments.Mean[i]) * (draw[j] - moments.Mean[j]));
        Assert.InRange(draws.Average(draw => draw[2]) - moments.Mean[2], -0.1, 0.1);
        Assert.InRange(Covariance(2, 2) / moments.Covariance[2][2], 0.9, 1.1);
        Assert.InRange(Covariance(2, 3) / moments.Covariance[2][3], 0.9, 1.1);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    public void ReliablePositionsAreRightInThePapersScenarios(int noise)
    {
        var scenario = Scenario((MatchNoise)noise);
        var result = Assign(scenario.Systems);
        var reliable = result.Residues.Where(residue => residue is { Reliable: true, SpinSystem: not null }).ToList();
        Assert.True(result.IsComplete);
        Assert.InRange(reliable.Count, 25, Sequence.AmideCount);
        Assert.All(reliable, residue => Assert.Same(scenario.Truth[residue.Number - 1], residue.SpinSystem));
        Assert.Equal(1, result.Mappings.Sum(mapping => mapping.Probability!.Value), 9);
        Assert.Equal(
            result.Mappings[0].Score,
            MbaScore.PerResidue(result).Sum(residue => residue.Typing + residue.Link),
            6
        );
    }

    [Fact]
    public void ATwinMakesTwoMappingsAndWidensThePosterior()
    {
        var scenario = Scenario(MatchNoise.Clean);
        var single = Assign(scenario.Systems);
        var residue = single.Residues.First(call => call is { Reliable: true, SpinSystem.CA: not null, Number: > 20 });
        var twin = Row(
            "twin",
            [.. residue.SpinSystem!.Shifts.Select(shift => (shift.Key, shift.Value + (shift.Key == "CA" ? 0.06 : 0)))]
        );

        var result = Assign([.. scenario.Systems, twin]);
        var doubted = result.Residues[residue.Number - 1];
        Assert.Equal(2 * single.Mappings.Count, result.Mappings.Count);
        Assert.False(doubted.Reliable);
        Assert.Equal(1, doubted.Probability!.Value + doubted.Alternatives.Single().Probability, 9);
        Assert.InRange(doubted.CA!.Value - residue.CA!.Value, 0.005, 0.04);
        Assert.True(
            doubted.Shifts.Single(shift => shift.Atom == "CA").Uncertainty
                > residue.Shifts.Single(shift => shift.Atom == "CA").Uncertainty
        );
    }

    [Fact]
    public void OutOfTimeItReturnsItsBestMappingAndTrustsNothing()
    {
        var scenario = Scenario(MatchNoise.Consistent);
        var result = Assign(scenario.Systems, new RunContext { TimeLimit = TimeSpan.Zero });
        Assert.False(result.IsComplete);
        Assert.Contains(result.Warnings, warning => warning.Contains("incomplete", StringComparison.Ordinal));
        Assert.InRange(
            result.Residues.Count(residue =>
                residue.SpinSystem is { } system && system == scenario.Truth[residue.Number - 1]
            ),
            35,
            50
        );
        Assert.All(result.Shifts, shift => Assert.True(shift is { Reliable: false, Probability: null }));
    }

    private static MbaScenario Scenario(MatchNoise noise) => MbaScenario.Draw(Sequence, [], noise, new Random(3));

    private static Assignment Assign(IReadOnlyList<SpinSystem> systems, RunContext? run = null) =>
        MbaEngine.Assign(new AssignmentRequest(Sequence, run ?? new()) { SpinSystems = systems }, new());

    private static SpinSystem Row(string id, params (string Atom, double Shift)[] shifts) =>
        new(
            id,
            [new SpinSystemReading(shifts.Select(shift => (RelativeAtom.Parse(shift.Atom)!.Value, shift.Shift)), 1)]
        );

    private static List<string> Names(IEnumerable<CandidateMapping> mappings) =>
        [.. mappings.Select(mapping => string.Join(" ", mapping.Systems)).Order()];

    /// <summary>Similar residues, and spin systems with few and close shifts, some with a second reading and some near the edge of bound 2.</summary>
    private static (ProteinSequence, List<SpinSystem>) Crowded(Random random)
    {
        double Near(double centre) =>
            random.NextDouble() < 0.3
                ? double.NaN
                : centre + (random.NextDouble() * 1.2) + (random.NextDouble() < 0.1 ? 8.5 : 0);
        SpinSystemReading Reading(double[] shifts) =>
            new(
                [
                    (RelativeAtom.AmideProton, 8.2),
                    (RelativeAtom.AmideNitrogen, shifts[4]),
                    (new("CA", 0), shifts[0]),
                    (new("CA", -1), shifts[1]),
                    (new("CB", 0), shifts[2]),
                    (new("CB", -1), shifts[3]),
                ],
                0.5
            );

        return (
            ProteinSequence.FromLetters(
                string.Concat(Enumerable.Range(0, random.Next(3, 8)).Select(_ => "EEKKQRGP"[random.Next(8)]))
            ),
            [
                .. Enumerable
                    .Range(0, random.Next(2, 7))
                    .Select(k =>
                    {
                        double[] shifts = [Near(56), Near(56), Near(30), Near(30), 117 + (6 * random.NextDouble())];
                        double[] swapped = [shifts[1], shifts[0], shifts[3], shifts[2], shifts[4]];
                        return new SpinSystem(
                            $"S{k}",
                            random.Next(4) == 0 ? [Reading(shifts), Reading(swapped)] : [Reading(shifts)]
                        );
                    }),
            ]
        );
    }

    /// <summary>Every one-to-one mapping that passes bounds 1 and 2.</summary>
    private static IEnumerable<int[]> BruteForce(LocalBounds bounds, int[] start) =>
        start.Length > bounds.Length
            ? [start]
            : Enumerable
                .Range(0, bounds.Model.Missing + 1)
                .Where(system =>
                    bounds.Admits(start.Length, system)
                    && (
                        system == bounds.Model.Missing
                        || start.All(used => bounds.Model.Origin[used] != bounds.Model.Origin[system])
                    )
                    && (start.Length == 0 || double.IsFinite(bounds.Gain(start.Length - 1, start[^1], system)))
                )
                .SelectMany(system => BruteForce(bounds, [.. start, system]));
}
