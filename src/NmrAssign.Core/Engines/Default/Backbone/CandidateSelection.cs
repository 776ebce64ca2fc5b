using NmrAssign.Constraints;
using NmrAssign.Proteins;
using NmrAssign.SpinSystems;
using NmrAssign.Statistics;
using static NmrAssign.Engines.Default.Backbone.BackboneTuning;

namespace NmrAssign.Engines.Default.Backbone;

/// <summary>Weighs by their types the states that rank best at each position.</summary>
internal sealed class CandidateSelection
{
    private const double DensityFloor = 1e-30;

    private readonly ChainModel chain;
    private readonly RunContext run;
    private readonly PlacementRules? rules;

    /// <summary>For each root, the factor on all its weights.</summary>
    private readonly double[] rootFactors;

    private readonly CandidateRanking ranking;

    public CandidateSelection(ChainModel chain, RunContext run)
    {
        this.chain = chain;
        this.run = run;
        rules = chain.Settings.Rules;
        var generic = new GenericResidue(chain.Residues.Sample);
        rootFactors = run.InParallel(chain.Roots.Count, root =>
            OddsCap(chain.Roots[root], generic) * (chain.Settings.Extras?.FactorOn(root) ?? 1)
        );
        ranking = new CandidateRanking(chain, rootFactors, run);
    }

    public Candidates At(int position)
    {
        var pinnedRoot = rules?.SystemAt(position) ?? PlacementRules.NotPinned;
        return pinnedRoot == PlacementRules.NotPinned ? Best(position) : Pinned(position, pinnedRoot);
    }

    /// <summary>The factor that holds a root's odds to <see cref="Selection.HighestRootOdds"/>.</summary>
    private double OddsCap(Root root, GenericResidue generic)
    {
        var weight = root.Readings.Sum(reading => reading.GenericWeight(generic));
        return Math.Min(1, Selection.HighestRootOdds / (chain.Length * generic.Density(root.Amide) * weight));
    }

    private Candidates Best(int position)
    {
        var usual = chain.Settings.Guide is null ? Selection.MostCandidates : Selection.MostGuidedCandidates;
        var most = run.OutOfTime() ? Selection.MostCandidatesAfterTimeLimit : usual;
        var ranked = ranking.BestAt(position, Selection.RankedPerCandidate * most);
        var weigh = WeightsAt(position);
        var readingsTried = new int[chain.Roots.Count];
        var kept = new List<int>();
        var weights = new List<double>();
        for (var k = 0; k < ranked.Length && kept.Count < most; k++)
        {
            var state = chain.States[ranked[k]];
            readingsTried[state.Root]++;
            var weight = readingsTried[state.Root] > Selection.MostReadingsPerRoot ? 0 : weigh(state);
            if (weight > Selection.LeastWeight)
            {
                kept.Add(ranked[k]);
                weights.Add(weight);
            }
        }

        return chain.ToCandidates([.. kept], [.. weights]);
    }

    /// <summary>Gives a state's factor at a position. Many states share a half, so its density is kept.</summary>
    private Func<State, double> WeightsAt(int position)
    {
        var residues = chain.Residues;
        var odds = chain.Settings.Gaps.Odds(chain.Sequence, position);
        var previousType = chain.Sequence.LetterAt(position - 1);
        var type = chain.Sequence.LetterAt(position);
        var ownDensities = new Dictionary<int, ByStructure>();
        var previousDensities = new Dictionary<int, ByStructure>();
        Func<int, ByStructure> ownDensity = half =>
            residues.Own(position).Split(chain.OwnHalves[half].Amide, chain.OwnHalves[half].Shifts);
        Func<int, ByStructure> previousDensity = half =>
            residues
                .Previous(position)
                .Split(Amide.Unseen, chain.PreviousHalves[half].Shifts)
                .Continued(residues.Sample.Disorder);
        return state =>
        {
            var own = ownDensities.GetOrAdd(state.OwnHalf, ownDensity);
            var previous = previousDensities.GetOrAdd(state.PreviousHalf, previousDensity);
            return odds * rootFactors[state.Root] * state.Reading.WeightAt(previousType, type) * previous.Dot(own);
        };
    }

    /// <summary>A pinned root outweighs a gap however badly it fits; the data still choose its reading.</summary>
    private Candidates Pinned(int position, int root)
    {
        var states = Enumerable
            .Range(0, chain.States.Length)
            .Where(state => chain.States[state].Root == root)
            .ToArray();
        var fits = Array.ConvertAll(states, state => PinnedFit(position, chain.States[state].Reading));
        var bestFit = fits.DefaultIfEmpty().Max();
        var weights = Array.ConvertAll(fits, fit =>
            Selection.PinnedWeight * Math.Max(Selection.LeastWeight, fit / bestFit)
        );
        return chain.ToCandidates(states, weights);
    }

    private double PinnedFit(int position, Reading reading)
    {
        var fit = reading.WeightAt(chain.Sequence.LetterAt(position - 1), chain.Sequence.LetterAt(position));
        fit *= DensityFloor + chain.Residues.Own(position).Density(reading.Own);
        fit *= DensityFloor + chain.Residues.Previous(position).Density(reading.Previous);
        var agreesWithUser = rules!.Agrees(position, reading.Own) && rules.Agrees(position - 1, reading.Previous);
        return agreesWithUser ? fit : fit * Selection.LeastWeight;
    }
}
