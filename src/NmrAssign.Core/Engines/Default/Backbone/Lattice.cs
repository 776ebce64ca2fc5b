namespace NmrAssign.Engines.Default.Backbone;

/// <summary>The chain cut down to the options that are still plausible, small enough to sample exactly.</summary>
/// <param name="ContestedPeaks">For each state, those of its peaks that a state of another root claims too.</param>
internal sealed record Lattice(Column[] Columns, int RootCount, int[][] ContestedPeaks)
{
    public int Length => Columns.Length;
}
