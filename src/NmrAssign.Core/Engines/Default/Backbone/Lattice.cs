namespace NmrAssign.Engines.Default.Backbone;

/// <summary>The options at one position. Option 0 is "nothing seen", whose state and root are -1.</summary>
/// <param name="Links">The factor between each option of the position before (rows) and each of these.</param>
internal sealed record Column(int[] States, int[] Roots, double[] Weights, double[] Marginals, float[] Links);

/// <summary>The chain cut down to the options that the priced solution leaves plausible, small enough to sample exactly.</summary>
internal sealed class Lattice
{
    /// <summary>The factor for each peak that two placed roots both claim: the chance of such a coincidence.</summary>
    public const double SharedPeakFactor = 0.08;

    /// <summary>The power on every factor. Real data stray from the model together, so its evidence counts for a little less.</summary>
    private const double Trust = 0.85;

    private const int MostOptions = 80;

    /// <summary>Of a root's likeliest reading at a position, the share that another must reach.</summary>
    private const double LeastShareOfRoot = 1e-3;
    private const int MostReadingsPerRoot = 12;
    private const double LeastMarginal = 1e-9;

    public Lattice(Column[] columns, int rootCount, int[][] contestedPeaks) =>
        (Columns, RootCount, ContestedPeaks) = (columns, rootCount, contestedPeaks);

    public Column[] Columns { get; }

    public int RootCount { get; }

    /// <summary>For each state, those of its peaks that a state of another root claims too.</summary>
    public int[][] ContestedPeaks { get; }

    /// <summary>Also gives, for each of <paramref name="solutions"/>, its marginal for each option of each position.</summary>
    public static (Lattice Lattice, double[][][] Starts) Cut(
        ChainModel chain,
        PricedChain priced,
        double[][][] solutions,
        RunContext run
    )
    {
        var marginals = run.InParallel(chain.Length, position =>
            Collections.Make(priced.Marginals[position].Length, k =>
            {
                var sum = priced.Marginals[position][k];
                Array.ForEach(solutions, solution => sum += solution[position][k] / solutions.Length);
                return sum / 2;
            })
        );
        var kept = run.InParallel(chain.Length, position =>
            Keep(chain, position, marginals[position], MostOptions, LeastShareOfRoot)
        );
        var states = Collections.Make(chain.Length, position =>
            kept[position].Select(k => chain.Positions[position].States[k]).Prepend(-1).ToArray()
        );
        var columns = run.InParallel(chain.Length, position => new Column(
            states[position],
            [-1, .. kept[position].Select(k => chain.Positions[position].Roots[k])],
            [1, .. kept[position].Select(k => Math.Pow(chain.Positions[position].Weights[k], Trust))],
            [0, .. kept[position].Select(k => marginals[position][k])],
            LinksInto(chain, position, position == 0 ? [] : kept[position - 1], kept[position])
        ));
        double[][][] starts =
        [
            .. solutions.Select(solution =>
                Collections.Make(chain.Length, position =>
                    (double[])
                        [
                            Math.Max(0, 1 - solution[position].Sum()),
                            .. kept[position].Select(k => solution[position][k]),
                        ]
                )
            ),
        ];

        var claims = states
            .SelectMany(column => column)
            .Where(state => state >= 0)
            .Distinct()
            .Select(state => chain.States[state])
            .SelectMany(state => state.Reading.Peaks.Select(use => (Peak: use.Peak.Index, state.Root)))
            .Distinct()
            .ToLookup(claim => claim.Peak);
        int[] Contested(State state) =>
            [.. state.Reading.Peaks.Select(use => use.Peak.Index).Distinct().Where(peak => claims[peak].Count() > 1)];
        return (new Lattice(columns, chain.Roots.Count, [.. chain.States.Select(Contested)]), starts);
    }

    /// <summary>The likeliest candidates of a position.</summary>
    public static int[] Keep(ChainModel chain, int position, double[] marginals, int most, double leastShareOfRoot)
    {
        var (roots, order) = (chain.Positions[position].Roots, Collections.Make(marginals.Length, k => k));
        Array.Sort(Array.ConvertAll(marginals, marginal => -marginal), order);
        var (readings, highest, kept) = (new int[chain.Roots.Count], new double[chain.Roots.Count], new List<int>());
        foreach (var k in order)
        {
            highest[roots[k]] = Math.Max(highest[roots[k]], marginals[k]);
            if (
                kept.Count < most
                && marginals[k] > Math.Max(LeastMarginal, leastShareOfRoot * highest[roots[k]])
                && readings[roots[k]]++ < MostReadingsPerRoot
            )
            {
                kept.Add(k);
            }
        }

        return [.. kept];
    }

    /// <summary><paramref name="before"/> and <paramref name="here"/> are the kept candidates of the two positions.</summary>
    private static float[] LinksInto(ChainModel chain, int position, int[] before, int[] here)
    {
        var (candidates, edges, width) = (chain.Positions[position], chain.LinksInto[position], here.Length + 1);
        var links = Collections.Make((before.Length + 1) * width, _ => 1f);
        var (extra, factors) = (new float[candidates.Previous.Distinct.Length], chain.Unlinked(position));
        var floors = new float[Half.MaskCount * Half.MaskCount];
        for (var a = 0; a < before.Length; a++)
        {
            var earlier = chain.Positions[position - 1];
            var own = earlier.Own.Of[before[a]];
            Array.Clear(extra, 0, extra.Length);
            for (var edge = edges.Starts[own]; edge < edges.Starts[own + 1]; edge++)
            {
                extra[edges.Targets[edge]] = edges.Weights[edge];
            }

            for (var b = 0; b < here.Length; b++)
            {
                var half = candidates.Previous.Of[here[b]];
                var (ownMask, nextMask) = (earlier.Own.Masks[own], candidates.Previous.Masks[half]);
                ref var floor = ref floors[(ownMask * Half.MaskCount) + nextMask];
                floor = floor > 0 ? floor : (float)Math.Pow(factors.Unlinked(ownMask, nextMask), Trust);
                links[((a + 1) * width) + b + 1] =
                    earlier.Roots[before[a]] == candidates.Roots[here[b]] ? 0
                    : extra[half] > 0 ? (float)Math.Pow(factors.Unlinked(ownMask, nextMask) + extra[half], Trust)
                    : floor;
            }
        }

        links[0] = (float)Math.Pow(chain.GapRun(position), Trust);
        return links;
    }
}
