using NmrAssign.Engines.Published.Garant.Extensions;
using NmrAssign.ExpectedPeaks;
using NmrAssign.Results;

namespace NmrAssign.Engines.Published.Garant;

/// <summary>
/// GARANT's evolutionary optimization (Figure 2). docs/methods/garant.md lists the deviations from the paper.
/// </summary>
internal sealed class GarantEngine
{
    public const string Name = "Garant";

    // The part of the progress bar that the temperature schedule takes, in per cent.
    private const int ProgressStart = 5;
    private const int ProgressSpan = 94;

    private readonly GarantProblem garant;
    private readonly GarantSettings settings;
    private readonly RunContext run;
    private readonly int population;

    /// <summary>The course of the run as Figure 3 plots it, a line for each generation.</summary>
    private readonly List<string> course = ["step temperature information-per-atom new-mappings-%"];

    private GarantEngine(GarantProblem garant, GarantSettings settings, RunContext run)
    {
        this.garant = garant;
        this.settings = settings;
        this.run = run;
        var usual = garant.HasBackbone ? GarantSettings.BackbonePopulation : GarantSettings.StandardPopulation;
        population = settings.Population ?? usual;
    }

    public static Assignment Assign(AssignmentRequest request, GarantSettings settings)
    {
        var builder = new AssignmentBuilder(request, Name);
        request.Run.Progress("Deriving expected peaks", 0);
        var sample = AtomShifts.SampleOf(request, null);
        var problem = MatchingProblem.Of(request, sample, settings.ScatterOf, GarantSettings.ToleranceInDeviations);
        var garant = new GarantProblem(problem, problem.FixedShifts(request.Knowledge));

        var evolution = new GarantEngine(garant, settings, request.Run);
        var best = evolution.Optimize();

        evolution.Describe(builder);
        builder.Corrections.AddRange(problem.Corrections());
        return AtomAssignmentBuilder.Report(problem, new Reliability(garant, best.Mapping).Calls(), builder);
    }

    /// <summary>Returns the best member of any generation. The first one is made even when time has run out.</summary>
    private Member Optimize()
    {
        Member? best = null;
        Generation? ancestors = null;
        var generationNumber = 0;
        var step = 0;
        var generationsAtStep = 0;
        while (step < settings.Schedule.Count && (best is null || !run.OutOfTime()))
        {
            ShowProgress(step);
            generationNumber++;
            var generation = NextGeneration(ancestors, generationNumber, settings.Schedule[step]);
            Record(step, generation, ancestors);

            var top = generation.Ranked.Best(member => member.Score)!;
            if (best is null || top.Score > best.Score)
            {
                best = top;
            }

            generationsAtStep++;
            var hasMeanFallen = ancestors is not null && generation.MeanScore < ancestors.MeanScore;
            if (hasMeanFallen || generationsAtStep >= settings.GenerationsPerStep)
            {
                step++;
                generationsAtStep = 0;
            }

            ancestors = generation;
        }

        return best!;
    }

    private Generation NextGeneration(Generation? ancestors, int generationNumber, double temperature)
    {
        var ancestry = garant.HasBackbone && ancestors is not null ? new Ancestry(garant, ancestors.Ranked) : null;
        var members = run.InParallel(population, member =>
        {
            var random = run.RandomStream((generationNumber * population) + member);
            var parents = new Parents(SelectParents(ancestors, member, random), temperature);
            return Recombine(parents, ancestry, random);
        });
        return new Generation(members, ancestors);
    }

    private Member[] SelectParents(Generation? ancestors, int member, Random random)
    {
        if (ancestors is null)
        {
            return [];
        }

        return settings.UsesEvolution ? ancestors.SelectParents(random) : [ancestors.Ranked[member]];
    }

    /// <summary>Combines the parents into a new assignment: first the backbone lists, if any, then the rest.</summary>
    private Member Recombine(Parents parents, Ancestry? ancestry, Random random)
    {
        var mapping = new PeakMapping(garant.Information, garant.Pinned);
        int[]? firstParents = null;
        if (garant.HasBackbone)
        {
            var growth = new FragmentGrowth(garant, mapping, parents, ancestry, random);
            growth.MapAll();
            if (settings.UsesLocalOptimization)
            {
                growth.ReassignPoorAtoms();
            }

            firstParents = growth.FirstParents;
        }

        var local = new LocalOptimization(garant, mapping, parents, firstParents, random);
        local.MapAll();
        if (settings.UsesLocalOptimization)
        {
            for (var round = 0; round < GarantTuning.Local.ReassignmentRounds; round++)
            {
                local.ReassignPoorAtoms();
            }
        }

        local.MapAll();
        return new Member(garant, mapping);
    }

    private void ShowProgress(int step)
    {
        var steps = settings.Schedule.Count;
        var percent = ProgressStart + (ProgressSpan * step / steps);
        run.Progress(Text.Invariant($"Temperature step {step + 1} of {steps}"), percent);
    }

    private void Record(int step, Generation generation, Generation? ancestors)
    {
        var temperature = settings.Schedule[step];
        var informationPerAtom = generation.MeanScore / Math.Max(1, garant.FreeAtoms.Length);
        var newPercent = 100 * generation.ShareOfNewMappings(ancestors);
        course.Add(Text.Invariant($"{step + 1} {temperature} {informationPerAtom:F2} {newPercent:F1}"));
    }

    private void Describe(AssignmentBuilder builder)
    {
        var temperatures = settings.Schedule.Select(temperature => Text.Invariant($"{temperature}"));
        builder.Details.Add(("Generations", course));
        builder.Parameters.AddRange([
            ("Population", population),
            ("Schedule", string.Join(",", temperatures)),
            ("GenerationsPerStep", settings.GenerationsPerStep),
            ("ProtonTolerance", settings.ProtonTolerance),
            ("HeavyTolerance", settings.HeavyTolerance),
            ("Optimizer", OptimizerName()),
        ]);
    }

    private string OptimizerName()
    {
        if (!settings.UsesEvolution)
        {
            return "Local";
        }

        return settings.UsesLocalOptimization ? "Both" : "Evolutionary";
    }
}
