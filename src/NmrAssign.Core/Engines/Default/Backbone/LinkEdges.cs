namespace NmrAssign.Engines.Default.Backbone;

/// <summary>
/// The links into one position, as a sparse matrix in compressed rows. Halves that have no atom in common, or do not
/// match, have only the factor that <see cref="MaskFactors"/> gives. That is not stored, since a missing shift matches
/// everything. An edge holds what a pair has beyond it.
/// </summary>
/// <param name="Starts">For each own half of the position before, its first edge; then the number of edges.</param>
/// <param name="Targets">For each edge, the previous half of this position that it leads to.</param>
internal sealed record LinkEdges(int[] Starts, int[] Targets, float[] Weights)
{
    /// <summary>Writes the weight from one own half to each previous half; 0 where there is no edge.</summary>
    public void CopyRow(int ownHalf, float[] row)
    {
        Array.Clear(row, 0, row.Length);
        for (var edge = Starts[ownHalf]; edge < Starts[ownHalf + 1]; edge++)
        {
            row[Targets[edge]] = Weights[edge];
        }
    }
}
