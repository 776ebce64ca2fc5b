using NmrAssign.Statistics;
using Tuning = NmrAssign.SpinSystems.Strips.GroupingTuning.Copies;

namespace NmrAssign.SpinSystems.Strips;

/// <summary>
/// Tells an amide that was picked or proposed twice from two amides that overlap: only the second of two true amides
/// has 3D peaks that the first does not account for.
/// </summary>
internal static class RootCopies
{
    /// <summary>Each strip that is a copy, with the strip that stands for it.</summary>
    public static List<(Strip Copy, Strip Original)> Find(IReadOnlyList<Strip> strips, IReadOnlyList<Root> roots)
    {
        var surestFirst = Enumerable
            .Range(0, strips.Count)
            .OrderBy(s => roots[s].Readings[0].Peaks.Length == 0)
            .ThenBy(s => strips[s].Anchor is null)
            .ThenByDescending(s => roots[s].BackboneProbability + roots[s].SideChainProbability);
        var kept = new List<Claim>();
        var copies = new List<(Strip, Strip)>();
        foreach (var s in surestFirst)
        {
            var strip = strips[s];
            var neighbours = kept.FindAll(other => other.Peaks.Length > 0 && other.Overlaps(strip));
            var peaks = roots[s].Readings[0].Peaks;
            bool IsWithin(PeakUse use, double reach) => neighbours.Exists(other => other.Holds(use, strip, reach));

            // Where most peaks repeat a neighbour's closely, the rest may be a grid point off.
            var repeats = peaks.Count(use => IsWithin(use, Tuning.CloseReach));
            var reach = repeats >= Tuning.MostlyRepeated * peaks.Length ? Tuning.WideReach : Tuning.CloseReach;
            bool IsHeld(PeakUse use) => IsWithin(use, reach);
            int OwnPeaks(Reading reading) => reading.Peaks.Count(use => !use.Hidden && !IsHeld(use));

            var likely = roots[s].Readings.Where((reading, k) => k == 0 || reading.Share > Tuning.LeastShare);
            var own = neighbours.Count == 0 ? roots[s].Readings[0] : likely.Best(reading => OwnPeaks(reading))!;
            var needed = strip.Anchor is null ? Tuning.LeastPeaksWithoutAnchor : Tuning.LeastPeaksWithAnchor;
            var leansOnNeighbour = peaks.Length == 0 ? neighbours.Count > 0 : peaks.Any(IsHeld);
            if (leansOnNeighbour && OwnPeaks(own) < needed)
            {
                var nearest = neighbours.Best(other => -Strip.Separation(other.Strip.Amide, strip.Amide))!;
                copies.Add((strip, nearest.Strip));
            }
            else
            {
                kept.Add(new Claim(strip, own.Peaks));
            }
        }

        return copies;
    }

    /// <summary>The peaks that a strip accounts for.</summary>
    private sealed record Claim(Strip Strip, PeakUse[] Peaks)
    {
        public bool Overlaps(Strip other) => Strip.Overlap(Strip.Amide, other.Amide);

        public bool Holds(PeakUse use, Strip rival, double resolutions)
        {
            // Two resolved 2D peaks speak for two amides; a 3D peak split along 15N does not.
            var isSamePick = rival.Anchor is null || Strip.Overlap(Strip.Amide, rival.Amide, Tuning.SamePickWidths);
            var reach = resolutions * AtomScales.Resolution(use.Channel.Atom);
            bool IsSameSignal(StripPeak peak) =>
                peak == use.Peak || (isSamePick && peak.List == use.Peak.List && Math.Abs(peak.X - use.Peak.X) < reach);

            return Array.Exists(Peaks, mine => IsSameSignal(mine.Peak));
        }
    }
}
