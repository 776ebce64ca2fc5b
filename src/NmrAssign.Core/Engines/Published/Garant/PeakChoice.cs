using static NmrAssign.Engines.Published.Garant.PeakMapping;
using Tuning = NmrAssign.Engines.Published.Garant.GarantTuning.Local;

namespace NmrAssign.Engines.Published.Garant;

/// <summary>
/// The paper's rule for choosing an expected peak's observed one: a parent's; else that of an equivalent peak in a
/// parent; else any in the allowed range. The first unused peak in range is taken, without comparing it with others.
/// <see cref="Extensions.StripChoice"/> is the form for backbone lists, and says how it differs.
/// </summary>
internal sealed class PeakChoice(EquivalentPeaks equivalents, PeakMapping mapping, Parents parents, Random random)
{
    private readonly AllowedRange range = new(mapping);
    private readonly DegeneracyRule degeneracy = new(mapping, random);

    /// <summary>Returns a point, or <see cref="Unmapped"/>.</summary>
    /// <param name="firstParent">Which of the parents is asked first.</param>
    public int Choose(int peak, int firstParent)
    {
        range.MoveTo(peak);
        degeneracy.Reset();
        var point = range.OpenAxisCount == 0 ? AtAssignedShifts() : WithNewShifts(peak, firstParent);
        return point == Unmapped ? degeneracy.DrawFallback(range.Expected) : point;
    }

    /// <summary>All the atoms have shifts, so there is nothing to inherit or to mutate.</summary>
    private int AtAssignedShifts()
    {
        var count = range.Search();
        for (var k = 0; k < count; k++)
        {
            if (Accepts(range.Point(k)))
            {
                return range.Point(k);
            }
        }

        return Unmapped;
    }

    private int WithNewShifts(int peak, int firstParent)
    {
        var point = FromParents(peak, firstParent);
        if (point == Unmapped && !parents.IsEmpty && random.NextDouble() < parents.EquivalentChance)
        {
            point = FromEquivalentPeaks(peak);
        }

        if (point == Unmapped && random.NextDouble() < parents.AnyPeakChance)
        {
            point = FromAllPeaks();
        }

        return point;
    }

    private int FromParents(int peak, int firstParent)
    {
        // Parents mostly agree, and a point that was just refused need not be tested again.
        var refused = Unmapped;
        for (var turn = 0; turn < parents.Count; turn++)
        {
            var point = parents.PointOf(firstParent + turn, peak);
            if (point != refused && Accepts(point))
            {
                return point;
            }

            refused = point;
        }

        return Unmapped;
    }

    /// <summary>This loses a parent's sequence-specific assignment, but keeps its spin systems.</summary>
    private int FromEquivalentPeaks(int peak)
    {
        var peaks = equivalents.Of(peak);
        for (var draw = 0; draw < Tuning.EquivalentDraws; draw++)
        {
            var parent = random.Next(parents.Count);
            var equivalent = peaks[random.Next(peaks.Length)];
            var point = parents.PointOf(parent, equivalent);
            if (Accepts(point))
            {
                return point;
            }
        }

        return Unmapped;
    }

    /// <summary>Tries the points in range from a random start, or random points if no atom has a shift.</summary>
    private int FromAllPeaks()
    {
        var count = range.IsWideOpen ? Tuning.BlindDraws : range.Search();
        var start = random.Next(Math.Max(1, count));
        var pointsInList = range.Expected.List.PeakOf.Length;
        if (pointsInList == 0)
        {
            return Unmapped;
        }

        for (var k = 0; k < count; k++)
        {
            var point = range.IsWideOpen ? random.Next(pointsInList) : range.Point((start + k) % count);
            if (Accepts(point))
            {
                return point;
            }
        }

        return Unmapped;
    }

    private bool Accepts(int point) =>
        point != Unmapped
        && !double.IsNaN(range.Misfit(point, Tuning.AllowedDeviations))
        && degeneracy.Accepts(range.Expected.List, point);
}
