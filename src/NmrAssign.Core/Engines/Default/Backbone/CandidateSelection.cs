using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign.Engines.Default.Backbone;

/// <summary>Weighs the states at each position by their types, and keeps those that good links could still make the best.</summary>
internal sealed class CandidateSelection
{
    private const int MostCandidates = 400;

    /// <summary>Fewer are enough once an earlier round says which roots are taken.</summary>
    private const int MostGuidedCandidates = 200;
    private const int MostPerRoot = 24;

    /// <summary>About what one matching atom adds to a link.</summary>
    private const double PromisePerAtom = 4;
    private const double LeastRank = 1e-4;
    private const double LeastWeight = 1e-8;
    private const double PinnedWeight = 1e25;

    /// <summary>No root is so surely a residue that it should be forced into a place where it does not fit.</summary>
    private const double HighestRootOdds = 300;

    private readonly ChainModel chain;
    private readonly double[] caps;
    private readonly double[] promise;
    private readonly Dictionary<ResidueModel, ByStructure[]> previousDensities;
    private readonly Dictionary<ResidueModel, ByStructure[]> roughDensities;

    public CandidateSelection(ChainModel chain, RunContext run)
    {
        this.chain = chain;
        var generic = new GenericResidue(chain.Residues.Sample);
        var amides = chain.Roots.Select(root => generic.Density(root.Amide)).ToArray();
        caps = run.InParallel(amides.Length, r =>
            Math.Min(
                1,
                HighestRootOdds
                    / (
                        chain.Length
                        * amides[r]
                        * chain.Roots[r].Readings.Sum(reading => reading.GenericWeight(generic))
                    )
            )
        );
        static int Count(int mask) => mask == 0 ? 0 : (mask & 1) + Count(mask >> 1);
        promise =
        [
            .. chain.States.Select(state =>
                Math.Pow(PromisePerAtom, Count(state.Reading.Own.Mask) + Count(state.Reading.Previous.Mask))
            ),
        ];

        // The model of the residue before the next position is this residue's without its amide, and few positions differ in it.
        var models = Enumerable.Range(0, chain.Length + 1).Select(chain.Residues.Previous).Distinct().ToList();
        Dictionary<ResidueModel, ByStructure[]> Tabulate(Half[] halves, Func<Half, ByStructure, ByStructure> adjust) =>
            run.InParallel(models.Count, m =>
                    (
                        Model: models[m],
                        Values: Array.ConvertAll(halves, half =>
                            adjust(half, models[m].Split(Amide.Unseen, half.Shifts))
                        )
                    )
                )
                .ToDictionary(table => table.Model, table => table.Values);
        previousDensities = Tabulate(chain.PreviousHalves, (_, density) =>
            density.Continued(chain.Residues.Sample.Disorder)
        );
        roughDensities = Tabulate(chain.OwnHalves, (half, density) => density.Times(amides[half.Root]));
    }

    public (int[] States, double[] Weights) At(int position)
    {
        var (residues, states, rules) = (chain.Residues, chain.States, chain.Rules);
        if (rules?.SystemAt(position) is { } pinned and >= 0)
        {
            return Pinned(position, pinned);
        }

        var (previous, rough) = (
            previousDensities[residues.Previous(position)],
            roughDensities[residues.Previous(position + 1)]
        );
        var (previousType, type) = (residues.Sequence.LetterAt(position - 1), residues.Sequence.LetterAt(position));
        var odds = chain.Gaps.Odds(residues.Sequence, position);
        double Partial(State state) => odds * caps[state.Root] * state.Reading.WeightAt(previousType, type);

        var hopes = chain.Guide?.At(position);
        var (shortlist, ranks) = (new List<int>(), new List<double>());
        for (var s = 0; s < states.Length; s++)
        {
            var state = states[s];
            var rank =
                Partial(state)
                * previous[state.Previous].Dot(rough[state.Own])
                * promise[s]
                * (hopes?[state.Root] ?? 1);
            if (
                rank > LeastRank
                && residues.Admits(position, chain.Roots[state.Root].Amide)
                && rules?.Allows(position, state.Root, state.Reading.Own, state.Reading.Previous) != false
            )
            {
                shortlist.Add(s);
                ranks.Add(-rank);
            }
        }

        var order = shortlist.ToArray();
        Array.Sort(ranks.ToArray(), order);
        var (counts, densities, model) = (
            new int[chain.Roots.Count],
            new Dictionary<int, ByStructure>(),
            residues.Own(position)
        );
        var (kept, weights) = (new List<int>(), new List<double>());
        for (var k = 0; k < order.Length && kept.Count < (hopes is null ? MostCandidates : MostGuidedCandidates); k++)
        {
            var state = states[order[k]];
            if (counts[state.Root]++ < MostPerRoot)
            {
                if (!densities.TryGetValue(state.Own, out var density))
                {
                    densities[state.Own] = density = model.Split(chain.Roots[state.Root].Amide, state.Reading.Own);
                }

                if (Partial(state) * previous[state.Previous].Dot(density) is var weight and > LeastWeight)
                {
                    kept.Add(order[k]);
                    weights.Add(weight);
                }
            }
        }

        return ([.. kept], [.. weights]);
    }

    /// <summary>A pinned root outweighs a gap however badly it fits; the data still choose among its readings.</summary>
    private (int[], double[]) Pinned(int position, int root)
    {
        var (residues, rules) = (chain.Residues, chain.Rules!);
        int[] states = [.. Enumerable.Range(0, chain.States.Length).Where(state => chain.States[state].Root == root)];
        var fits = states
            .Select(state => chain.States[state].Reading)
            .Select(reading =>
                reading.WeightAt(residues.Sequence.LetterAt(position - 1), residues.Sequence.LetterAt(position))
                * (1e-30 + residues.Own(position).Density(reading.Own))
                * (1e-30 + residues.Previous(position).Density(reading.Previous))
                * (
                    rules.Agrees(position, reading.Own) && rules.Agrees(position - 1, reading.Previous)
                        ? 1
                        : LeastWeight
                )
            )
            .ToList();
        return (states, [.. fits.Select(fit => PinnedWeight * Math.Max(LeastWeight, fit / fits.Max()))]);
    }
}
