using NmrAssign.Constraints;
using NmrAssign.Proteins;
using NmrAssign.SpinSystems;
using NmrAssign.Statistics;
using static NmrAssign.Engines.Default.Backbone.BackboneTuning;

namespace NmrAssign.Engines.Default.Backbone;

/// <summary>
/// Weighs the states at each position by their types, and keeps those that good links could still make the best. All
/// are ranked by tabulated densities; only the best are weighed exactly.
/// </summary>
internal sealed class CandidateSelection
{
    private const double DensityFloor = 1e-30;

    private readonly ChainModel chain;
    private readonly RunContext run;
    private readonly PlacementRules? rules;

    /// <summary>For each root, the factor that holds its odds to <see cref="Selection.HighestRootOdds"/>.</summary>
    private readonly double[] oddsCaps;

    /// <summary>For each state, about what its two links would add if all its atoms matched.</summary>
    private readonly double[] linkGains;

    /// <summary>For each model of a residue without its amide, the density of each previous half.</summary>
    private readonly Dictionary<ResidueModel, ByStructure[]> previousDensities;

    /// <summary>The same for each own half, times the density of its amide for a residue of unknown type.</summary>
    private readonly Dictionary<ResidueModel, ByStructure[]> roughOwnDensities;

    public CandidateSelection(ChainModel chain, RunContext run)
    {
        this.chain = chain;
        this.run = run;
        rules = chain.Settings.Rules;
        var sample = chain.Residues.Sample;
        var generic = new GenericResidue(sample);
        var amideDensities = chain.Roots.Select(root => generic.Density(root.Amide)).ToArray();
        oddsCaps = run.InParallel(chain.Roots.Count, root => OddsCap(chain.Roots[root], amideDensities[root], generic));
        oddsCaps = [.. oddsCaps.Select((cap, root) => cap * (chain.Settings.Extras?.FactorOn(root) ?? 1))];
        linkGains = Array.ConvertAll(chain.States, state => LinkGain(state.Reading));

        previousDensities = Tabulate(chain.PreviousHalves, (_, density) => density.Continued(sample.Disorder), run);
        roughOwnDensities = Tabulate(chain.OwnHalves, (half, density) => density.Times(amideDensities[half.Root]), run);
    }

    public Candidates At(int position)
    {
        var pinnedRoot = rules?.SystemAt(position) ?? PlacementRules.NotPinned;
        if (pinnedRoot != PlacementRules.NotPinned)
        {
            return Pinned(position, pinnedRoot);
        }

        var site = SiteAt(position);
        return WeighBest(site, Rank(site));
    }

    private static double LinkGain(Reading reading)
    {
        var atoms = 0;
        for (var atom = 0; atom < LinkAtom.Count; atom++)
        {
            atoms += reading.Own.Has(atom) ? 1 : 0;
            atoms += reading.Previous.Has(atom) ? 1 : 0;
        }

        return Math.Pow(Selection.LinkGainPerAtom, atoms);
    }

    private double OddsCap(Root root, double amideDensity, GenericResidue generic)
    {
        var odds = chain.Length * amideDensity * root.Readings.Sum(reading => reading.GenericWeight(generic));
        return Math.Min(1, Selection.HighestRootOdds / odds);
    }

    /// <summary>Few positions differ in their model without the amide, so each table serves many.</summary>
    private Dictionary<ResidueModel, ByStructure[]> Tabulate(
        LinkHalf[] halves,
        Func<LinkHalf, ByStructure, ByStructure> adjust,
        RunContext run
    )
    {
        var models = Enumerable.Range(0, chain.Length + 1).Select(chain.Residues.Previous).Distinct().ToList();
        var tables = run.InParallel(models.Count, k =>
            Array.ConvertAll(halves, half => adjust(half, models[k].Split(Amide.Unseen, half.Shifts)))
        );
        return Enumerable.Range(0, models.Count).ToDictionary(k => models[k], k => tables[k]);
    }

    private Site SiteAt(int position) =>
        new(
            position,
            chain.Sequence.LetterAt(position - 1),
            chain.Sequence.LetterAt(position),
            chain.Settings.Gaps.Odds(chain.Sequence, position),
            previousDensities[chain.Residues.Previous(position)]
        );

    /// <summary>A state's factor at a site, given the density of its own half there.</summary>
    private double Weight(Site site, State state, in ByStructure ownDensity)
    {
        var prior = site.Odds * oddsCaps[state.Root] * state.Reading.WeightAt(site.PreviousType, site.Type);
        return prior * site.PreviousDensities[state.PreviousHalf].Dot(ownDensity);
    }

    /// <summary>The states that are allowed and plausible at a site, most promising first.</summary>
    private int[] Rank(Site site)
    {
        // The model of the residue before the next position is this residue's, without its amide.
        var ownDensities = roughOwnDensities[chain.Residues.Previous(site.Position + 1)];
        var guideFactors = chain.Settings.Guide?.RankFactorsAt(site.Position);
        var states = chain.States;
        var shortlist = new List<int>();
        var negatedRanks = new List<double>();
        for (var index = 0; index < states.Length; index++)
        {
            var state = states[index];
            var guideFactor = guideFactors?[state.Root] ?? 1;
            var rank = Weight(site, state, ownDensities[state.OwnHalf]) * linkGains[index] * guideFactor;
            if (rank > Selection.LeastRank && IsAllowed(site.Position, state))
            {
                shortlist.Add(index);
                negatedRanks.Add(-rank);
            }
        }

        var ranked = shortlist.ToArray();
        Array.Sort(negatedRanks.ToArray(), ranked);
        return ranked;
    }

    private bool IsAllowed(int position, State state) =>
        chain.Residues.Admits(position, chain.Roots[state.Root].Amide)
        && (rules is null || rules.Allows(position, state.Root, state.Reading.Own, state.Reading.Previous));

    private Candidates WeighBest(Site site, int[] ranked)
    {
        var usual = chain.Settings.Guide is null ? Selection.MostCandidates : Selection.MostGuidedCandidates;
        var most = run.OutOfTime() ? Selection.MostCandidatesAfterTimeLimit : usual;
        var model = chain.Residues.Own(site.Position);
        var readingsTried = new int[chain.Roots.Count];
        var ownDensities = new Dictionary<int, ByStructure>();
        var kept = new List<int>();
        var weights = new List<double>();
        for (var k = 0; k < ranked.Length && kept.Count < most; k++)
        {
            var state = chain.States[ranked[k]];
            if (readingsTried[state.Root] == Selection.MostReadingsPerRoot)
            {
                continue;
            }

            readingsTried[state.Root]++;
            if (!ownDensities.TryGetValue(state.OwnHalf, out var ownDensity))
            {
                ownDensity = model.Split(chain.Roots[state.Root].Amide, state.Reading.Own);
                ownDensities[state.OwnHalf] = ownDensity;
            }

            var weight = Weight(site, state, ownDensity);
            if (weight > Selection.LeastWeight)
            {
                kept.Add(ranked[k]);
                weights.Add(weight);
            }
        }

        return chain.ToCandidates([.. kept], [.. weights]);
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

    /// <summary>What the weights of all states at one position have in common.</summary>
    /// <param name="Odds">The prior odds of a root here, against a gap.</param>
    private sealed record Site(
        int Position,
        char PreviousType,
        char Type,
        double Odds,
        ByStructure[] PreviousDensities
    );
}
