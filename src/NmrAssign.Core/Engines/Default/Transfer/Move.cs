using NmrAssign.Proteins;
using NmrAssign.Statistics;
using static NmrAssign.Engines.Default.Transfer.TransferTuning;

namespace NmrAssign.Engines.Default.Transfer;

/// <summary>A change of an amide's shifts, in ppm.</summary>
internal readonly record struct Move(double H, double N)
{
    public static Move operator +(Move left, Move right) => new(left.H + right.H, left.N + right.N);

    public static Move operator -(Move left, Move right) => new(left.H - right.H, left.N - right.N);

    public static Move operator *(double factor, Move move) => new(factor * move.H, factor * move.N);

    public static Amide operator +(Amide amide, Move move) => amide with { H = amide.H + move.H, N = amide.N + move.N };

    /// <summary>The shortest one, where the peak's 15N is aliased.</summary>
    public static Move Between(in Amide from, in Amide peak) =>
        new(peak.H - from.H, Numbers.Wrap(peak.N - from.N, peak.SweepN));

    /// <param name="aspect">How many ppm of 15N count as one of 1H.</param>
    public double SquaredLength(double aspect = Changes.UsualAspect) => (H * H) + (N * N / (aspect * aspect));

    /// <summary>Per ppm squared, under a heavy-tailed density around no move.</summary>
    public double Density(double squaredScale, double aspect = Changes.UsualAspect)
    {
        const double Unshared = 1 - (Changes.Correlation * Changes.Correlation);
        var squaredDistance = (SquaredLength(aspect) - (2 * Changes.Correlation * H * N / aspect)) / Unshared;
        return Numbers.Student2D(squaredDistance / squaredScale, squaredScale * aspect * Math.Sqrt(Unshared));
    }
}
