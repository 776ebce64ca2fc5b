using NmrAssign.Engines.Published.Mba.Extensions;
using Tuning = NmrAssign.Engines.Published.Mba.MbaTuning.Search;

namespace NmrAssign.Engines.Published.Mba;

/// <summary>
/// Branch, contract and bound (Vitek et al. 2005, figure 4).
/// Deviation: the paper applies bounds 4 and 5 against the best mapping so far, which can lose mappings that a later
/// best would admit. Here the tree is searched twice: for the best mapping, then for all that those bounds allow.
/// </summary>
internal sealed class CompleteSearch
{
    /// <summary>Gains that differ by less are equal.</summary>
    public const double Rounding = 1e-7;

    private readonly MbaSettings settings;
    private readonly RunContext run;
    private readonly Incumbent incumbent;
    private readonly Window[] root;
    private readonly double[] rootPrices;

    /// <summary>Sets up the search space, and unless as published finds a first good mapping.</summary>
    public CompleteSearch(LocalBounds bounds, MbaSettings settings, RunContext run)
    {
        this.settings = settings;
        this.run = run;
        Model = bounds.Model;
        root = Initialization.Space(bounds, run);
        rootPrices = SubgradientMethod.StartingPrices(Model);
        incumbent = new Incumbent(bounds, run);
        if (!settings.AsPublished)
        {
            incumbent.Dive(root, rootPrices);
        }
    }

    public ScoringFunction Model { get; }

    /// <summary>The best so far, and of all after <see cref="FindBest"/>, unless time ran out.</summary>
    public CandidateMapping Best => incumbent.Best;

    /// <summary>The first pass, whose floor rises with each better mapping.</summary>
    public void FindBest()
    {
        var goal = new Goal(
            Floor: () => Best.Gain + Rounding,
            MostMissing: int.MaxValue,
            OnLeaf: incumbent.Offer,
            OnRelaxed: settings.AsPublished ? Ignore : incumbent.OfferRepaired
        );
        Explore(root, rootPrices, Tuning.RootSteps, goal);
    }

    /// <summary>The second pass: reports each mapping that passes all five bounds beside the best, once.</summary>
    public void ListPlausible(Action<CandidateMapping> report)
    {
        var floor = Best.Gain - Math.Log(settings.PosteriorRatio) - Rounding;
        var goal = new Goal(
            Floor: () => floor,
            MostMissing: Best.Missing + settings.ExtraMissing,
            OnLeaf: report,
            OnRelaxed: Ignore
        );
        Explore(root, rootPrices, Tuning.RootSteps, goal);
    }

    private static void Ignore(int[] relaxed) { }

    private static int StrandCount(Window[] space) => space.Sum(window => window.Strands.Length);

    private static void ReportLeaf(Window wholeProtein, Goal goal)
    {
        foreach (var strand in wholeProtein.Strands)
        {
            if (strand.Gain >= goal.Floor())
            {
                goal.OnLeaf(new CandidateMapping(strand.Systems, strand.Gain, strand.Missing));
            }
        }
    }

    /// <summary>Searches the subtree of a node, depth first.</summary>
    private void Explore(Window[] space, double[] parentPrices, int steps, Goal goal)
    {
        double[] prices = [.. parentPrices];
        foreach (var branch in Expand(space, prices, steps, goal))
        {
            if (run.OutOfTime())
            {
                return;
            }

            Explore(branch, prices, Tuning.NodeSteps, goal);
        }
    }

    /// <summary>
    /// Bounds and contracts a node for as long as that pays. Returns its branches: none for a leaf or a dead end.
    /// </summary>
    private IEnumerable<Window[]> Expand(Window[] space, double[] prices, int steps, Goal goal)
    {
        while (!run.OutOfTime())
        {
            var strandsBefore = StrandCount(space);
            space = UniqueMapBound.Apply(space, Model);
            space = MissingBound.Apply(space, goal.MostMissing);
            if (space.Length == 1)
            {
                ReportLeaf(space[0], goal);
                return [];
            }

            var bound = new PosteriorBound(space, prices, Model.Origin);
            var highest = SubgradientMethod.Tighten(bound, Model, steps, goal.Floor, mapping => Visit(mapping, goal));
            var floor = goal.Floor();
            if (highest < floor)
            {
                return [];
            }

            space = bound.Prune(floor);
            if (StrandCount(space) < Tuning.RepeatBelowShare * strandsBefore)
            {
                continue;
            }

            var contraction = new Contraction(bound, floor, Model, settings.StrandLimit);
            var contracted = contraction.Contract(space, run.Cancellation);
            if (contracted.Length == space.Length)
            {
                return Branching.Split(space, bound, floor);
            }

            space = contracted;
            steps = Math.Min(steps, Tuning.NodeSteps);
        }

        return [];
    }

    /// <summary>Returns whether to take another subgradient step.</summary>
    private bool Visit(int[] relaxed, Goal goal)
    {
        goal.OnRelaxed(relaxed);
        return !run.OutOfTime();
    }

    /// <summary>What a pass over the tree looks for.</summary>
    /// <param name="Floor">The least gain that bound 4 now allows.</param>
    /// <param name="MostMissing">The limit of bound 5.</param>
    /// <param name="OnLeaf">Gets each mapping that passes all bounds.</param>
    /// <param name="OnRelaxed">Gets each relaxed mapping that bound 4 comes across.</param>
    private sealed record Goal(
        Func<double> Floor,
        int MostMissing,
        Action<CandidateMapping> OnLeaf,
        Action<int[]> OnRelaxed
    );
}
