using NmrAssign.Proteins;
using NmrAssign.SpinSystems;
using NmrAssign.Statistics;
using NmrAssign.Steps.Linking;

namespace NmrAssign.Engines.Default.Backbone;

/// <summary>
/// The protein as a linear-chain factor graph, as in a hidden Markov model. Each position holds a <see cref="State"/>
/// or a gap, with a factor for how well its shifts fit the residue's type and one for its link to the position before.
/// </summary>
internal sealed class ChainModel
{
    public ChainModel(IReadOnlyList<Root> roots, ChainSettings settings, RunContext run)
    {
        Roots = roots;
        Settings = settings;

        var own = new Numbering<(int Root, LinkShifts Shifts)>();
        var previous = new Numbering<(int Root, LinkShifts Shifts)>();
        var states = new List<State>();
        for (var root = 0; root < roots.Count; root++)
        {
            for (var k = 0; k < roots[root].Readings.Length; k++)
            {
                var reading = roots[root].Readings[k];
                var ownHalf = own.NumberOf((root, reading.Own));
                var previousHalf = previous.NumberOf((root, reading.Previous));
                states.Add(new State(root, k, reading, ownHalf, previousHalf));
            }
        }

        States = [.. states];
        OwnHalves = [.. own.Items.Select(half => new LinkHalf(half.Root, half.Shifts, roots[half.Root].Amide))];
        PreviousHalves =
        [
            .. previous.Items.Select(half => new LinkHalf(half.Root, half.Shifts, roots[half.Root].PreviousAmide)),
        ];

        var selection = new CandidateSelection(this, run);
        Positions = run.InParallel(Length, selection.At);
        EdgesInto = run.InParallel(Length, FindEdges);
    }

    /// <summary>The same chain with only some of each position's candidates.</summary>
    public ChainModel(ChainModel whole, int[][] kept, RunContext run)
    {
        Roots = whole.Roots;
        Settings = whole.Settings;
        States = whole.States;
        OwnHalves = whole.OwnHalves;
        PreviousHalves = whole.PreviousHalves;
        Positions = run.InParallel(Length, position => Subset(whole.Positions[position], kept[position]));
        EdgesInto = run.InParallel(Length, FindEdges);
    }

    public IReadOnlyList<Root> Roots { get; }

    public ChainSettings Settings { get; }

    public SequenceModel Residues => Settings.Residues;

    public ProteinSequence Sequence => Residues.Sequence;

    public LinkModel Links => Settings.Links;

    public int Length => Sequence.Length;

    /// <summary>Every reading of every root.</summary>
    public State[] States { get; }

    /// <summary>The distinct things that the states show of their own residue.</summary>
    public LinkHalf[] OwnHalves { get; }

    /// <summary>The distinct things that the states show of the residue before.</summary>
    public LinkHalf[] PreviousHalves { get; }

    public Candidates[] Positions { get; }

    /// <summary>For each position, the links from the one before.</summary>
    public LinkEdges[] EdgesInto { get; }

    /// <summary>The factor on a gap at both a position and the one before it.</summary>
    public double GapRunFactor(int position) =>
        Sequence.HasAmide(position - 1) && Sequence.HasAmide(position) ? Settings.Gaps.RunBonus : 1;

    /// <summary>The factors of the link into a position that depend only on which atoms are seen.</summary>
    public MaskFactors MaskFactorsInto(int position) => Settings.SharedGaps.After(Sequence.LetterAt(position - 1));

    /// <summary>The halves from which the links into a position start.</summary>
    public LinkHalves OwnHalvesBefore(int position) => position == 0 ? LinkHalves.None : Positions[position - 1].Own;

    /// <summary>A zero for each candidate of each position.</summary>
    public T[][] NewCandidateTable<T>() => Array.ConvertAll(Positions, candidates => new T[candidates.Count]);

    /// <param name="answer">The state at each position.</param>
    public List<PlacedReading> Placed(int[] answer)
    {
        var placed = new List<PlacedReading>();
        for (var position = 0; position < Length; position++)
        {
            if (answer[position] != State.Gap)
            {
                var state = States[answer[position]];
                placed.Add(new PlacedReading(position, state.Root, Roots[state.Root].Amide, state.Reading));
            }
        }

        return placed;
    }

    public Candidates ToCandidates(int[] states, double[] weights)
    {
        var roots = Array.ConvertAll(states, state => States[state].Root);
        var own = LinkHalves.From(OwnHalves, Array.ConvertAll(states, state => States[state].OwnHalf));
        var previous = LinkHalves.From(PreviousHalves, Array.ConvertAll(states, state => States[state].PreviousHalf));
        return new Candidates(states, roots, weights, own, previous);
    }

    private Candidates Subset(Candidates all, int[] kept) =>
        ToCandidates(Array.ConvertAll(kept, k => all.States[k]), Array.ConvertAll(kept, k => all.Weights[k]));

    private LinkEdges FindEdges(int position) => new EdgeFinder(this, position).Find();
}
