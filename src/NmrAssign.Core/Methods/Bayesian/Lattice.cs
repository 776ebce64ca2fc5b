using NmrAssign.Proteins;

namespace NmrAssign.Methods.Bayesian;

/// <summary>The options at one position. Option 0 is "nothing seen", whose state and root are -1.</summary>
/// <param name="Links">The factor between each option of the position before (rows) and each of these.</param>
internal sealed record Column(int[] States, int[] Roots, double[] Weights, double[] Marginals, float[] Links);

/// <summary>The chain cut down to the options that the priced solution leaves plausible, small enough to sample exactly.</summary>
internal sealed class Lattice
{
    /// <summary>The factor for each peak that two placed roots both claim: the chance of such a coincidence.</summary>
    public const double SharedPeakFactor = 0.08;

    private const int MostOptions = 160;
    private const int MostReadingsPerRoot = 24;
    private const double LeastMarginal = 1e-9;

    public Lattice(Column[] columns, int rootCount, int[][] contestedPeaks) => (Columns, RootCount, ContestedPeaks) = (columns, rootCount, contestedPeaks);

    public Column[] Columns { get; }

    public int RootCount { get; }

    /// <summary>For each state, those of its peaks that a state of another root claims too.</summary>
    public int[][] ContestedPeaks { get; }

    public static Lattice Cut(ChainModel chain, PricedChain priced, RunContext run)
    {
        var kept = run.InParallel(chain.Length, position => Keep(chain, position, priced.Marginals[position]));
        var states = Collections.Make(chain.Length, position => kept[position].Select(k => chain.Positions[position].States[k]).Prepend(-1).ToArray());
        var columns = run.InParallel(chain.Length, position => new Column(
            states[position],
            [.. states[position].Select(state => state < 0 ? -1 : chain.States[state].Root)],
            [1, .. kept[position].Select(k => (double)chain.Positions[position].Weights[k])],
            [0, .. kept[position].Select(k => (double)priced.Marginals[position][k])],
            LinksInto(chain, position, position == 0 ? [-1] : states[position - 1], states[position])));

        var claims = states.SelectMany(column => column).Where(state => state >= 0).Distinct().Select(state => chain.States[state])
            .SelectMany(state => state.Reading.Peaks.Select(use => (Peak: use.Peak.Index, state.Root)))
            .Distinct()
            .ToLookup(claim => claim.Peak);
        int[] Contested(State state) => [.. state.Reading.Peaks.Select(use => use.Peak.Index).Distinct().Where(peak => claims[peak].Count() > 1)];
        return new Lattice(columns, chain.Roots.Count, [.. chain.States.Select(Contested)]);
    }

    private static int[] Keep(ChainModel chain, int position, float[] marginals)
    {
        var states = chain.Positions[position].States;
        var readings = new int[chain.Roots.Count];
        return [.. Enumerable.Range(0, states.Length)
            .Where(k => marginals[k] > LeastMarginal)
            .OrderByDescending(k => marginals[k])
            .Where(k => readings[chain.States[states[k]].Root]++ < MostReadingsPerRoot)
            .Take(MostOptions)];
    }

    private static float[] LinksInto(ChainModel chain, int position, int[] before, int[] here)
    {
        var model = chain.Residues.Previous(position);
        var densities = new Dictionary<LinkShifts, double>();
        Func<LinkShifts, double> density = shifts => densities.GetOrAdd(shifts, shared => model.Density(shared));
        var links = new float[before.Length * here.Length];
        for (var a = 0; a < before.Length; a++)
        {
            for (var b = 0; b < here.Length; b++)
            {
                links[(a * here.Length) + b] = a == 0 || b == 0 ? 1
                    : chain.States[before[a]].Root == chain.States[here[b]].Root ? 0
                    : (float)chain.Links.Ratio(chain.States[before[a]].Reading.Own, chain.States[here[b]].Reading.Previous, density);
            }
        }

        links[0] = (float)chain.GapRun(position);
        return links;
    }
}
