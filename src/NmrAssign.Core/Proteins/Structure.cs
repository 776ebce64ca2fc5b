using System.Numerics;

namespace NmrAssign.Proteins;

/// <summary>The chains of a structure file's first model.</summary>
internal sealed record Structure(string Path, IReadOnlyList<StructureChain> Chains);

/// <summary>One chain of one model.</summary>
/// <param name="Letters">Its sequence in one-letter codes.</param>
/// <param name="Residues">Each residue's coordinates in ångström, by atom name.</param>
internal sealed record StructureChain(string Letters, IReadOnlyList<IReadOnlyDictionary<string, Vector3>> Residues);
