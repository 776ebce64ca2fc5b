namespace NmrAssign.Engines.Default.Backbone;

/// <summary>A root that some samples have at a position.</summary>
/// <param name="State">The root in its likeliest reading there.</param>
/// <param name="RootProbability">The share of the samples that have the root there, in any reading.</param>
/// <param name="AmideProbability">The same for it and all roots that give the same answer for H and N.</param>
internal sealed record PossibleCall(int Position, State State, double RootProbability, double AmideProbability)
{
    public int Root => State.Root;
}
