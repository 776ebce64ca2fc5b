using NmrAssign.Proteins;
using NmrAssign.Results;
using NmrAssign.SpinSystems.Strips;
using NmrAssign.Statistics;
using static NmrAssign.Engines.Default.Backbone.BackboneTuning;

namespace NmrAssign.Engines.Default.Backbone;

/// <summary>Turns posterior samples into one call for each residue, with its probability and alternatives.</summary>
internal sealed class PosteriorCalls
{
    private readonly ChainModel chain;
    private readonly PricedChain priced;
    private readonly Posterior posterior;
    private readonly IRootSource source;

    /// <summary>The factor on every probability, since a finite run cannot show certainty.</summary>
    private readonly double finiteRunFactor;

    /// <summary>For each position, likeliest first.</summary>
    private readonly List<PossibleCall>[] possible;

    /// <summary>For each position; null where it is left open.</summary>
    private readonly PossibleCall?[] calls;

    public PosteriorCalls(ChainSolution solution, IRootSource source)
    {
        chain = solution.Chain;
        priced = solution.Priced;
        posterior = solution.Posterior;
        this.source = source;
        finiteRunFactor = posterior.Samples.Count / (posterior.Samples.Count + 1.0);
        possible = Collections.Make(chain.Length, PossibleCallsAt);
        calls = ChooseCalls();
    }

    public Assignment Report(AssignmentBuilder builder)
    {
        var doubts = new Doubts(chain, possible, calls);
        for (var position = 0; position < chain.Length; position++)
        {
            var call = calls[position];
            if (call is not null)
            {
                builder.Place(position, new Placement(ToSpinSystem(call), Probability(call)));
            }

            builder.Suggest(position, Alternatives(position));
            var isReliable = call is not null && Probability(call) >= ChemicalShift.ReliableProbability;
            if (chain.Sequence.HasAmide(position) && !isReliable)
            {
                builder.Explain(position, doubts.At(position));
            }
        }

        var pairs = Collections.Make(chain.Length, position => posterior.PairsAt(position).ToList());
        return builder.Build(Unassigned(), chain.Residues.Sample.Offset, chain.Links, (position, atom, shift) =>
            AtomProbability(position, pairs[position], atom, shift)
        );
    }

    /// <summary>
    /// In a crowded problem all Markov chains may stick to one wrong place. The priced solution cannot stick, so a call
    /// is discounted as far as that does not support it.
    /// </summary>
    private static double SupportFactor(double support) => 1 - (Calling.StuckRate * Numbers.Square(1 - support));

    private List<PossibleCall> PossibleCallsAt(int position)
    {
        var sampled = posterior
            .At(position)
            .Select(item => (State: chain.States[item.State], item.Probability))
            .GroupBy(item => item.State.Root)
            .Select(readings => (readings.First().State, Probability: readings.Sum(item => item.Probability)))
            .OrderByDescending(item => item.Probability)
            .ToList();
        var support = PricedSupport(position, sampled.ConvertAll(item => item.State.Root));

        var found = new List<PossibleCall>();
        foreach (var (state, probability) in sampled)
        {
            var sameAmide = sampled.Where(other => IsSameAmide(state.Root, other.State.Root));
            var amideProbability = sameAmide.Sum(other => other.Probability);
            var supportFactor = SupportFactor(support[state.Root]);
            found.Add(new PossibleCall(position, state, probability, amideProbability, supportFactor));
        }

        return found;
    }

    /// <summary>For each of some roots, the probability of its amide at a position in the priced solution.</summary>
    private Dictionary<int, double> PricedSupport(int position, List<int> roots)
    {
        var candidateRoots = chain.Positions[position].Roots;
        var supportedBy = candidateRoots
            .Distinct()
            .ToDictionary(other => other, other => roots.FindAll(root => IsSameAmide(root, other)));
        var support = roots.ToDictionary(root => root, _ => 0.0);
        for (var k = 0; k < candidateRoots.Length; k++)
        {
            foreach (var root in supportedBy[candidateRoots[k]])
            {
                support[root] += priced.Marginals[position][k];
            }
        }

        return support;
    }

    private bool IsSameAmide(int first, int second) =>
        first == second || Strip.Overlap(chain.Roots[first].Amide, chain.Roots[second].Amide, Calling.SameAmideWidths);

    /// <summary>A greedy matching of positions and roots, surest first.</summary>
    private PossibleCall?[] ChooseCalls()
    {
        var surestFirst = possible
            .SelectMany(atPosition => atPosition)
            .Where(call => Probability(call) >= Calling.LeastCalledProbability)
            .OrderByDescending(call => call.AmideProbability)
            .ThenByDescending(call => call.RootProbability);
        var chosen = new PossibleCall?[chain.Length];
        var isTaken = new bool[chain.Roots.Count];
        foreach (var call in surestFirst)
        {
            if (chosen[call.Position] is null && !isTaken[call.Root])
            {
                chosen[call.Position] = call;
                isTaken[call.Root] = true;
            }
        }

        return chosen;
    }

    private double Probability(PossibleCall call) => finiteRunFactor * call.SupportFactor * call.AmideProbability;

    private SpinSystem ToSpinSystem(PossibleCall call) => source.ToSpinSystem(call.Root, call.State.ReadingIndex);

    private IEnumerable<ResidueAlternative> Alternatives(int position) =>
        possible[position]
            .Where(other => other != calls[position] && other.RootProbability >= Calling.LeastListedProbability)
            .Select(other => new ResidueAlternative(ToSpinSystem(other), finiteRunFactor * other.RootProbability));

    private IEnumerable<SpinSystem> Unassigned()
    {
        var called = calls.OfType<PossibleCall>().Select(call => call.Root);
        var leftOver = Enumerable.Range(0, chain.Roots.Count).Except(called);
        return leftOver.Select(root => source.ToSpinSystem(root, reading: 0));
    }

    /// <summary>The share of the samples in which the residue's own root or the next one shows this shift.</summary>
    private double AtomProbability(int position, List<Posterior.StatePair> pairs, int atom, double shift)
    {
        var witness = calls[position] ?? calls.ElementAtOrDefault(position + 1);
        var share = pairs.Where(pair => Shows(pair, atom, shift)).Sum(pair => pair.Probability);
        return finiteRunFactor * (witness?.SupportFactor ?? 1) * share;
    }

    private bool Shows(Posterior.StatePair pair, int atom, double shift)
    {
        var own = pair.Here == State.Gap ? LinkShifts.None : chain.States[pair.Here].Reading.Own;
        var seenByNext = pair.Next == State.Gap ? LinkShifts.None : chain.States[pair.Next].Reading.Previous;
        var tolerance = AtomScales.Tolerance(LinkAtom.Names[atom][0]);
        return Math.Abs(own[atom] - shift) <= tolerance || Math.Abs(seenByNext[atom] - shift) <= tolerance;
    }
}
