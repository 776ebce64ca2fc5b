namespace NmrAssign.Formats.Shifts;

/// <summary>Wide bounds on each atom's shift in ppm, which catch a value in the wrong column.</summary>
internal static class PossibleShifts
{
    private static readonly (double Low, double High) AmideProton = (2, 20);
    private static readonly (double Low, double High) AmideNitrogen = (60, 200);
    private static readonly (double Low, double High) Carbonyl = (150, 200);
    private static readonly (double Low, double High) AlphaOrBetaCarbon = (5, 100);
    private static readonly (double Low, double High) OtherProton = (-5, 20);
    private static readonly (double Low, double High) OtherHeavyAtom = (1, 300);

    public static bool Include(string atom, double shift)
    {
        var (low, high) = atom switch
        {
            "H" => AmideProton,
            "N" => AmideNitrogen,
            "C" => Carbonyl,
            "CA" or "CB" => AlphaOrBetaCarbon,
            ['H', ..] => OtherProton,
            _ => OtherHeavyAtom,
        };
        return shift >= low && shift <= high;
    }
}
