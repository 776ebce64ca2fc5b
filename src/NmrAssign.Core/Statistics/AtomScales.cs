using NmrAssign.Proteins;

namespace NmrAssign.Statistics;

/// <summary>What is usual along each atom's axis, in ppm.</summary>
internal static class AtomScales
{
    private const double ProtonTolerance = 0.04;
    private const double HeavyAtomTolerance = 0.5;

    private const double AliphaticScatter = 0.08;
    private const double CarbonylScatter = 0.04;
    private const double ProtonScatter = 0.01;

    private const double AliphaticResolution = 0.4;
    private const double CarbonylResolution = 0.2;
    private const double ProtonResolution = 0.05;

    /// <summary>The scale of a <see cref="LinkAtom"/>'s picking error: a starting point that the data revise.</summary>
    public static double Scatter(int atom) =>
        atom switch
        {
            LinkAtom.C => CarbonylScatter,
            LinkAtom.HA => ProtonScatter,
            _ => AliphaticScatter,
        };

    /// <summary>The distance at which two signals of one strip start to be picked as one peak.</summary>
    public static double Resolution(int atom) =>
        atom switch
        {
            LinkAtom.C => CarbonylResolution,
            LinkAtom.HA => ProtonResolution,
            _ => AliphaticResolution,
        };

    /// <summary>How far apart two values of a shift may lie and still be the same answer.</summary>
    public static double Tolerance(char nucleus) => nucleus == 'H' ? ProtonTolerance : HeavyAtomTolerance;
}
