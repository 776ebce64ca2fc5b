namespace NmrAssign.Engines.Default.AllAtom;

/// <summary>Standard Gumbel noise. The highest of scores with it added is a draw from their softmax.</summary>
internal static class Gumbel
{
    private const int Size = 1024;

    /// <summary>A table spares the inner loops two logarithms a draw.</summary>
    private static readonly double[] Quantiles = Collections.Make(Size, k => -Math.Log(-Math.Log((k + 0.5) / Size)));

    public static double Draw(Random random) => Quantiles[random.IndexBelow(Size)];
}
