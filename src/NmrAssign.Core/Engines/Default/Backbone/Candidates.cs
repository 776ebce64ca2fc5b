namespace NmrAssign.Engines.Default.Backbone;

/// <summary>The states that may stand at one position. The arrays have an item for each candidate.</summary>
internal sealed class Candidates
{
    public Candidates(int[] states, int[] roots, double[] weights, LinkHalves own, LinkHalves previous)
    {
        States = states;
        Roots = roots;
        Weights = weights;
        Own = own;
        Previous = previous;
        var scale = 1 / weights.Append(1).Max();
        ScaledWeights = Array.ConvertAll(weights, weight => (float)(weight * scale));
        ScaledGapWeight = (float)scale;
    }

    public int[] States { get; }

    public int[] Roots { get; }

    /// <summary>The factor of each candidate, where a gap has the factor 1.</summary>
    public double[] Weights { get; }

    /// <summary>The same where the highest is 1, so that a pin's weight does not overflow single precision.</summary>
    public float[] ScaledWeights { get; }

    public float ScaledGapWeight { get; }

    public LinkHalves Own { get; }

    public LinkHalves Previous { get; }

    public int Count => States.Length;
}
