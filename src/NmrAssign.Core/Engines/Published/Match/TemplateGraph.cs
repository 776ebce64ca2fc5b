using NmrAssign.Statistics;

namespace NmrAssign.Engines.Published.Match;

/// <summary>
/// The template graph of Volk et al. (2008), Figure 1: the sequence, with Z of each spin system at each position.
/// </summary>
internal sealed class TemplateGraph
{
    private readonly MatchInput input;
    private readonly SequenceScore score;

    public TemplateGraph(MatchInput input, Connectivity links, Sample sample)
    {
        this.input = input;
        score = new SequenceScore(input.Sequence, input.Systems, sample, AsPublished);
        Links = links;
        Length = input.Sequence.Length;
        SystemCount = input.Systems.Count;
        DegreesOfFreedom = [.. input.Systems.Select(score.DegreesOfFreedom)];
        BaseScores = [.. input.Systems.Select(score.BaseScore)];
        Pins = Collections.Make(Length, input.Rules.SystemAt);
        ActiveSystems = [.. Enumerable.Range(0, SystemCount).Where(IsActive)];
        Z = input.Run.InParallel(SystemCount, system => Collections.Make(Length, position => BestZ(system, position)));
    }

    public bool AsPublished => input.Settings.AsPublished;

    public int Length { get; }

    public int SystemCount { get; }

    public Connectivity Links { get; }

    /// <summary>G: the systems that connect to another, or that the user has fixed. The rest are deleted.</summary>
    public int[] ActiveSystems { get; }

    /// <summary>The system fixed at each position, or −1.</summary>
    public int[] Pins { get; }

    /// <summary>By system, then position; infinite where the system may not stand.</summary>
    public float[][] Z { get; }

    /// <summary>By system.</summary>
    public double[] DegreesOfFreedom { get; }

    /// <summary>By system: see <see cref="SequenceScore.BaseScore"/>.</summary>
    public double[] BaseScores { get; }

    /// <summary>What a system adds to the total score at a position, apart from its connectivities.</summary>
    public double ScoreAt(int system, int position) => BaseScores[system] - (Z[system][position] / 2);

    /// <summary>Z of a fragment whose first system stands at <paramref name="start"/>.</summary>
    public float FragmentZ(int[] systems, int start) => systems.Select((system, k) => Z[system][start + k]).Sum();

    /// <summary>The states that the user's knowledge allows at a position.</summary>
    public IEnumerable<(SpinState State, double Z)> AllowedStates(int system, int position)
    {
        var generic = input.Systems[system];
        foreach (var state in generic.States)
        {
            if (input.Rules.Allows(position, system, state.Reading.Own, state.Reading.Previous))
            {
                yield return (state, score.Z(generic, state, position, DegreesOfFreedom[system]));
            }
        }
    }

    private bool IsActive(int system) => !Links.IsIsolated(system) || input.Rules.PositionOf(system) >= 0;

    private bool MayStand(int system, int position)
    {
        if (Pins[position] == system)
        {
            return true;
        }

        var needsAmide = input.Systems[system].Given.H is not null;
        return !Links.IsIsolated(system) && (!needsAmide || input.Sequence.HasAmide(position));
    }

    private float BestZ(int system, int position)
    {
        if (!MayStand(system, position))
        {
            return float.PositiveInfinity;
        }

        var best = double.PositiveInfinity;
        foreach (var (_, z) in AllowedStates(system, position))
        {
            best = Math.Min(best, z);
        }

        return (float)best;
    }
}
