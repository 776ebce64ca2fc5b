using NmrAssign.Proteins;
using NmrAssign.Statistics;
using Tuning = NmrAssign.SpinSystems.Strips.GroupingTuning.Finding;

namespace NmrAssign.SpinSystems.Strips;

/// <summary>Proposes amides: from the 2D lists, and from clusters of 3D peaks that no amide explains.</summary>
internal sealed class RootFinder(IReadOnlyList<StripList> lists, PeakIndex index, RunContext run)
{
    /// <summary>Of the Student-t density of picking errors.</summary>
    private const double DegreesOfFreedom = 3;

    /// <summary>Leaves a centre where it is when no peak has any weight.</summary>
    private const double StartWeight = 1e-9;

    private readonly bool has2DList = lists.Any(list => list.X is null);
    private readonly HashSet<StripPeak> clustered = [];

    /// <summary>
    /// The peaks' mean position, weighted by their lists' precision. Strays count for little, as in one step of
    /// iteratively reweighted least squares for Student-t errors.
    /// </summary>
    public static Amide Centre(Amide start, IEnumerable<(StripPeak Peak, double Weight)> peaks)
    {
        double sumH = 0;
        double sumN = 0;
        var totalH = StartWeight;
        var totalN = StartWeight;
        double unfolding = 0;
        var sweep = start.SweepN;
        foreach (var (peak, weight) in peaks)
        {
            var robustWeight = weight / (DegreesOfFreedom + peak.Distance(start));
            var precisionH = robustWeight / Numbers.Square(peak.List.H.Scatter);
            var precisionN = robustWeight / Numbers.Square(peak.List.N.Scatter);
            sumH += precisionH * peak.GapH(start);
            sumN += precisionN * peak.GapN(start);
            totalH += precisionH;
            totalN += precisionN;
            if (sweep > 0 && peak.List.N.Sweep == 0 && weight > Tuning.LeastWeightToUnfold)
            {
                // One list that is not aliased settles where the amide really is.
                unfolding = peak.N - start.N - peak.GapN(start);
                sweep = 0;
            }
        }

        return new Amide(start.H + (sumH / totalH), start.N + unfolding + (sumN / totalN), sweep);
    }

    /// <summary>A strip for each peak of the reference 2D list, and for each that another 2D list adds.</summary>
    public List<Strip> FromAnchors()
    {
        var reference = RegisteredLists.Reference(lists);
        var strips = new List<Strip>();
        foreach (var list in lists.Where(list => list.X is null).OrderByDescending(list => list == reference))
        {
            var added = list.Peaks.FindAll(peak => !strips.Any(strip => Strip.Overlap(strip.Amide, peak.AsAmide())));
            strips.AddRange(added.Select(peak => new Strip(peak.AsAmide(), peak, Anchoring.Anchored)));
        }

        return strips;
    }

    /// <summary>
    /// New strips, each with the peaks that suggested it, by greedy clustering from the densest places down. A peak
    /// that has been in a cluster never seeds another.
    /// </summary>
    public List<(Strip Strip, List<StripPeak> Peaks)> FromLeftovers(
        IReadOnlyList<Strip> known,
        Func<StripPeak, bool> isUnexplained
    )
    {
        var stripPeaks = lists.Where(list => list.X is not null).SelectMany(list => list.Peaks);
        var free = new HashSet<StripPeak>(stripPeaks.Where(isUnexplained));
        var seeds = free.OrderByDescending(peak => Cluster(peak.AsAmide(), free).Count)
            .ThenBy(peak => peak.Index)
            .ToList();
        var peaksPerStrip = lists.SelectMany(list => list.Channels).Sum(channel => channel.Detection);
        var found = new List<(Strip, List<StripPeak>)>();
        foreach (var seed in seeds)
        {
            if (known.Count + found.Count >= GroupingTuning.Refinement.StripsReadAfterTimeLimit && run.OutOfTime())
            {
                break;
            }

            if (!free.Contains(seed) || clustered.Contains(seed))
            {
                continue;
            }

            var roughCentre = EvenCentre(seed.AsAmide(), Cluster(seed.AsAmide(), free));
            var members = Cluster(roughCentre, free);
            var centre = EvenCentre(roughCentre, members);
            var overlapped = known.Where(strip => Strip.Overlap(strip.Amide, centre)).ToList();
            var leastBesideRoot = overlapped.Count > 0 ? Tuning.LeastShareBesideRoot * peaksPerStrip : 0;
            if (members.Count >= Math.Max(Tuning.LeastClusterSize, leastBesideRoot))
            {
                found.Add((new Strip(centre, anchor: null, AnchoringOfCluster(overlapped)), members));
                free.ExceptWith(members);
                clustered.UnionWith(members);
            }
        }

        return found;
    }

    private static Amide EvenCentre(Amide start, List<StripPeak> peaks) =>
        Centre(start, peaks.Select(peak => (peak, Weight: 1.0)));

    private List<StripPeak> Cluster(Amide centre, HashSet<StripPeak> free)
    {
        const double SquaredRadius = Tuning.ClusterInScatters * Tuning.ClusterInScatters;
        return [.. index.Near(centre).Where(peak => free.Contains(peak) && peak.Distance(centre) < SquaredRadius)];
    }

    private Anchoring AnchoringOfCluster(List<Strip> overlapped)
    {
        if (!has2DList)
        {
            return overlapped.Count > 0 ? Anchoring.Covered : Anchoring.Anchored;
        }

        return overlapped.Any(strip => strip.Anchor is not null) ? Anchoring.Covered : Anchoring.Absent;
    }
}
