using NmrAssign.Proteins;

namespace NmrAssign.Engines.Published.AutoAssign;

/// <summary>The mappings that the constraints leave to a segment. The paper counts them all alike.</summary>
internal class SegmentMappings(int siteCount)
{
    /// <summary>The fewest GSs that are assigned by their types alone: a linked pair.</summary>
    public const int Pair = 2;

    protected int SiteCount => siteCount;

    /// <summary>The site of a weighed segment's first GS; null unless it has only one.</summary>
    public virtual int? CertainStart(List<GenericSpinSystem> segment) => segment[0].PossibleSites().OnlySite;

    /// <summary>
    /// Sets <see cref="GenericSpinSystem.AsSegmentStart"/> of each segment's first member, and
    /// <see cref="GenericSpinSystem.AsSegmentEnd"/> of its last.
    /// </summary>
    public void WeighAll(List<List<GenericSpinSystem>> segments, RunContext run)
    {
        var ends = run.InParallel(segments.Count, k => Weigh(segments[k]));
        for (var k = 0; k < segments.Count; k++)
        {
            var segment = segments[k];
            segment[0].AsSegmentStart = ends[k].Start;
            segment[segment.Count - 1].AsSegmentEnd = ends[k].End;
        }
    }

    protected virtual (List<SegmentEnd> Start, List<SegmentEnd> End) Weigh(List<GenericSpinSystem> segment) =>
        (Ends(segment[0], option => option.CO), Ends(segment[segment.Count - 1], option => option.CA));

    private List<SegmentEnd> Ends(GenericSpinSystem system, Func<Ladders, LinkShifts> ladderOf) =>
        [.. system.ViableOptions.GroupBy(ladderOf).Select(same => EndOf(same.Key, same))];

    private SegmentEnd EndOf(LinkShifts ladder, IEnumerable<Ladders> options)
    {
        var sites = new List<int>();
        foreach (var site in options.Aggregate(SiteSet.Empty, (all, option) => all | option.Sites))
        {
            sites.Add(site);
        }

        var probabilities = new double[siteCount + 1];
        sites.ForEach(site => probabilities[site] = 1.0 / sites.Count);
        return new SegmentEnd(ladder, probabilities, [.. sites]);
    }
}
