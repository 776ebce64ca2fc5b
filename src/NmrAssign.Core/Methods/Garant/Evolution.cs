using NmrAssign.Matching;
using NmrAssign.Results;

namespace NmrAssign.Methods.Garant;

/// <summary>GARANT's evolutionary loop (Figure 2). docs/methods/garant.md lists the deviations from the paper.</summary>
internal static class Evolution
{
    public const string Name = "Garant";

    private const int MendingRounds = 2;

    public static Assignment Assign(AssignmentRequest request, GarantSettings settings)
    {
        var (run, builder) = (request.Run, new AssignmentBuilder(request, Name));
        run.Progress("Deriving expected peaks", 0);
        var sample = AtomShifts.SampleOf(request, null);
        var problem = MatchingProblem.Of(request, sample, settings.ScatterOf, GarantSettings.Gate, builder);
        var garant = new GarantProblem(problem, problem.FixedShifts(request.Knowledge));
        var (best, highest, generation) = (default(PeakMapping), double.NegativeInfinity, default(Generation));
        var course = new List<string> { "step temperature information-per-atom new-mappings-%" };
        for (int step = 0, stay = 0; step < settings.Schedule.Count && (best is null || !run.OutOfTime());)
        {
            run.Progress(Text.Invariant($"Temperature step {step + 1} of {settings.Schedule.Count}"), 5 + (94 * step / settings.Schedule.Count));
            var (before, temperature, stream) = (generation, settings.Schedule[step], course.Count * settings.Population);
            generation = new Generation(
                run.InParallel(settings.Population, k => Offspring(garant, before, k, temperature, settings, run.RandomStream(stream + k))), before);
            var top = Array.IndexOf(generation.Scores, generation.Scores.Max());
            (best, highest) = generation.Scores[top] > highest ? (generation.Ranked[top], generation.Scores[top]) : (best, highest);
            var mean = generation.Scores.Average();
            course.Add(Text.Invariant($"{step + 1} {temperature} {mean / Math.Max(1, garant.FreeAtoms.Length):F2} {100 * NewShare(generation, before):F1}"));
            (step, stay) = mean < before?.Scores.Average() || stay + 1 >= settings.GenerationsPerStep ? (step + 1, 0) : (step, stay + 1);
        }

        builder.Details.Add(("Generations", course));
        builder.Corrections.AddRange(problem.Corrections());
        builder.Parameters.AddRange(
        [
            ("Population", settings.Population),
            ("Schedule", string.Join(",", settings.Schedule.Select(temperature => Text.Invariant($"{temperature}")))),
            ("GenerationsPerStep", settings.GenerationsPerStep),
            ("ProtonTolerance", settings.ProtonTolerance),
            ("HeavyTolerance", settings.HeavyTolerance),
            ("Optimizer", !settings.UsesEvolution ? "Local" : settings.UsesLocalOptimization ? "Both" : "Evolutionary"),
        ]);
        return AtomCalls.Report(problem, Support.Calls(garant, best!), builder);
    }

    /// <summary>Without evolution, each member's only parent is its own former self.</summary>
    private static (PeakMapping, float[]) Offspring(GarantProblem garant, Generation? before,
        int member, double temperature, GarantSettings settings, Random random)
    {
        PeakMapping[] parents = before is null ? [] : settings.UsesEvolution ? before.SelectParents(random) : [before.Ranked[member]];
        var local = new LocalOptimization(garant, parents, temperature, random).MapAll();
        for (var round = 0; round < MendingRounds && settings.UsesLocalOptimization; round++)
        {
            local.MendPoorAtoms();
        }

        return (local.MapAll().Mapping, local.Mapping.Contributions(garant.Information));
    }

    /// <summary>The share of the best member's mappings that no member of the generation before has.</summary>
    private static double NewShare(Generation generation, Generation? before) => generation.Ranked[0].Points
        .Select((point, peak) => (point, peak))
        .Where(item => item.point >= 0)
        .Select(item => before is not null && Array.Exists(before.Ranked, parent => parent.Points[item.peak] == item.point) ? 0.0 : 1)
        .DefaultIfEmpty()
        .Average();
}
