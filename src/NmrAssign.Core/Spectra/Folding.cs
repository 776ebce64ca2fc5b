namespace NmrAssign.Spectra;

/// <summary>What a file says of an axis on which peaks may be aliased.</summary>
/// <param name="Width">The sweep width in ppm.</param>
/// <param name="IsSingledOut">
/// The file does not say the same of all axes, as many programs do whether or not any peak is aliased.
/// </param>
internal sealed record Folding(double Width, bool IsSingledOut);
