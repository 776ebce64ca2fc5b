using NmrAssign.Proteins;
using NmrAssign.Results;
using NmrAssign.SpinSystems;
using NmrAssign.SpinSystems.Strips;
using NmrAssign.Statistics;
using static NmrAssign.Engines.Default.Backbone.BackboneTuning;

namespace NmrAssign.Engines.Default.Backbone;

/// <summary>Turns posterior samples into one call for each residue, with its probability and alternatives.</summary>
internal sealed class PosteriorCalls
{
    private readonly ChainModel chain;
    private readonly Posterior posterior;
    private readonly IRootSource source;

    /// <summary>The factor on every probability, since a finite run cannot show certainty.</summary>
    private readonly double finiteRunFactor;

    /// <summary>For each position, that factor times the probability that the sequence is right there.</summary>
    private readonly double[] ceilings;

    /// <summary>For each position, likeliest first.</summary>
    private readonly List<PossibleCall>[] possible;

    /// <summary>For each position; null where it is left open.</summary>
    private readonly PossibleCall?[] calls;

    /// <param name="sequenceFit">For each position, the probability that the sequence is right there.</param>
    public PosteriorCalls(ChainSolution solution, IRootSource source, double[] sequenceFit)
    {
        chain = solution.Chain;
        posterior = solution.Posterior;
        this.source = source;
        finiteRunFactor = posterior.Samples.Count / (posterior.Samples.Count + 1.0);
        ceilings = Array.ConvertAll(sequenceFit, fit => fit * finiteRunFactor);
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
                var isSequenceInDoubt = ceilings[position] < ChemicalShift.ReliableProbability * finiteRunFactor;
                builder.Explain(position, isSequenceInDoubt ? "The sequence may be wrong here." : doubts.At(position));
            }
        }

        var pairs = Collections.Make(chain.Length, position => posterior.PairsAt(position).ToList());
        return builder.Build(Unassigned(), chain.Residues.Sample.Offset, chain.Links, (position, atom, shift) =>
            AtomProbability(position, pairs[position], atom, shift)
        );
    }

    private List<PossibleCall> PossibleCallsAt(int position)
    {
        var sampled = posterior.RootsAt(position, chain);
        var found = new List<PossibleCall>();
        foreach (var (state, probability) in sampled)
        {
            var sameAmide = sampled.Where(other => IsSameAmide(state.Root, other.State.Root));
            var amideProbability = sameAmide.Sum(other => other.Probability);
            found.Add(new PossibleCall(position, state, probability, amideProbability));
        }

        return found;
    }

    private bool IsSameAmide(int first, int second) =>
        first == second || Strip.Overlap(chain.Roots[first].Amide, chain.Roots[second].Amide, Calling.SameAmideWidths);

    /// <summary>A greedy matching of positions and roots, surest first.</summary>
    private PossibleCall?[] ChooseCalls()
    {
        var surestFirst = possible
            .SelectMany(atPosition => atPosition)
            .Where(call => call.AmideProbability >= Calling.LeastCalledProbability)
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

    private double Probability(PossibleCall call) => ceilings[call.Position] * call.AmideProbability;

    private SpinSystem ToSpinSystem(PossibleCall call) => source.ToSpinSystem(call.Root, call.State.ReadingIndex);

    private IEnumerable<ResidueAlternative> Alternatives(int position) =>
        possible[position]
            .Where(other => other != calls[position] && other.RootProbability >= Calling.LeastListedProbability)
            .Select(other => new ResidueAlternative(ToSpinSystem(other), ceilings[position] * other.RootProbability));

    private IEnumerable<SpinSystem> Unassigned()
    {
        var called = calls.OfType<PossibleCall>().Select(call => call.Root);
        var leftOver = Enumerable.Range(0, chain.Roots.Count).Except(called);
        var takenPeaks = calls.OfType<PossibleCall>().SelectMany(call => call.State.Reading.Peaks);
        var taken = takenPeaks.Select(use => use.Peak).ToHashSet();
        int TakenPeaks(Reading reading) => reading.Peaks.Count(use => taken.Contains(use.Peak));
        bool IsFree(Reading reading) => 2 * TakenPeaks(reading) <= reading.Peaks.Length;

        foreach (var root in leftOver)
        {
            // A root whose every reading repeats the peaks of a placed one is no further amide.
            var reading = Array.FindIndex(chain.Roots[root].Readings, IsFree);
            if (reading >= 0)
            {
                yield return source.ToSpinSystem(root, reading);
            }
        }
    }

    /// <summary>The share of the samples in which the residue's own root or the next one shows this shift.</summary>
    private double AtomProbability(int position, List<Posterior.StatePair> pairs, int atom, double shift)
    {
        var share = pairs.Where(pair => Shows(pair, atom, shift)).Sum(pair => pair.Probability);
        return ceilings[position] * share;
    }

    private bool Shows(Posterior.StatePair pair, int atom, double shift)
    {
        var own = pair.Here == State.Gap ? LinkShifts.None : chain.States[pair.Here].Reading.Own;
        var seenByNext = pair.Next == State.Gap ? LinkShifts.None : chain.States[pair.Next].Reading.Previous;
        var tolerance = AtomScales.Tolerance(LinkAtom.Names[atom][0]);
        return Math.Abs(own[atom] - shift) <= tolerance || Math.Abs(seenByNext[atom] - shift) <= tolerance;
    }
}
