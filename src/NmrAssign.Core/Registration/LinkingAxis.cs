using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign.Registration;

/// <summary>An axis of CA, CB, C or HA at an amide. It is registered on others that show the same atom.</summary>
internal sealed class LinkingAxis
{
    /// <summary>The largest offset that is looked for, in units of the usual scatter.</summary>
    private const double Reach = 80;

    /// <summary>Gaps are gathered this far out, so that an offset at the edge has its surroundings.</summary>
    private const double GatheredReach = 100;

    /// <summary>The width of a spike's surroundings, in units of its own.</summary>
    private const int Surroundings = 4;

    /// <summary>In standard deviations of the chance count.</summary>
    private const double LeastSignificance = 4.5;

    private const int StepsPerWidth = 4;
    private const double MedianReachInWidths = 1.5;

    private static readonly SpikeRule WithinStrips = new(SameAmideOnly: true, Width: 2.5, LeastShare: 0.15);

    /// <summary>Lists of only own and only preceding residues share no strip, but still hold the same shifts.</summary>
    private static readonly SpikeRule AcrossStrips = new(SameAmideOnly: false, Width: 1, LeastShare: 0.4);

    private readonly ListFrame frame;
    private readonly Plane plane;
    private readonly double usualScatter;

    private LinkingAxis(ListFrame frame, Plane plane, SpectrumAxis axis, List<int> atoms)
    {
        this.frame = frame;
        this.plane = plane;
        Axis = axis;
        Atoms = atoms;
        usualScatter = atoms.Max(AtomScales.Scatter);
    }

    public SpectrumAxis Axis { get; }

    public IReadOnlyList<int> Atoms { get; }

    public static IEnumerable<LinkingAxis> Of(ListFrame frame)
    {
        var pathways = frame.List.Experiment.Pathways;
        if (frame.Plane is not { } plane || pathways[0].Route is not null)
        {
            yield break;
        }

        foreach (var axis in frame.List.Axes)
        {
            var shown = pathways.Select(pathway => pathway.RelativeAtoms[axis.ExperimentAxis]);
            var atoms = shown.Select(atom => LinkAtom.IndexOf(atom.Name)).Where(atom => atom >= 0).ToList();
            if (atoms.Count > 0)
            {
                yield return new LinkingAxis(frame, plane, axis, atoms);
            }
        }
    }

    /// <summary>What to add to this axis; null where none of the registered axes says.</summary>
    public double? OffsetOnto(IEnumerable<LinkingAxis> registered)
    {
        var others = registered.Where(other => other.Atoms.Intersect(Atoms).Any()).ToList();
        var withinStrips = others.Select(other => Spike(other, WithinStrips));
        var acrossStrips = others.Select(other => Spike(other, AcrossStrips));
        return -withinStrips.Concat(acrossStrips).FirstOrDefault(gap => gap is not null);
    }

    private List<(Amide Amide, double Shift)> Peaks() =>
        [.. frame.List.Peaks.Select(peak => (frame.PointOf(peak), frame.PositionOf(peak, Axis)))];

    private double[] SortedGaps(LinkingAxis other, bool sameAmideOnly)
    {
        var sweep = Axis.SweepWidth ?? other.Axis.SweepWidth ?? 0;
        var otherPeaks = other.Peaks();
        var gaps = new List<double>();
        foreach (var mine in Peaks())
        {
            foreach (var theirs in otherPeaks)
            {
                var gap = Numbers.Wrap(mine.Shift - theirs.Shift, sweep);
                var isPaired = !sameAmideOnly || Plane.IsMatch(plane.Gap(mine.Amide, theirs.Amide));
                if (isPaired && Math.Abs(gap) < GatheredReach * usualScatter)
                {
                    gaps.Add(gap);
                }
            }
        }

        gaps.Sort();
        return [.. gaps];
    }

    /// <summary>The gap that most exceeds its surroundings, unless chance explains it or it is rare.</summary>
    private double? Spike(LinkingAxis other, SpikeRule rule)
    {
        var gaps = SortedGaps(other, rule.SameAmideOnly);
        var width = rule.Width * usualScatter;
        double Count(double centre, double reach) => gaps.LowerBound(centre + reach) - gaps.LowerBound(centre - reach);
        double Chance(double centre) =>
            (Count(centre, Surroundings * width) - Count(centre, width)) / (Surroundings - 1);
        double Excess(double centre) => Count(centre, width) - Chance(centre);

        var best = Numbers.ArgMax(0, Reach * usualScatter, width / StepsPerWidth, Excess);
        var fewestPeaks = rule.LeastShare * Math.Min(frame.List.Peaks.Count, other.frame.List.Peaks.Count);
        if (Excess(best) <= Math.Max(fewestPeaks, LeastSignificance * Math.Sqrt(Chance(best) + 1)))
        {
            return null;
        }

        return Numbers.Median(gaps.Where(gap => Math.Abs(gap - best) < MedianReachInWidths * width), best);
    }

    /// <param name="Width">In units of the usual scatter.</param>
    /// <param name="LeastShare">The share of the shorter list's peaks that must show the offset.</param>
    private sealed record SpikeRule(bool SameAmideOnly, double Width, double LeastShare);
}
