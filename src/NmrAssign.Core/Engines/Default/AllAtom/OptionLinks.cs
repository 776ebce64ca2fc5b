namespace NmrAssign.Engines.Default.AllAtom;

/// <summary>
/// The factors for the peaks between one residue and the next, for every pair of their options. Only the next
/// residue's amide takes part, so its options are grouped by that into far fewer <i>keys</i>.
/// </summary>
/// <param name="KeyOf">For each option of the next residue, its key.</param>
/// <param name="Factors">A row for each key, with the exponential of the score for each option of this residue.</param>
internal sealed record OptionLinks(int[] KeyOf, int KeyCount, float[] Factors);
