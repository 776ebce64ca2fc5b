namespace NmrAssign.Engines.Published.Mba;

/// <summary>
/// Branch, contract and bound (Vitek et al. 2005, figure 4).
/// Deviation: the paper applies bounds 4 and 5 against the best mapping so far, which can lose mappings that a later best
/// would admit. Here the tree is searched twice: for the best mapping, then for all that bounds 4 and 5 allow beside it.
/// </summary>
internal sealed class CompleteSearch
{
    /// <summary>Gains that differ by less are equal.</summary>
    public const double Rounding = 1e-7;

    private const int RootSteps = 200;
    private const int NodeSteps = 15;

    /// <summary>Bounding is repeated while it leaves less than this share of the strands.</summary>
    private const double WorthRepeating = 0.9;

    private readonly LocalBounds bounds;
    private readonly MbaSettings settings;
    private readonly RunContext run;
    private readonly Incumbent incumbent;
    private readonly Window[] root;
    private readonly double[] rootPrices;

    public CompleteSearch(LocalBounds bounds, MbaSettings settings, RunContext run)
    {
        (this.bounds, this.settings, this.run) = (bounds, settings, run);
        var model = bounds.Model;
        root = bounds.Initialise(run);
        rootPrices = Collections.Make(model.Missing + 1, system =>
            model.ShiftsOf(system) * Math.Max(0, model.Penalty - 2) / 2
        );
        incumbent = new Incumbent(bounds);
        incumbent.Dive(root, rootPrices, run);
    }

    /// <summary>A good mapping from the start; the best after <see cref="Run"/>, unless time ran out.</summary>
    public CandidateMapping Best => incumbent.Best;

    /// <summary>Reports every mapping that passes all five bounds, once.</summary>
    public void Run(Action<CandidateMapping> report)
    {
        run.Progress("Searching for the best mapping", 50);
        Explore(
            root,
            rootPrices,
            RootSteps,
            new Goal(() => Best.Gain + Rounding, int.MaxValue, incumbent.Offer, incumbent.Repair)
        );
        run.Progress("Listing all plausible mappings", 75);
        var floor = Best.Gain - Math.Log(settings.PosteriorRatio) - Rounding;
        Explore(
            root,
            rootPrices,
            RootSteps,
            new Goal(() => floor, Best.Missing + settings.ExtraMissing, report, _ => { })
        );
    }

    /// <summary>Bound 5.</summary>
    private static Window[] LimitMissing(Window[] space, int most)
    {
        var least = Array.ConvertAll(space, window =>
            window.Strands.Select(strand => strand.Missing).DefaultIfEmpty().Min()
        );
        var spare = most - least.Sum();
        return [.. space.Select((window, w) => window.Where(strand => strand.Missing - least[w] <= spare))];
    }

    private static int Size(Window[] space) => space.Sum(window => window.Strands.Length);

    private void Explore(Window[] space, double[] inherited, int steps, Goal goal)
    {
        double[] prices = [.. inherited];
        foreach (var child in Expand(space, prices, steps, goal).TakeWhile(_ => !run.OutOfTime()))
        {
            Explore(child, prices, NodeSteps, goal);
        }
    }

    /// <summary>Bounds and contracts a node for as long as that pays. Returns its branches: none for a leaf or a dead end.</summary>
    private IEnumerable<Window[]> Expand(Window[] space, double[] prices, int steps, Goal goal)
    {
        while (!run.OutOfTime())
        {
            var size = Size(space);
            space = LimitMissing(bounds.UniqueMap(space), goal.MostMissing);
            if (space.Length == 1)
            {
                foreach (var strand in space[0].Strands.Where(strand => strand.Gain >= goal.Floor()))
                {
                    goal.Leaf(new CandidateMapping(strand.Systems, strand.Gain, strand.Missing));
                }

                break;
            }

            var bound = new PosteriorBound(space, prices, bounds.Model.Origin);
            var highest = bound.Tighten(steps, goal.Floor, mapping =>
            {
                goal.Optimistic(mapping);
                return !run.OutOfTime();
            });
            var floor = goal.Floor();
            if (highest < floor)
            {
                break;
            }

            var pruned = bound.Prune(floor);
            if (Size(pruned) < WorthRepeating * size)
            {
                space = pruned;
                continue;
            }

            var contracted = new Contraction(space, bound, floor, bounds.Model.Origin, settings.StrandLimit).Contract(
                pruned,
                run.Cancellation
            );
            if (contracted.Length == space.Length)
            {
                var promises = space
                    .Select(
                        (window, w) =>
                            window.Strands.Select((_, k) => bound.Through(w, k)).Where(gain => gain >= floor).ToList()
                    )
                    .ToList();
                return Branching.Split(pruned, (w, k) => promises[w][k]);
            }

            (space, steps) = (contracted, Math.Min(steps, NodeSteps));
        }

        return [];
    }

    private sealed record Goal(
        Func<double> Floor,
        int MostMissing,
        Action<CandidateMapping> Leaf,
        Action<int[]> Optimistic
    );
}
