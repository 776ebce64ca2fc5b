namespace NmrAssign.Engines.Published.Garant.Extensions;

/// <summary>
/// Where a whole generation maps the backbone peaks of each class of <see cref="EquivalentPeaks"/>. The paper looks
/// only in the parents. <see cref="StripChoice"/> asks about every candidate, so the answers are gathered once.
/// </summary>
internal sealed class Ancestry
{
    private readonly GarantProblem garant;

    /// <summary>For each class, a point of each observed peak onto which some member maps it; null for none.</summary>
    private readonly List<int>?[] pointsOfClass;

    /// <summary>The inverse: for each observed peak, the classes that some member maps onto it.</summary>
    private readonly List<int>?[] classesOnObserved;

    public Ancestry(GarantProblem garant, Member[] members)
    {
        this.garant = garant;
        pointsOfClass = new List<int>?[garant.Equivalents.ClassCount];
        classesOnObserved = new List<int>?[garant.Matching.ObservedCount];
        foreach (var peak in garant.Backbone.Peaks)
        {
            foreach (var member in members)
            {
                var point = member.Mapping.Points[peak];
                if (point != PeakMapping.Unmapped && !HoldsEquivalent(peak, point))
                {
                    Add(peak, point);
                }
            }
        }
    }

    /// <summary>Whether some member maps a peak equivalent to this one onto the point's observed peak.</summary>
    public bool HoldsEquivalent(int peak, int point)
    {
        var classes = classesOnObserved[ObservedPeak(peak, point)];
        return classes is not null && classes.Contains(garant.Equivalents.ClassOf(peak));
    }

    /// <summary>A point that some member gives an equivalent peak, or <see cref="PeakMapping.Unmapped"/>.</summary>
    public int DrawEquivalent(int peak, Random random)
    {
        var points = pointsOfClass[garant.Equivalents.ClassOf(peak)];
        return points is null ? PeakMapping.Unmapped : points[random.Next(points.Count)];
    }

    private static void Append(List<int>?[] lists, int index, int item)
    {
        lists[index] ??= [];
        lists[index]!.Add(item);
    }

    private void Add(int peak, int point)
    {
        var peakClass = garant.Equivalents.ClassOf(peak);
        Append(pointsOfClass, peakClass, point);
        Append(classesOnObserved, ObservedPeak(peak, point), peakClass);
    }

    private int ObservedPeak(int peak, int point) => garant.Matching.Expected[peak].List.PeakOf[point];
}
