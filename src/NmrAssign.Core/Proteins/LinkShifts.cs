namespace NmrAssign.Proteins;

/// <summary>The atoms that both a residue's own amide and the next amide see, and which therefore link the two.</summary>
internal static class LinkAtom
{
    public const int CA = 0;
    public const int CB = 1;
    public const int C = 2;
    public const int HA = 3;
    public const int Count = 4;
    public const int MaskCount = 1 << Count;

    public static readonly IReadOnlyList<string> Names = ["CA", "CB", "C", "HA"];

    /// <summary>-1 for any other atom.</summary>
    public static int IndexOf(string name) =>
        name switch
        {
            "CA" => CA,
            "CB" => CB,
            "C" => C,
            "HA" => HA,
            _ => -1,
        };

    public static bool In(int mask, int atom) => ((mask >> atom) & 1) != 0;
}

/// <summary>
/// One residue's linking shifts as one amide sees them; NaN where unseen. <paramref name="Blurred"/> marks, a bit per
/// atom, those read from a peak that merges two signals.
/// </summary>
internal readonly record struct LinkShifts(double CA, double CB, double C, double HA, int Blurred = 0)
{
    public static readonly LinkShifts None = new(double.NaN, double.NaN, double.NaN, double.NaN);

    /// <summary>A bit for each atom that is seen.</summary>
    public int Mask =>
        (double.IsNaN(CA) ? 0 : 1)
        | (double.IsNaN(CB) ? 0 : 2)
        | (double.IsNaN(C) ? 0 : 4)
        | (double.IsNaN(HA) ? 0 : 8);

    public double this[int atom] =>
        atom switch
        {
            LinkAtom.CA => CA,
            LinkAtom.CB => CB,
            LinkAtom.C => C,
            _ => HA,
        };

    public static LinkShifts Of(Func<int, double> shift) =>
        new(shift(LinkAtom.CA), shift(LinkAtom.CB), shift(LinkAtom.C), shift(LinkAtom.HA));

    public bool Has(int atom) => !double.IsNaN(this[atom]);

    public LinkShifts With(int atom, double shift, bool blurred = false) =>
        new(
            atom == LinkAtom.CA ? shift : CA,
            atom == LinkAtom.CB ? shift : CB,
            atom == LinkAtom.C ? shift : C,
            atom == LinkAtom.HA ? shift : HA,
            (Blurred & ~(1 << atom)) | (blurred ? 1 << atom : 0)
        );

    public LinkShifts Only(int mask)
    {
        var all = this;
        return Of(atom => LinkAtom.In(mask, atom) ? all[atom] : double.NaN) with { Blurred = Blurred & mask };
    }
}

/// <summary>An amide's position. <paramref name="SweepN"/> is positive when N is known only modulo that sweep width.</summary>
internal readonly record struct Amide(double H, double N, double SweepN = 0)
{
    public static readonly Amide Unseen = new(double.NaN, double.NaN);
}
