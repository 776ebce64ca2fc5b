namespace NmrAssign.Engines.Published.Garant.Extensions;

/// <summary>A generation's mappings of the backbone peaks, arranged for the questions that its offspring ask.</summary>
internal sealed class Ancestry
{
    private readonly int size;
    private readonly int[] points;
    private readonly List<int>?[] pointsOfClass;
    private readonly List<int>?[] classesOnPeak;

    public Ancestry(GarantProblem garant, Member[] members)
    {
        var expected = garant.Matching.Expected;
        (Members, size, points) = (members, members.Length, new int[expected.Length * members.Length]);
        (pointsOfClass, classesOnPeak) = (
            new List<int>?[expected.Length],
            new List<int>?[garant.Matching.ObservedCount]
        );
        foreach (var peak in garant.ResiduePeaks.SelectMany(peaks => peaks))
        {
            for (int member = 0, kind = garant.Classes[peak], last = -1; member < size; member++)
            {
                var point = points[(peak * size) + member] = members[member].Mapping.Points[peak];
                if (point >= 0 && point != last && !HoldsEquivalent(expected[peak].List.PeakOf[point], kind))
                {
                    (classesOnPeak[expected[peak].List.PeakOf[point]] ??= []).Add(kind);
                    (pointsOfClass[kind] ??= []).Add(point);
                }

                last = point;
            }
        }
    }

    public Member[] Members { get; }

    /// <summary>Where a member maps an expected peak, or -1.</summary>
    public int Point(int member, int peak) => points[(peak * size) + member];

    /// <summary>Whether some member maps a peak of this class onto an observed one.</summary>
    public bool HoldsEquivalent(int observed, int kind) => classesOnPeak[observed]?.Contains(kind) ?? false;

    /// <summary>A point onto which some member maps a peak of this class, or -1.</summary>
    public int DrawEquivalent(int kind, Random random) =>
        pointsOfClass[kind] is { } known ? known[random.Next(known.Count)] : -1;
}
