using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign.Registration;

/// <summary>Cross-correlates two sets of points in a plane, by a blurred histogram of all their differences.</summary>
internal static class PlaneVote
{
    // In ppm.
    private const double ReachH = 0.5;
    private const double ReachN = 4;
    private const double BinH = 0.005;
    private const double BinN = 0.05;

    private const int BlurBins = 4;
    private const int MiddleH = (int)(ReachH / BinH) + BlurBins;
    private const int MiddleN = (int)(ReachN / BinN) + BlurBins;

    private static readonly double[] Blur = Collections.Make((2 * BlurBins) + 1, bin =>
        Math.Exp(-2 * Numbers.Square((bin - BlurBins) / (double)BlurBins))
    );

    /// <summary>What to add to the points so that most lie on reference points.</summary>
    public static (double H, double N) Offset(Plane plane, IReadOnlyList<Amide> reference)
    {
        var votes = new double[(2 * MiddleH) + 1, (2 * MiddleN) + 1];
        var best = (H: MiddleH, N: MiddleN);
        foreach (var gap in plane.Points.SelectMany(point => reference.Select(other => plane.Gap(point, other))))
        {
            if (!(Math.Abs(gap.H) < ReachH && Math.Abs(gap.N) < ReachN))
            {
                continue;
            }

            var firstH = MiddleH + (int)Math.Round(gap.H / BinH) - BlurBins;
            var firstN = MiddleN + (int)Math.Round(gap.N / BinN) - BlurBins;
            for (var h = firstH; h < firstH + Blur.Length; h++)
            {
                for (var n = firstN; n < firstN + Blur.Length; n++)
                {
                    votes[h, n] += Blur[h - firstH] * Blur[n - firstN];
                    if (votes[h, n] > votes[best.H, best.N])
                    {
                        best = (h, n);
                    }
                }
            }
        }

        return ((MiddleH - best.H) * BinH, (MiddleN - best.N) * BinN);
    }
}
