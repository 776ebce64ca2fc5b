namespace NmrAssign.Results;

internal static class ResidueExtensions
{
    /// <summary>The spin systems of those residues that have one.</summary>
    public static IEnumerable<SpinSystem> SpinSystems(this IEnumerable<ResidueAssignment> residues) =>
        residues.Select(residue => residue.SpinSystem).OfType<SpinSystem>();
}
