namespace NmrAssign.Engines.Default.Backbone;

/// <summary>The states that may stand at one position. The arrays have an item for each candidate.</summary>
/// <param name="Weights">The factor of each candidate, where a gap has the factor 1.</param>
internal sealed record Candidates(int[] States, int[] Roots, double[] Weights, LinkHalves Own, LinkHalves Previous)
{
    public int Count => States.Length;
}
