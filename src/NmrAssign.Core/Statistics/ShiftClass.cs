using NmrAssign.Proteins;

namespace NmrAssign.Statistics;

/// <summary>The distribution of the backbone shifts of one residue type in one secondary structure.</summary>
/// <param name="Structure">A <see cref="StructureCode"/>.</param>
/// <param name="Share">Of the type's residues in folded proteins; 0 for the random coil.</param>
/// <param name="Centre">In ppm, by <see cref="BackboneVector"/>.</param>
internal sealed record ShiftClass(char Structure, double Share, double[] Centre, ShiftShape Shape);
