using static NmrAssign.Engines.Default.Backbone.BackboneTuning;

namespace NmrAssign.Engines.Default.Backbone;

/// <summary>Chooses the candidates of a chain that are worth sampling, and makes a lattice of them.</summary>
internal sealed class LatticeCut
{
    private readonly ChainModel chain;
    private readonly RunContext run;

    /// <summary>For each position and candidate of the chain.</summary>
    private readonly double[][] marginals;

    /// <summary>For each position, the candidates that become options 1, 2 and so on.</summary>
    private readonly int[][] kept;

    /// <param name="beliefs">For each run of belief propagation, its marginals by position and candidate.</param>
    public LatticeCut(ChainModel chain, PricedChain priced, double[][][] beliefs, RunContext run)
    {
        this.chain = chain;
        this.run = run;
        marginals = run.InParallel(chain.Length, position => MeanMarginals(priced, beliefs, position));
        kept = run.InParallel(chain.Length, position =>
            Pruning.ForSampling.Select(chain, position, marginals[position])
        );
    }

    public Lattice ToLattice()
    {
        var columns = run.InParallel(chain.Length, ColumnAt);
        return new Lattice(columns, chain.Roots.Count, ContestedPeaks(columns));
    }

    /// <summary>Turns marginals by position and candidate into marginals by position and option.</summary>
    public double[][] ToOptions(double[][] byCandidate) => Collections.Make(chain.Length, position =>
        {
            var gapMarginal = Math.Max(0, 1 - byCandidate[position].Sum());
            return ByOption(position, gapMarginal, k => byCandidate[position][k]);
        });

    /// <summary>The priced solution counts for one half, and all runs of belief propagation for the other.</summary>
    private static double[] MeanMarginals(PricedChain priced, double[][][] beliefs, int position)
    {
        var means = new double[priced.Marginals[position].Length];
        for (var k = 0; k < means.Length; k++)
        {
            var sum = priced.Marginals[position][k];
            foreach (var belief in beliefs)
            {
                sum += belief[position][k] / beliefs.Length;
            }

            means[k] = sum / 2;
        }

        return means;
    }

    private static double Tempered(double factor) => Math.Pow(factor, Sampling.Tempering);

    private T[] ByOption<T>(int position, T ofGap, Func<int, T> ofCandidate) =>
        [ofGap, .. kept[position].Select(ofCandidate)];

    private Column ColumnAt(int position)
    {
        var candidates = chain.Positions[position];
        return new Column(
            States: ByOption(position, State.Gap, k => candidates.States[k]),
            Roots: ByOption(position, Column.NoRoot, k => candidates.Roots[k]),
            Weights: ByOption(position, 1.0, k => Tempered(candidates.Weights[k])),
            Marginals: ByOption(position, 0.0, k => marginals[position][k]),
            Links: LinksInto(position)
        );
    }

    /// <summary>The dense matrix of <see cref="Column.Links"/>. Between a gap and a state the factor is 1.</summary>
    private float[] LinksInto(int position)
    {
        var keptBefore = position == 0 ? [] : kept[position - 1];
        var width = kept[position].Length + 1;
        var links = Collections.Make((keptBefore.Length + 1) * width, _ => 1f);
        links[0] = (float)Tempered(chain.GapRunFactor(position));

        var here = chain.Positions[position];
        var factors = chain.MaskFactorsInto(position);
        var edgeWeights = new float[here.Previous.Count];

        // Most pairs have no edge, so the power is taken once for each pair of masks.
        var temperedUnlinked = new float[LinkHalf.MaskCount * LinkHalf.MaskCount];
        float Factor(int ownMask, int nextMask, float edgeWeight)
        {
            if (edgeWeight > 0)
            {
                return (float)Tempered(factors.Unlinked(ownMask, nextMask) + edgeWeight);
            }

            var cell = (ownMask * LinkHalf.MaskCount) + nextMask;
            if (temperedUnlinked[cell] == 0)
            {
                temperedUnlinked[cell] = (float)Tempered(factors.Unlinked(ownMask, nextMask));
            }

            return temperedUnlinked[cell];
        }

        for (var row = 1; row <= keptBefore.Length; row++)
        {
            var before = chain.Positions[position - 1];
            var rootBefore = before.Roots[keptBefore[row - 1]];
            var own = before.Own.OfCandidate[keptBefore[row - 1]];
            chain.EdgesInto[position].CopyRow(own, edgeWeights);
            for (var option = 1; option < width; option++)
            {
                var candidate = kept[position][option - 1];
                var next = here.Previous.OfCandidate[candidate];
                var isSameRoot = here.Roots[candidate] == rootBefore;
                links[(row * width) + option] = isSameRoot
                    ? 0
                    : Factor(before.Own.Masks[own], here.Previous.Masks[next], edgeWeights[next]);
            }
        }

        return links;
    }

    private int[][] ContestedPeaks(Column[] columns)
    {
        var options = columns.SelectMany(column => column.States).Where(state => state != State.Gap).Distinct();
        var claimants = options
            .Select(state => chain.States[state])
            .SelectMany(state => state.Reading.Peaks.Select(use => (Peak: use.Peak.Index, state.Root)))
            .Distinct()
            .ToLookup(claim => claim.Peak);

        int[] Contested(State state)
        {
            var peaks = state.Reading.Peaks.Select(use => use.Peak.Index).Distinct();
            return [.. peaks.Where(peak => claimants[peak].Count() > 1)];
        }

        return Array.ConvertAll(chain.States, Contested);
    }
}
