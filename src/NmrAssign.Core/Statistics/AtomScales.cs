using NmrAssign.Proteins;

namespace NmrAssign.Statistics;

/// <summary>What is usual along each linking atom's axis, in ppm. These are starting points; the data revise the scatter.</summary>
internal static class AtomScales
{
    /// <summary>The scale of the picking error.</summary>
    public static double Scatter(int atom) =>
        atom switch
        {
            LinkAtom.C => 0.04,
            LinkAtom.HA => 0.01,
            _ => 0.08,
        };

    /// <summary>The distance at which two signals of one strip start to be picked as one peak.</summary>
    public static double Resolution(int atom) =>
        atom switch
        {
            LinkAtom.C => 0.2,
            LinkAtom.HA => 0.05,
            _ => 0.4,
        };

    /// <summary>How far apart two values of a shift may lie and still be the same answer.</summary>
    public static double Tolerance(char nucleus) => nucleus == 'H' ? 0.04 : 0.5;
}
