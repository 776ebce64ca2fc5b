using NmrAssign.Proteins;

namespace NmrAssign.Statistics;

/// <summary>The places of H, N, CA, CB, C and HA in a vector of one residue's shifts, and in a mask of them.</summary>
internal static class BackboneVector
{
    public const int H = 0;
    public const int N = 1;

    /// <summary>The linking atoms follow the amide, in their own order.</summary>
    public const int FirstLinkAtom = 2;
    public const int CA = FirstLinkAtom + LinkAtom.CA;
    public const int CB = FirstLinkAtom + LinkAtom.CB;
    public const int C = FirstLinkAtom + LinkAtom.C;
    public const int HA = FirstLinkAtom + LinkAtom.HA;
    public const int Size = FirstLinkAtom + LinkAtom.Count;

    public static readonly IReadOnlyList<string> Names = ["H", "N", .. LinkAtom.Names];

    public static double[] Unknown() => Collections.Make(Size, _ => double.NaN);

    /// <summary>A bit for each atom that is seen.</summary>
    public static int MaskOf(in Amide amide, in LinkShifts shifts) =>
        (double.IsNaN(amide.H) ? 0 : 1 << H) | (double.IsNaN(amide.N) ? 0 : 1 << N) | (shifts.Mask << FirstLinkAtom);
}
