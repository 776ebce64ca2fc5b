using NmrAssign.Proteins;

namespace NmrAssign.Engines.Default.Backbone;

/// <summary>
/// What one root shows of one residue. A link joins the half that a root shows of its own residue to the half that the
/// next root shows of the residue before.
/// </summary>
internal sealed record LinkHalf(int Root, LinkShifts Shifts, Amide Amide)
{
    public const int AmideBit = 1 << LinkAtom.Count;
    public const int MaskCount = 2 * LinkAtom.MaskCount;

    /// <summary>A bit for each linking atom that is seen, and <see cref="AmideBit"/> if the amide is.</summary>
    public int Mask { get; } = Shifts.Mask | (double.IsNaN(Amide.H + Amide.N) ? 0 : AmideBit);

    public static int WithoutAmide(int mask) => mask & ~AmideBit;
}
