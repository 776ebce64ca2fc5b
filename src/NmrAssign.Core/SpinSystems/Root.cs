using NmrAssign.Proteins;

namespace NmrAssign.SpinSystems;

/// <summary>A candidate backbone amide with the readings that stay open, likeliest first.</summary>
/// <param name="BackboneProbability">That it is a residue of the main form, before the sequence is consulted.</param>
/// <param name="SideChainProbability">That it is an N-H group of a side chain.</param>
internal sealed record Root(Amide Amide, Reading[] Readings, double BackboneProbability, double SideChainProbability)
{
    /// <summary>The amide of the residue before, which only high-dimensional experiments show.</summary>
    public Amide PreviousAmide { get; init; } = Amide.Unseen;
}
