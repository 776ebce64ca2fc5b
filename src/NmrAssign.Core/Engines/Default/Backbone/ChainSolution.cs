using NmrAssign.Proteins;
using static NmrAssign.Engines.Default.Backbone.BackboneTuning;

namespace NmrAssign.Engines.Default.Backbone;

/// <summary>What one round's search found.</summary>
/// <param name="Priced">Has a marginal for each candidate of <paramref name="Chain"/>.</param>
internal sealed record ChainSolution(ChainModel Chain, PricedChain Priced, Posterior Posterior)
{
    /// <summary>One sample, for what is measured on a single assignment: the state at each position.</summary>
    public int[] Answer => Posterior.Samples[0];

    /// <summary>Prices, belief propagation and Markov chains, each on what the stage before leaves plausible.</summary>
    public static ChainSolution Find(ChainModel chain, SamplingEffort effort, RunContext run)
    {
        var priced = PricedChain.Solve(chain, run);

        var kept = run.InParallel(chain.Length, position =>
            Pruning.ForPropagation.Select(chain, position, priced.Marginals[position])
        );
        var pruned = new ChainModel(chain, kept, run);
        var prunedPriced = priced.Only(kept);
        var markovChains = effort.ChainsFor(prunedPriced.MeanDoubt(pruned));
        var beliefs = BeliefPropagation.Solve(pruned, priced.Discounts, markovChains, run);

        var cut = new LatticeCut(pruned, prunedPriced, beliefs, run);
        var starts = Array.ConvertAll(beliefs, cut.ToOptions);
        var lattice = cut.ToLattice();
        var posterior = new PosteriorSampler(lattice, priced.Discounts, run).Draw(
            starts,
            effort.Samples / markovChains
        );
        return new ChainSolution(chain, priced, posterior);
    }

    /// <summary>Each way in which the samples show a residue. With an HNCO alone, only the next amide sees C.</summary>
    public IEnumerable<SeenResidue> SeenAt(int position)
    {
        foreach (var (here, next, probability) in Posterior.PairsAt(position))
        {
            var state = here == State.Gap ? null : Chain.States[here];
            var own = state?.Reading.Own ?? LinkShifts.None;
            var seenByNext = next == State.Gap ? LinkShifts.None : Chain.States[next].Reading.Previous;
            var amide = state is null ? Amide.Unseen : Chain.Roots[state.Root].Amide;
            yield return new SeenResidue(position, amide, own.Or(seenByNext), probability);
        }
    }

    /// <summary>Each pair of readings that some sample has at a position and the next.</summary>
    public List<Neighbours> SampledNeighbours()
    {
        var neighbours = new List<Neighbours>();
        for (var position = 0; position < Chain.Length; position++)
        {
            var type = Chain.Sequence.Letters[position];
            foreach (var pair in Posterior.PairsAt(position))
            {
                if (pair.Here != State.Gap && pair.Next != State.Gap)
                {
                    var own = Chain.States[pair.Here].Reading.Own;
                    var seenByNext = Chain.States[pair.Next].Reading.Previous;
                    neighbours.Add(new Neighbours(type, own, seenByNext, pair.Probability));
                }
            }
        }

        return neighbours;
    }
}
