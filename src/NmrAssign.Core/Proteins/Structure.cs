namespace NmrAssign.Proteins;

/// <summary>The protein chains of a structure file.</summary>
/// <param name="Chains">Those of its first model.</param>
internal sealed record Structure(string Path, IReadOnlyList<StructureChain> Chains)
{
    /// <summary>The chains of an ensemble's other models.</summary>
    public IReadOnlyList<IReadOnlyList<StructureChain>> FurtherModels { get; init; } = [];
}
