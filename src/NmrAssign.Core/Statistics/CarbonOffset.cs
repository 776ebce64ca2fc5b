using NmrAssign.Proteins;

namespace NmrAssign.Statistics;

/// <summary>How far the user's 13C scales lie above the standard referencing, in ppm.</summary>
internal readonly record struct CarbonOffset(double Aliphatic, double Carbonyl)
{
    /// <summary>The offset of a <see cref="LinkAtom"/>.</summary>
    public double Of(int atom) =>
        atom switch
        {
            LinkAtom.C => Carbonyl,
            LinkAtom.HA => 0,
            _ => Aliphatic,
        };

    /// <summary>By <see cref="BackboneVector"/>.</summary>
    public double[] ByAtom() => [0, 0, Aliphatic, Aliphatic, Carbonyl, 0];
}
