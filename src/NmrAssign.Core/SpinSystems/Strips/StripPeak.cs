using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign.SpinSystems.Strips;

/// <summary>A peak of an amide-rooted list, in the common frame, with its duplicates.</summary>
internal sealed class StripPeak(StripList list, Peak source)
{
    private readonly double rawH = source.Position[list.H.Column];
    private readonly double rawN = source.Position[list.N.Column];
    private readonly double rawX = list.X is null ? 0 : source.Position[list.X.Column];

    public StripList List { get; } = list;

    /// <summary>The peak as it was picked, then its duplicates.</summary>
    public List<Peak> Sources { get; } = [source];

    /// <summary>The place among the peaks of all lists.</summary>
    public int Index { get; set; }

    public double H => rawH + List.H.Offset;

    public double N => rawN + List.N.Offset;

    /// <summary>The position along the strip; 0 in a 2D list.</summary>
    public double X => rawX + (List.X?.Offset ?? 0);

    /// <summary>NaN without a height. A height of exactly zero is a failed fit, not a measurement.</summary>
    public double LogHeight { get; } =
        source.Height is { } height && height != 0 ? Math.Log(Math.Abs(height)) : double.NaN;

    /// <summary>1 or -1; 0 without a height.</summary>
    public int Sign { get; } = Math.Sign(source.Height ?? 0);

    public bool HasHeight => Sign != 0;

    /// <summary>The squared distance from an amide, in units of the list's scatter.</summary>
    public double Distance(in Amide amide) =>
        Numbers.Square(GapH(amide) / List.H.Scatter) + Numbers.Square(GapN(amide) / List.N.Scatter);

    public double GapH(in Amide amide) => Numbers.Wrap(H - amide.H, List.H.Sweep);

    public double GapN(in Amide amide) => Numbers.Wrap(N - amide.N, List.N.Sweep > 0 ? List.N.Sweep : amide.SweepN);

    public Amide AsAmide() => new(H, N, List.N.Sweep);

    /// <param name="strips">At least one.</param>
    public Strip NearestOf(IEnumerable<Strip> strips) => strips.Best(strip => -Distance(strip.Amide))!;
}
