namespace NmrAssign.Engines.Published.Gana;

/// <summary>
/// The fitness function of Lin et al. (2005): the sum of the linking scores LS of all residues.
/// Neighbours that share no atom score 0, since nothing speaks against them; as published they are unconnected.
/// </summary>
internal static class Fitness
{
    /// <summary>The score of a link between neighbours whose shifts differ by more than the thresholds.</summary>
    public const int Unconnected = -3;

    /// <summary>The linking score of a group between two empty residues.</summary>
    public const int LoneGroup = 1;

    /// <summary>A link counts in the linking scores of both its residues.</summary>
    public const int ResiduesPerLink = 2;

    /// <summary>From this distance on, in ppm, a link has the lowest score.</summary>
    public const double LowestGrade = 0.7;

    /// <summary>S_L or S_R for a distance D in ppm, in the paper's grades.</summary>
    public static int OfDistance(double distance) =>
        distance switch
        {
            double.NaN => 0,
            double.PositiveInfinity => Unconnected,
            < 0.1 => 5,
            < 0.3 => 4,
            < 0.5 => 3,
            < LowestGrade => 2,
            _ => 1,
        };

    public static int Of(int[] genes, AdjacencyLists links)
    {
        var total = 0;
        var previous = Gene.Empty;
        for (var position = 0; position < genes.Length; position++)
        {
            var gene = genes[position];
            if (Gene.IsGroup(gene))
            {
                if (Gene.IsGroup(previous))
                {
                    total += ResiduesPerLink * links.Score(previous, gene);
                }
                else if (!Gene.IsGroup(Gene.At(genes, position + 1)))
                {
                    total += LoneGroup;
                }
            }

            previous = gene;
        }

        return total;
    }
}
