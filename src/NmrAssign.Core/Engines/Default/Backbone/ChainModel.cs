using NmrAssign.Constraints;
using NmrAssign.Proteins;
using NmrAssign.SpinSystems;
using NmrAssign.Steps.Linking;
using NmrAssign.Steps.Typing;

namespace NmrAssign.Engines.Default.Backbone;

/// <summary>A root read one way. <paramref name="Own"/> and <paramref name="Previous"/> number the distinct halves.</summary>
internal sealed record State(int Root, int ReadingIndex, Reading Reading, int Own, int Previous);

/// <summary>The states that may stand at one residue, with their factors. "Nothing seen" has the factor 1.</summary>
internal sealed record Candidates(int[] States, int[] Roots, double[] Weights, Halves Own, Halves Previous);

/// <summary>What an answer has at a position.</summary>
internal sealed record PlacedReading(int Position, Amide Amide, Reading Reading);

/// <summary>What the chain is built from, apart from the roots.</summary>
/// <param name="Contacts">For each root, the factor on each other root being its neighbour, where an NOE joins them.</param>
internal sealed record ChainSettings(
    SequenceModel Residues,
    LinkModel Links,
    GapModel Gaps,
    PlacementRules? Rules = null,
    Dictionary<int, double>?[]? Contacts = null
)
{
    public Guide? Guide { get; init; }

    public SharedGaps Missing { get; init; } = SharedGaps.Independent;
}

/// <summary>The protein as a chain over (root, reading) or "nothing seen" at each residue.</summary>
internal sealed class ChainModel
{
    private readonly ChainSettings settings;

    public ChainModel(IReadOnlyList<Root> roots, ChainSettings settings, RunContext run)
    {
        (Roots, this.settings) = (roots, settings);
        var ownHalves = new Dictionary<(int Root, LinkShifts Shifts), int>();
        var previousHalves = new Dictionary<(int Root, LinkShifts Shifts), int>();
        States =
        [
            .. roots.SelectMany(
                (root, r) =>
                    root.Readings.Select(
                        (reading, k) =>
                            new State(
                                r,
                                k,
                                reading,
                                ownHalves.GetOrAdd((r, reading.Own), _ => ownHalves.Count),
                                previousHalves.GetOrAdd((r, reading.Previous), _ => previousHalves.Count)
                            )
                    )
            ),
        ];
        OwnHalves =
        [
            .. ownHalves
                .OrderBy(half => half.Value)
                .Select(half => Half.Of(half.Key.Root, half.Key.Shifts, roots[half.Key.Root].Amide)),
        ];
        PreviousHalves =
        [
            .. previousHalves
                .OrderBy(half => half.Value)
                .Select(half => Half.Of(half.Key.Root, half.Key.Shifts, roots[half.Key.Root].PreviousAmide)),
        ];

        var selection = new CandidateSelection(this, run);
        (Positions, LinksInto) = Build(selection.At, run);
    }

    /// <summary>The same chain with only some of each position's candidates.</summary>
    public ChainModel(ChainModel whole, int[][] kept, RunContext run)
    {
        (Roots, settings, States, OwnHalves, PreviousHalves) = (
            whole.Roots,
            whole.settings,
            whole.States,
            whole.OwnHalves,
            whole.PreviousHalves
        );
        (Positions, LinksInto) = Build(
            at =>
                (
                    Array.ConvertAll(kept[at], k => whole.Positions[at].States[k]),
                    Array.ConvertAll(kept[at], k => whole.Positions[at].Weights[k])
                ),
            run
        );
    }

    public IReadOnlyList<Root> Roots { get; }

    public SequenceModel Residues => settings.Residues;

    public LinkModel Links => settings.Links;

    public GapModel Gaps => settings.Gaps;

    public PlacementRules? Rules => settings.Rules;

    public Dictionary<int, double>?[]? Contacts => settings.Contacts;

    public Guide? Guide => settings.Guide;

    public State[] States { get; }

    public Half[] OwnHalves { get; }

    public Half[] PreviousHalves { get; }

    public Candidates[] Positions { get; }

    public ChainLinks[] LinksInto { get; }

    public int Length => Residues.Sequence.Length;

    /// <summary>The factor on nothing being seen at a position and at the one before it.</summary>
    public double GapRun(int position) =>
        Residues.Sequence.HasAmide(position - 1) && Residues.Sequence.HasAmide(position) ? Gaps.RunBonus : 1;

    /// <param name="answer">The state at each position, or -1.</param>
    public List<PlacedReading> Placed(int[] answer) =>
        [
            .. Enumerable
                .Range(0, Length)
                .Where(position => answer[position] >= 0)
                .Select(position => new PlacedReading(
                    position,
                    Roots[States[answer[position]].Root].Amide,
                    States[answer[position]].Reading
                )),
        ];

    /// <summary>The factors of the link into a position for pairs of halves without an edge.</summary>
    public MaskFactors Unlinked(int position) => settings.Missing.After(Residues.Sequence.LetterAt(position - 1));

    private (Candidates[], ChainLinks[]) Build(Func<int, (int[] States, double[] Weights)> candidatesAt, RunContext run)
    {
        var positions = run.InParallel(Length, position =>
        {
            var (states, weights) = candidatesAt(position);
            return new Candidates(
                states,
                [.. states.Select(state => States[state].Root)],
                weights,
                Group(states, OwnHalves, state => state.Own),
                Group(states, PreviousHalves, state => state.Previous)
            );
        });
        return (
            positions,
            run.InParallel(Length, position => new ChainLinks(
                this,
                position,
                position == 0 ? Halves.None : positions[position - 1].Own,
                positions[position].Previous
            ))
        );
    }

    private Halves Group(int[] states, Half[] all, Func<State, int> halfOf)
    {
        var numbers = new Dictionary<int, int>();
        var distinct = new List<Half>();
        var local = Collections.Make(states.Length, k =>
        {
            var half = halfOf(States[states[k]]);
            if (!numbers.TryGetValue(half, out var number))
            {
                numbers[half] = number = distinct.Count;
                distinct.Add(all[half]);
            }

            return number;
        });
        return new Halves([.. distinct], local);
    }
}
