using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign.SpinSystems.Strips;

/// <summary>Proposes amides: from the 2D lists, and from clusters of 3D peaks that no amide explains.</summary>
internal sealed class RootFinder(IReadOnlyList<StripList> lists)
{
    private const double ClusterInScatters = 3.5;

    /// <summary>Beside a known amide, a cluster needs this share of a full strip: a few leftovers are just noise.</summary>
    private const double LeastShareBesideRoot = 0.35;

    private readonly HashSet<StripPeak> tried = [];

    public List<Strip> FromAnchors()
    {
        var strips = new List<Strip>();
        foreach (
            var list in lists.Where(list => list.X is null).OrderBy(list => list != StripRegistration.Reference(lists))
        )
        {
            var fresh = list
                .Peaks.Where(peak => !strips.Any(strip => Strip.Overlap(strip.Amide, peak.AsAmide())))
                .ToList();
            strips.AddRange(fresh.Select(peak => new Strip(peak.AsAmide(), peak, Anchoring.Anchored)));
        }

        return strips;
    }

    /// <summary>New strips, each with the peaks that suggested it. No peak suggests one twice.</summary>
    public List<(Strip Strip, List<StripPeak> Peaks)> FromLeftovers(
        IReadOnlyList<Strip> known,
        PeakIndex index,
        Func<StripPeak, bool> unexplained
    )
    {
        var free = new HashSet<StripPeak>(
            lists.SelectMany(list => list.X is null ? [] : list.Peaks).Where(unexplained)
        );
        List<StripPeak> Around(Amide amide) =>
            [
                .. index
                    .Near(amide)
                    .Where(peak => free.Contains(peak) && peak.Distance(amide) < ClusterInScatters * ClusterInScatters),
            ];

        var fullStrip = lists.SelectMany(list => list.Channels).Sum(channel => channel.Detection);
        var hasAnchors = lists.Any(list => list.X is null);
        var found = new List<(Strip, List<StripPeak>)>();
        foreach (
            var seed in free.OrderByDescending(peak => Around(peak.AsAmide()).Count).ThenBy(peak => peak.Index).ToList()
        )
        {
            if (!free.Contains(seed) || tried.Contains(seed))
            {
                continue;
            }

            var rough = Centre(seed.AsAmide(), Around(seed.AsAmide()).Select(peak => (peak, 1.0)));
            var members = Around(rough);
            var centre = Centre(rough, members.Select(peak => (peak, 1.0)));
            var beside = known.Where(strip => Strip.Overlap(strip.Amide, centre)).ToList();
            if (members.Count >= Math.Max(2, beside.Count > 0 ? LeastShareBesideRoot * fullStrip : 0))
            {
                var anchoring =
                    !hasAnchors ? (beside.Count > 0 ? Anchoring.Covered : Anchoring.Anchored)
                    : beside.Any(strip => strip.Anchor is not null) ? Anchoring.Covered
                    : Anchoring.Absent;
                found.Add((new Strip(centre, null, anchoring), members));
                free.ExceptWith(members);
                tried.UnionWith(members);
            }
        }

        return found;
    }

    /// <summary>The peaks' mean position, weighted by their lists' precision and guarded against strays.</summary>
    public static Amide Centre(Amide start, IEnumerable<(StripPeak Peak, double Weight)> peaks)
    {
        double sumH = 0,
            sumN = 0,
            weightH = 1e-9,
            weightN = 1e-9;
        var (fold, sweep) = (0.0, start.SweepN);
        foreach (var (peak, share) in peaks)
        {
            var trust = share / (3 + peak.Distance(start));
            var (precisionH, precisionN) = (
                trust / Numbers.Square(peak.List.H.Scatter),
                trust / Numbers.Square(peak.List.N.Scatter)
            );
            (sumH, weightH) = (sumH + (precisionH * peak.GapH(start)), weightH + precisionH);
            (sumN, weightN) = (sumN + (precisionN * peak.GapN(start)), weightN + precisionN);
            if (sweep > 0 && peak.List.N.Sweep == 0 && share > 0.5)
            {
                // One list that is not aliased settles where the amide really is.
                (fold, sweep) = (peak.N - start.N - peak.GapN(start), 0);
            }
        }

        return new Amide(start.H + (sumH / weightH), start.N + fold + (sumN / weightN), sweep);
    }
}
