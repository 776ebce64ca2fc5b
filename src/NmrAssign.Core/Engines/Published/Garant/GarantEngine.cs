using NmrAssign.Engines.Published.Garant.Extensions;
using NmrAssign.ExpectedPeaks;
using NmrAssign.Results;
using NmrAssign.Statistics;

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

    /// <summary>A control run has random streams of its own, shows no progress and does not mix.</summary>
    private readonly bool isControl;
    private readonly SearchPlan plan;
    private readonly int population;

    /// <summary>Null for a run without <see cref="ParentMixing"/>.</summary>
    private readonly MixingTables? mixing;

    /// <summary>The course of the run as Figure 3 plots it, a line for each generation.</summary>
    private readonly List<string> course = ["step temperature information-per-atom new-mappings-%"];

    private GarantEngine(GarantProblem garant, GarantSettings settings, RunContext run, bool isControl = false)
    {
        this.isControl = isControl;
        this.garant = garant;
        this.settings = settings;
        this.run = run;
        plan = SearchPlan.For(garant);
        population = settings.Population ?? plan.Population;
        var mixes =
            !isControl && !settings.AsPublished && settings.UsesLocalOptimization && garant.FreeAtoms.Length > 0;
        mixing = mixes ? new MixingTables(garant, run) : null;
    }

    public static Assignment Assign(AssignmentRequest request, GarantSettings settings)
    {
        var builder = new AssignmentBuilder(request, Name);
        request.Run.Progress("Deriving expected peaks", 0);
        var sample = settings.AsPublished ? new Sample(request.Deuterated) : AtomShifts.SampleOf(request, null);
        var problem = MatchingProblem.Of(request, sample, settings.ScatterOf, GarantSettings.ToleranceInDeviations);
        var garant = new GarantProblem(problem, problem.FixedShifts(request.Knowledge), settings.AsPublished);
        if (!garant.HasNoes)
        {
            builder.IgnoreStructure("GARANT takes only NOEs from it, and no list shows any");
        }

        var evolution = new GarantEngine(garant, settings, request.Run);
        var best = evolution.Optimize();

        evolution.Describe(builder);
        builder.Corrections.AddRange(problem.Corrections());
        var reliability = new Reliability(garant, best.Mapping, evolution.RunControl());
        return AtomAssignmentBuilder.Report(problem, reliability.Calls(), builder);
    }

    /// <summary>A short, independent search, for <see cref="Reliability"/>. Null where it needs none.</summary>
    private PeakMapping? RunControl()
    {
        if (garant.LinkingAtomCount == 0 || run.OutOfTime())
        {
            return null;
        }

        var generations = Math.Min(MostGenerations(mixes: false), GarantTuning.Reliable.ControlGenerationsPerStep);
        var everyOtherStep = settings.Schedule.Where((_, step) => step % 2 == 0);
        var brief = settings with { Schedule = [.. everyOtherStep], GenerationsPerStep = generations };
        return new GarantEngine(garant, brief, run, isControl: true).Optimize().Mapping;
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
            var temperature = settings.Schedule[step];
            var mixes = ancestors is not null && mixing is not null && temperature < plan.MixingTemperature;
            var members = mixes
                ? Mix(ancestors!, generationNumber, temperature)
                : Recombine(ancestors, generationNumber, temperature);
            var generation = new Generation(members, ancestors);
            Record(step, generation, ancestors);

            var top = generation.Ranked.Best(member => member.Score)!;
            if (best is null || top.Score > best.Score)
            {
                best = top;
            }

            generationsAtStep++;
            var hasStoppedRising = ancestors is not null && generation.MeanScore <= ancestors.MeanScore;
            if (hasStoppedRising || generationsAtStep >= MostGenerations(mixes))
            {
                step++;
                generationsAtStep = 0;
            }

            ancestors = generation;
        }

        return best!;
    }

    private int MostGenerations(bool mixes) => settings.GenerationsPerStep ?? (mixes ? 1 : plan.GenerationsPerStep);

    private Member[] Recombine(Generation? ancestors, int generationNumber, double temperature)
    {
        var ancestry = garant.HasBackbone && ancestors is not null ? new Ancestry(garant, ancestors.Ranked) : null;
        return run.InParallel(population, member =>
        {
            var random = StreamOf(generationNumber, member);
            var parents = new Parents(SelectParents(ancestors, member, random), temperature);
            return Recombine(parents, ancestry, random);
        });
    }

    /// <summary>Each member starts from its former self, which keeps the population diverse.</summary>
    private Member[] Mix(Generation ancestors, int generationNumber, double temperature) =>
        run.InParallel(Math.Min(ancestors.Ranked.Length, plan.Survivors), member =>
        {
            var random = StreamOf(generationNumber, member);
            var parents = new Parents(SelectParents(ancestors, member, random), temperature);
            var mixed = new ParentMixing(mixing!, ancestors.Ranked[member].Mapping, parents, random).Mix();
            return new Member(garant, mixed);
        });

    private Random StreamOf(int generationNumber, int member)
    {
        var stream = (generationNumber * population) + member;
        return run.RandomStream(isControl ? -stream : stream);
    }

    private Member[] SelectParents(Generation? ancestors, int member, Random random)
    {
        if (ancestors is null)
        {
            return [];
        }

        return settings.UsesEvolution
            ? ancestors.SelectParents(random)
            : [ancestors.Ranked[member % ancestors.Ranked.Length]];
    }

    /// <summary>Combines the parents into a new assignment: first the backbone lists, if any, then the rest.</summary>
    private Member Recombine(Parents parents, Ancestry? ancestry, Random random)
    {
        var mapping = garant.NewMapping();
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

        var local = settings.AsPublished
            ? new LocalOptimization(garant, mapping, parents, firstParents, random)
            : new TrialReassignment(garant, mapping, parents, firstParents, random);
        local.MapAll();
        if (settings.UsesLocalOptimization)
        {
            local.ReassignPoorAtoms();
        }

        local.MapAll();
        return new Member(garant, mapping);
    }

    private void ShowProgress(int step)
    {
        if (isControl)
        {
            return;
        }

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
            ("GenerationsPerStep", MostGenerations(mixes: false)),
            (nameof(settings.AsPublished), settings.AsPublished),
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
