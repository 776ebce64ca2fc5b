using System.Numerics;

namespace NmrAssign.Proteins;

/// <summary>One chain of one model.</summary>
/// <param name="Letters">Its sequence in one-letter codes.</param>
/// <param name="Residues">Each residue's coordinates in ångström, by atom name.</param>
internal sealed record StructureChain(string Letters, IReadOnlyList<IReadOnlyDictionary<string, Vector3>> Residues)
{
    /// <summary>For each residue, the B column of its atoms; NaN where that is empty.</summary>
    public IReadOnlyList<double[]> BFactors { get; init; } = [];

    /// <summary>NaN in each coordinate where the atom or the residue is missing.</summary>
    public Vector3 this[int residue, string atom] =>
        residue >= 0 && residue < Residues.Count && Residues[residue].TryGetValue(atom, out var point)
            ? point
            : new Vector3(float.NaN);
}
