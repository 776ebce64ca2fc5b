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

    public static double[] Of(in Amide amide, in LinkShifts shifts) =>
        [amide.H, amide.N, shifts.CA, shifts.CB, shifts.C, shifts.HA];

    /// <summary>From one residue's rows; NaN for an atom without one. A Gly's HA is the mean of its two.</summary>
    public static double[] Of(IEnumerable<ChemicalShift> rows, Func<ChemicalShift, double> value)
    {
        double Mean(RelativeAtom kind) =>
            rows.Where(row => kind.Covers(row.Atom)).Select(value).DefaultIfEmpty(double.NaN).Average();
        return [.. Names.Select(name => Mean(new RelativeAtom(name, 0)))];
    }

    public static LinkShifts LinkShiftsIn(double[] shifts) => LinkShifts.Of(atom => shifts[FirstLinkAtom + atom]);

    /// <summary>A bit for each atom that is seen.</summary>
    public static int MaskOf(in Amide amide, in LinkShifts shifts) =>
        (double.IsNaN(amide.H) ? 0 : 1 << H) | (double.IsNaN(amide.N) ? 0 : 1 << N) | (shifts.Mask << FirstLinkAtom);
}
