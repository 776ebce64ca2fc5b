namespace NmrAssign.Engines.Default.Backbone;

/// <summary>Assignments drawn from the posterior. A probability is a frequency among them.</summary>
/// <param name="Samples">Each holds the state at every position, or <see cref="State.Gap"/>.</param>
internal sealed record Posterior(IReadOnlyList<int[]> Samples)
{
    /// <summary>The log odds of the best of the chains' last samples against an empty assignment.</summary>
    public double LogOdds { get; init; }

    /// <summary>The states seen at a position with their probabilities, likeliest first.</summary>
    public List<(int State, double Probability)> At(int position) =>
        Samples
            .GroupBy(states => states[position])
            .Where(alike => alike.Key != State.Gap)
            .Select(alike => (State: alike.Key, Probability: Frequency(alike)))
            .OrderByDescending(item => item.Probability)
            .ThenBy(item => item.State)
            .ToList();

    /// <summary>The roots seen at a position, each in its likeliest state, likeliest first.</summary>
    public List<(State State, double Probability)> RootsAt(int position, ChainModel chain) =>
        At(position)
            .Select(item => (State: chain.States[item.State], item.Probability))
            .GroupBy(item => item.State.Root)
            .Select(readings => (readings.First().State, Probability: readings.Sum(item => item.Probability)))
            .OrderByDescending(item => item.Probability)
            .ToList();

    /// <summary>The pairs of states seen at a position and the next, gaps included.</summary>
    public IEnumerable<StatePair> PairsAt(int position) =>
        Samples
            .GroupBy(states => (Here: states[position], Next: StateAfter(states, position)))
            .Select(alike => new StatePair(alike.Key.Here, alike.Key.Next, Frequency(alike)));

    private static int StateAfter(int[] states, int position) =>
        position + 1 < states.Length ? states[position + 1] : State.Gap;

    private double Frequency(IEnumerable<int[]> some) => some.Count() / (double)Samples.Count;

    /// <summary>The states at a position and the next, and the probability that they stand there together.</summary>
    public readonly record struct StatePair(int Here, int Next, double Probability);
}
