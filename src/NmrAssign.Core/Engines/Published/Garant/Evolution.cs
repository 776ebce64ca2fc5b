using NmrAssign.Engines.Published.Garant.Extensions;
using NmrAssign.ExpectedPeaks;
using NmrAssign.Results;

namespace NmrAssign.Engines.Published.Garant;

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
        var population = settings.Population
            ?? (garant.HasBackbone ? GarantSettings.BackbonePopulation : GarantSettings.StandardPopulation);
        var (best, generation) = (default(Member), default(Generation));
        var course = new List<string> { "step temperature information-per-atom new-mappings-%" };
        for (int step = 0, stay = 0; step < settings.Schedule.Count && (best is null || !run.OutOfTime()); )
        {
            run.Progress(
                Text.Invariant($"Temperature step {step + 1} of {settings.Schedule.Count}"),
                5 + (94 * step / settings.Schedule.Count)
            );
            var (before, temperature, stream) = (generation, settings.Schedule[step], course.Count * population);
            var ancestry = before is null ? null : new Ancestry(garant, before.Ranked);
            generation = new Generation(
                run.InParallel(population, k =>
                    Offspring(garant, ancestry, k, temperature, settings, run.RandomStream(stream + k))
                ),
                before
            );
            var top = generation.Ranked.Best(member => member.Score)!;
            best = best is null || top.Score > best.Score ? top : best;
            var mean = generation.MeanScore;
            course.Add(
                Text.Invariant(
                    $"{step + 1} {temperature} {mean / Math.Max(1, garant.FreeAtoms.Length):F2} {100 * NewShare(generation, before):F1}"
                )
            );
            (step, stay) =
                mean < before?.MeanScore || stay + 1 >= settings.GenerationsPerStep ? (step + 1, 0) : (step, stay + 1);
        }

        builder.Details.Add(("Generations", course));
        builder.Corrections.AddRange(problem.Corrections());
        builder.Parameters.AddRange([
            ("Population", population),
            ("Schedule", string.Join(",", settings.Schedule.Select(temperature => Text.Invariant($"{temperature}")))),
            ("GenerationsPerStep", settings.GenerationsPerStep),
            ("ProtonTolerance", settings.ProtonTolerance),
            ("HeavyTolerance", settings.HeavyTolerance),
            (
                "Optimizer",
                !settings.UsesEvolution ? "Local"
                : settings.UsesLocalOptimization ? "Both"
                : "Evolutionary"
            ),
        ]);
        return AtomAssignmentBuilder.Report(problem, Support.Calls(garant, best!.Mapping), builder);
    }

    /// <summary>Without evolution, each member's only parent is its own former self.</summary>
    private static Member Offspring(
        GarantProblem garant,
        Ancestry? ancestry,
        int member,
        double temperature,
        GarantSettings settings,
        Random random
    )
    {
        int[] parents =
            ancestry is null ? []
            : settings.UsesEvolution ? Generation.SelectParents(ancestry.Members.Length, random)
            : [member];
        var mapping = new PeakMapping(garant);
        var backbone = garant.HasBackbone
            ? new FragmentGrowth(garant, mapping, ancestry, parents, temperature, random).MapAll()
            : null;
        if (settings.UsesLocalOptimization)
        {
            backbone?.MendPoorAtoms();
        }

        var inherited = Array.ConvertAll(parents, parent => ancestry!.Members[parent].Mapping);
        var local = new LocalOptimization(garant, mapping, inherited, backbone?.Leads, temperature, random).MapAll();
        for (var round = 0; round < MendingRounds && settings.UsesLocalOptimization; round++)
        {
            local.MendPoorAtoms();
        }

        return new Member(garant, local.MapAll().Mapping);
    }

    /// <summary>The share of the best member's mappings that no member of the generation before has.</summary>
    private static double NewShare(Generation generation, Generation? before) =>
        generation
            .Ranked[0]
            .Mapping.Points.Select((point, peak) => (point, peak))
            .Where(item => item.point >= 0)
            .Select(item =>
                before is not null
                && Array.Exists(before.Ranked, parent => parent.Mapping.Points[item.peak] == item.point)
                    ? 0.0
                    : 1
            )
            .DefaultIfEmpty()
            .Average();
}
