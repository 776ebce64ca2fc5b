using NmrAssign.ExpectedPeaks;
using Tuning = NmrAssign.Engines.Published.Garant.GarantTuning.Mixing;

namespace NmrAssign.Engines.Published.Garant.Extensions;

/// <summary>
/// Gives freed atoms new shifts from any peak in the allowed range. The paper takes a random one; here it is the one
/// that would add most to the score, with the other peaks that it brings along.
/// </summary>
internal sealed class Regrowth(MixingTables tables, ScoredShifts shifts, Random random)
{
    private const int NoPeak = -1;

    private readonly Expectation[] expected = tables.Garant.Matching.Expected;
    private readonly AllowedRange range = new(tables.Garant.Information, shifts.Shifts);
    private readonly List<int> waiting = [];

    /// <summary>
    /// Those that are best anchored come first. An atom without a peak in range stays without a shift.
    /// </summary>
    public void Assign(List<int> atoms)
    {
        waiting.Clear();
        waiting.AddRange(atoms.Where(atom => !shifts.HasShift(atom)));
        while (waiting.Count > 0)
        {
            var (atom, peak) = DrawAnchoredPeak();
            waiting.Remove(atom);
            for (var attempt = 0; attempt < Tuning.PeaksPerAtom && !shifts.HasShift(atom); attempt++)
            {
                MapOntoBestPoint(attempt == 0 ? peak : DrawPeak(atom).Peak);
            }
        }
    }

    private (int Atom, int Peak) DrawAnchoredPeak()
    {
        (int Atom, int Peak) best = default;
        var highest = double.NegativeInfinity;
        foreach (var atom in waiting)
        {
            var (peak, priority) = DrawPeak(atom);
            if (priority > highest)
            {
                best = (atom, peak);
                highest = priority;
            }
        }

        return best;
    }

    /// <summary>Of a few evenly spaced peaks of an atom, the likeliest that has shifts on the most axes.</summary>
    private (int Peak, double Priority) DrawPeak(int atom)
    {
        var peaks = tables.Garant.Matching.PeaksOf[atom];
        (int Peak, double Priority) best = (NoPeak, -1);
        var stride = 1 + (peaks.Length / Tuning.PeakDraws);
        for (var k = random.IndexBelow(Math.Min(stride, peaks.Length)); k < peaks.Length; k += stride)
        {
            var peak = peaks[k];
            var atoms = expected[peak].Atoms;
            var anchors = 0;
            foreach (var other in atoms)
            {
                anchors += shifts.HasShift(other) ? 1 : 0;
            }

            var priority = expected[peak].Probability * anchors / atoms.Length;
            best = priority > best.Priority ? (peak, priority) : best;
        }

        return best;
    }

    private void MapOntoBestPoint(int peak)
    {
        range.MoveTo(peak);
        var (list, atoms, probability, _) = range.Expected;
        var count = range.IsWideOpen ? Math.Min(list.PeakOf.Length, GarantTuning.Local.BlindDraws) : range.Search();
        var best = PeakMapping.Unmapped;
        double highest = 0;
        for (var k = 0; k < count; k++)
        {
            var point = range.IsWideOpen ? random.IndexBelow(list.PeakOf.Length) : range.Point(k);
            var isSkipped = shifts.IsUsed(list, point) && random.NextDouble() > probability;
            if (isSkipped || double.IsNaN(range.Misfit(point, Tuning.AllowedDeviations)))
            {
                continue;
            }

            var prospect = Prospect(point);
            if (prospect > highest)
            {
                best = point;
                highest = prospect;
            }
        }

        for (var axis = 0; axis < atoms.Length && best != PeakMapping.Unmapped; axis++)
        {
            shifts.Give(atoms[axis], list.At(best, axis));
        }
    }

    private double Prospect(int point)
    {
        var (list, atoms, _, _) = range.Expected;
        double gain = 0;
        for (var axis = 0; axis < atoms.Length; axis++)
        {
            if (!shifts.HasShift(atoms[axis]))
            {
                shifts.Shifts[atoms[axis]] = list.At(point, axis);
                gain += shifts.Prospect(atoms[axis], tables.LookAheadPeaks[atoms[axis]]);
            }
        }

        for (var axis = 0; axis < atoms.Length; axis++)
        {
            if (range.IsOpen(axis))
            {
                shifts.Shifts[atoms[axis]] = double.NaN;
            }
        }

        return gain;
    }
}
