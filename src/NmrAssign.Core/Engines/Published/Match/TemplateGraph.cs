using NmrAssign.Constraints;

namespace NmrAssign.Engines.Published.Match;

/// <summary>The sequence as sockets for the spin systems (Volk et al. 2008, Figure 1): Z of each system at each position.</summary>
internal sealed class TemplateGraph
{
    private readonly IReadOnlyList<GenericSpinSystem> systems;
    private readonly SequenceScore score;
    private readonly PlacementRules rules;

    public TemplateGraph(
        ProteinSequence sequence,
        IReadOnlyList<GenericSpinSystem> systems,
        Connectivity links,
        SequenceScore score,
        PlacementRules rules,
        RunContext run
    )
    {
        (this.systems, this.score, this.rules, Links, Length) = (systems, score, rules, links, sequence.Length);
        Freedom = [.. systems.Select(score.Freedom)];
        Worth = [.. systems.Select(score.Worth)];
        Pins = Collections.Make(Length, rules.SystemAt);
        Active =
        [
            .. Enumerable
                .Range(0, systems.Count)
                .Where(system => !links.IsIsolated(system) || rules.PositionOf(system) >= 0),
        ];
        Z = run.InParallel(systems.Count, system =>
            Collections.Make(Length, position =>
                Pins[position] == system
                || (!links.IsIsolated(system) && (sequence.HasAmide(position) || systems[system].System.H is null))
                    ? (float)
                        States(system, position)
                            .Select(option => option.Z)
                            .DefaultIfEmpty(double.PositiveInfinity)
                            .Min()
                    : float.PositiveInfinity
            )
        );
    }

    public int Length { get; }

    public Connectivity Links { get; }

    /// <summary>G: the systems that connect to another, or that the user has fixed. The rest are deleted.</summary>
    public int[] Active { get; }

    /// <summary>The system fixed at each position, or −1.</summary>
    public int[] Pins { get; }

    /// <summary>By system, then position; infinite where the system may not stand.</summary>
    public float[][] Z { get; }

    public double[] Freedom { get; }

    public double[] Worth { get; }

    /// <summary>What a system adds to the total score at a position, apart from its connectivities.</summary>
    public double Gain(int system, int position) => Worth[system] - (Z[system][position] / 2);

    /// <summary>The states that the user's knowledge allows at a position.</summary>
    public IEnumerable<(SpinState State, double Z)> States(int system, int position) =>
        systems[system]
            .States.Where(state => rules.Allows(position, system, state.Reading.Own, state.Reading.Previous))
            .Select(state => (state, score.Z(systems[system], state, position, Freedom[system])));
}
