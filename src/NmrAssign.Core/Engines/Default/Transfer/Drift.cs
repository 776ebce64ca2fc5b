using NmrAssign.Proteins;
using NmrAssign.Statistics;
using static NmrAssign.Engines.Default.Transfer.TransferTuning;

namespace NmrAssign.Engines.Default.Transfer;

/// <summary>What all amides have in common in going from one spectrum to another.</summary>
/// <param name="Offset">From referencing, temperature or TROSY.</param>
/// <param name="Slope">Of each change on its shift: warming draws outliers in; a wrong sweep width scales.</param>
/// <param name="Gain">The length of this step of a series, relative to the last; a series never turns back.</param>
/// <param name="Aspect">How many ppm of 15N count as one of 1H.</param>
internal readonly record struct Drift(
    Move Offset,
    Move Slope = default,
    double Gain = 1,
    double Aspect = Changes.UsualAspect
)
{
    public double LogPrior =>
        -(
            (Offset.SquaredLength() / Numbers.Square(Changes.OffsetSpread))
            + (Slope.SquaredLength(aspect: 1) / Numbers.Square(Changes.SlopeSpread))
            + Numbers.Square((Gain - 1) / Changes.GainSpread)
            + Numbers.Square(Math.Log(Aspect / Changes.UsualAspect) / Changes.AspectSpread)
        ) / 2;

    public Amide Expected(in Track track)
    {
        var bySlope = new Move(
            Slope.H * (track.Amide.H - Changes.MiddleProton),
            Slope.N * (track.Amide.N - Changes.MiddleNitrogen)
        );
        return track.Amide + (Offset + bySlope + (Gain * track.Motion));
    }
}
