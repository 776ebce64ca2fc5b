namespace NmrAssign.Proteins;

/// <summary>
/// The atoms that both a residue's own amide and the next amide see, and which therefore link the two.
/// A mask is a set of them, with one bit for each.
/// </summary>
internal static class LinkAtom
{
    public const int CA = 0;
    public const int CB = 1;
    public const int C = 2;
    public const int HA = 3;
    public const int Count = 4;

    /// <summary>How many different masks there are.</summary>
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
