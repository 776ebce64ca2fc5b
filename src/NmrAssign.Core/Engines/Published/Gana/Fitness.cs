namespace NmrAssign.Engines.Published.Gana;

/// <summary>
/// The fitness function of Lin et al. (2005): every link counts for both of its residues.
/// Deviation: neighbours that share no atom score 0, not <see cref="Broken"/>, because nothing speaks against them.
/// </summary>
internal static class Fitness
{
    public const int Broken = -3;
    public const int Alone = 1;

    /// <summary>S_L or S_R.</summary>
    public static int OfDistance(double distance) =>
        distance switch
        {
            double.NaN => 0,
            double.PositiveInfinity => Broken,
            < 0.1 => 5,
            < 0.3 => 4,
            < 0.5 => 3,
            < 0.7 => 2,
            _ => 1,
        };

    public static int Of(int[] genes, AdjacencyLists links)
    {
        var total = 0;
        for (var i = 0; i < genes.Length; i++)
        {
            if (genes[i] >= 0)
            {
                total +=
                    i > 0 && genes[i - 1] >= 0 ? 2 * links.Score(genes[i - 1], genes[i])
                    : i + 1 < genes.Length && genes[i + 1] >= 0 ? 0
                    : Alone;
            }
        }

        return total;
    }
}
