using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign.Registration;

/// <summary>Cross-correlates two sets of points in the plane of a proton and its heavy atom, given as H and N.</summary>
internal static class PlaneVote
{
    private const double ReachH = 0.5;
    private const double ReachN = 4;
    private const double BinH = 0.005;
    private const double BinN = 0.05;
    private const int BlurBins = 4;

    /// <summary>What to add to the points so that most lie on reference points, and how many then do, weighted by closeness.</summary>
    public static (double H, double N, double Votes) Offset(
        IEnumerable<Amide> points,
        IReadOnlyList<Amide> reference,
        double sweepH = 0
    )
    {
        var (middleH, middleN) = ((int)(ReachH / BinH) + BlurBins, (int)(ReachN / BinN) + BlurBins);
        var votes = new double[(2 * middleH) + 1, (2 * middleN) + 1];
        var blur = Collections.Make((2 * BlurBins) + 1, bin =>
            Math.Exp(-2 * Numbers.Square((bin - BlurBins) / (double)BlurBins))
        );
        var (best, bestH, bestN) = (0.0, middleH, middleN);
        foreach (var point in points)
        {
            foreach (var other in reference)
            {
                var (gapH, gapN) = (
                    Numbers.Wrap(point.H - other.H, sweepH),
                    Numbers.Wrap(point.N - other.N, point.SweepN > 0 ? point.SweepN : other.SweepN)
                );
                if (Math.Abs(gapH) >= ReachH || Math.Abs(gapN) >= ReachN)
                {
                    continue;
                }

                var (firstH, firstN) = (
                    middleH + (int)Math.Round(gapH / BinH) - BlurBins,
                    middleN + (int)Math.Round(gapN / BinN) - BlurBins
                );
                for (var h = 0; h < blur.Length; h++)
                {
                    for (var n = 0; n < blur.Length; n++)
                    {
                        var sum = votes[firstH + h, firstN + n] += blur[h] * blur[n];
                        (best, bestH, bestN) = sum > best ? (sum, firstH + h, firstN + n) : (best, bestH, bestN);
                    }
                }
            }
        }

        return ((middleH - bestH) * BinH, (middleN - bestN) * BinN, best);
    }
}
