using NmrAssign.Proteins;
using NmrAssign.Statistics;
using static NmrAssign.Engines.Default.Backbone.BackboneTuning;

namespace NmrAssign.Engines.Default.Backbone;

/// <summary>
/// Orders the states at each position by what good links could make of them. Every state is tried at every position,
/// so a rank is a rough product of three tabulated factors: for the root, and for each of the state's halves.
/// </summary>
internal sealed class CandidateRanking
{
    private readonly ChainModel chain;
    private readonly double[] rootFactors;
    private readonly Side own;
    private readonly Side previous;

    /// <summary>The states, laid out for a quick scan.</summary>
    private readonly FlatState[] states;

    /// <param name="rootFactors">For each root, the factor on its weights.</param>
    public CandidateRanking(ChainModel chain, double[] rootFactors, RunContext run)
    {
        this.chain = chain;
        this.rootFactors = rootFactors;
        var models = Enumerable.Range(0, chain.Length + 1).Select(chain.Residues.RoughPrevious).Distinct().ToList();
        own = new Side(chain.OwnHalves, models, run);
        previous = new Side(chain.PreviousHalves, models, run);
        states = Array.ConvertAll(chain.States, FlatState.Of);
    }

    /// <summary>About so many of the states that are allowed and plausible, most promising first.</summary>
    public int[] BestAt(int position, int count)
    {
        var byRoot = RootFactorsAt(position);
        var byOwn = OwnFactorsAt(position);
        var byPrevious = PreviousFactorsAt(position);
        var isGlycine = chain.Sequence.LetterAt(position) == AminoAcids.Glycine;
        var isAfterGlycine = chain.Sequence.LetterAt(position - 1) == AminoAcids.Glycine;
        var best = new TopList(count, Selection.LeastRank);
        for (var index = 0; index < states.Length; index++)
        {
            var state = states[index];
            var rank = state.Weight * byRoot[state.Root] * byOwn[state.OwnHalf] * byPrevious[state.PreviousHalf];
            rank *= isGlycine ? state.OwnGlycineBonus : 1;
            rank *= isAfterGlycine ? state.PreviousGlycineBonus : 1;
            if (rank > best.Threshold && IsAllowed(position, index))
            {
                best.Add(index, rank);
            }
        }

        return best.HighestFirst();
    }

    private bool IsAllowed(int position, int index)
    {
        var state = chain.States[index];
        return chain.Settings.Rules?.Allows(position, state.Root, state.Reading.Own, state.Reading.Previous) ?? true;
    }

    private double[] RootFactorsAt(int position)
    {
        var odds = chain.Settings.Gaps.Odds(chain.Sequence, position);
        var model = chain.Residues.Own(position);
        var factors = chain.Settings.Guide?.RankFactorsAt(position) ?? Collections.Make(chain.Roots.Count, _ => 1.0);
        for (var root = 0; root < factors.Length; root++)
        {
            var amide = chain.Roots[root].Amide;
            var density = chain.Residues.Admits(position, amide) ? model.Density(amide, LinkShifts.None) : 0;
            factors[root] *= odds * rootFactors[root] * density;
        }

        return factors;
    }

    private float[] OwnFactorsAt(int position)
    {
        var factors = own.Factors(chain.Residues.RoughPrevious(position + 1));
        foreach (var (reading, probability) in chain.Settings.Guide?.ReadingsAt(position + 1) ?? [])
        {
            AddLinkGains(factors, own, position + 1, reading.Previous, probability);
        }

        return factors;
    }

    private float[] PreviousFactorsAt(int position)
    {
        var factors = previous.Factors(chain.Residues.RoughPrevious(position));
        foreach (var (reading, probability) in chain.Settings.Guide?.ReadingsAt(position - 1) ?? [])
        {
            AddLinkGains(factors, previous, position, reading.Own, probability);
        }

        return factors;
    }

    /// <summary>A half that matches a probable neighbour deserves a try, however odd its shifts are there.</summary>
    /// <param name="link">The position into which the link leads.</param>
    private void AddLinkGains(float[] factors, Side side, int link, LinkShifts neighbour, double probability)
    {
        var alphaGate = Guidance.LinkGateInScales * chain.Links.Scale(LinkAtom.CA);
        var betaGate = Guidance.LinkGateInScales * chain.Links.Scale(LinkAtom.CB);
        var model = chain.Residues.RoughPrevious(link);
        var densities = side.Densities[model];
        var chances = new double[LinkAtom.MaskCount];
        for (var half = 0; half < factors.Length; half++)
        {
            // A missing shift is NaN, and so is never outside the gate.
            ref var shifts = ref side.Shifts[half];
            if (Math.Abs(shifts.CA - neighbour.CA) > alphaGate || Math.Abs(shifts.CB - neighbour.CB) > betaGate)
            {
                continue;
            }

            var shared = shifts.Mask & neighbour.Mask;
            if (chances[shared] == 0)
            {
                chances[shared] = Guidance.LeastChanceDensity + model.Density(neighbour.Only(shared));
            }

            var ratio = chain.Links.Density(shifts, neighbour) / chances[shared];
            factors[half] += (float)(densities[half] * probability * ratio);
        }
    }

    private readonly record struct FlatState(
        int Root,
        int OwnHalf,
        int PreviousHalf,
        double Weight,
        float OwnGlycineBonus,
        float PreviousGlycineBonus
    )
    {
        public static FlatState Of(State state) =>
            new(
                state.Root,
                state.OwnHalf,
                state.PreviousHalf,
                state.Reading.Weight,
                (float)state.Reading.OwnGlycineBonus,
                (float)state.Reading.PreviousGlycineBonus
            );
    }

    /// <summary>All own halves, or all previous ones.</summary>
    private sealed class Side
    {
        /// <summary>For each half, about what its link would add if all its atoms matched.</summary>
        private readonly float[] hopedGains;

        public Side(LinkHalf[] halves, List<ResidueModel> models, RunContext run)
        {
            Shifts = Array.ConvertAll(halves, half => half.Shifts);
            hopedGains = Array.ConvertAll(Shifts, HopedGain);
            var tables = run.InParallel(models.Count, k =>
                Array.ConvertAll(Shifts, shifts => (float)models[k].Density(shifts))
            );
            Densities = Enumerable.Range(0, models.Count).ToDictionary(k => models[k], k => tables[k]);
        }

        public LinkShifts[] Shifts { get; }

        /// <summary>For each model, the density of each half.</summary>
        public Dictionary<ResidueModel, float[]> Densities { get; }

        public float[] Factors(ResidueModel model)
        {
            float[] factors = [.. Densities[model]];
            for (var half = 0; half < factors.Length; half++)
            {
                factors[half] *= hopedGains[half];
            }

            return factors;
        }

        private static float HopedGain(LinkShifts shifts) =>
            (float)Math.Pow(Selection.LinkGainPerAtom, Enumerable.Range(0, LinkAtom.Count).Count(shifts.Has));
    }
}
