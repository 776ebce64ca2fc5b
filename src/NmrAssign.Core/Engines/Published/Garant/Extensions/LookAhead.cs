using NmrAssign.Statistics;
using Tuning = NmrAssign.Engines.Published.Garant.GarantTuning.Completeness;

namespace NmrAssign.Engines.Published.Garant.Extensions;

/// <summary>
/// Judges a mapping before it is made, by its completeness: how well the other backbone peaks of its new atoms would
/// be found, as a share of the most that they could add to the score.
/// </summary>
internal sealed class LookAhead(BackboneLists backbone, PeakMapping mapping)
{
    private readonly AllowedRange range = new(mapping);
    private readonly List<int> newAtoms = [];

    /// <summary>From 0 to 1, for a peak with at least one atom that has no shift.</summary>
    public double Completeness(int peak, int point)
    {
        AssumeShifts(peak, point);
        var completeness = CompletenessOfAtom(newAtoms[newAtoms.Count - 1], mapping.UnassignedCount(peak));
        foreach (var atom in newAtoms)
        {
            mapping.Shifts[atom] = double.NaN;
        }

        return completeness;
    }

    /// <summary>Sets the shifts only. The mapping's counts of unassigned atoms stay as they were.</summary>
    private void AssumeShifts(int peak, int point)
    {
        newAtoms.Clear();
        var (list, atoms, _, _) = mapping.Problem.Expected[peak];
        for (var axis = 0; axis < atoms.Length; axis++)
        {
            if (!mapping.HasShift(atoms[axis]))
            {
                newAtoms.Add(atoms[axis]);
                mapping.Shifts[atoms[axis]] = list.At(point, axis);
            }
        }
    }

    /// <summary>Counts the peaks that would be determined. A new amide's strip must also suit the residue.</summary>
    private double CompletenessOfAtom(int atom, int newAtomCount)
    {
        const double Least = GarantTuning.Strips.LeastLinkCompleteness;
        var ofDetermined = FoundShare(atom, mostUnassigned: newAtomCount, openAxes: 0);
        var isNewAmide = newAtomCount > 1;
        if (!isNewAmide || ofDetermined < Least)
        {
            return ofDetermined;
        }

        var ofStrip = FoundShare(atom, mostUnassigned: newAtomCount + 1, openAxes: 1);
        return ofStrip < Least ? 0 : (ofDetermined + ofStrip) / 2;
    }

    /// <summary>Over those of the atom's peaks that the assumed shifts leave with so many open axes.</summary>
    /// <param name="mostUnassigned">A shortcut: peaks that lacked more shifts before cannot be among them.</param>
    private double FoundShare(int atom, int mostUnassigned, int openAxes)
    {
        var possible = 0.0;
        var found = 0.0;
        foreach (var peak in backbone.PeaksOf[atom])
        {
            if (mapping.UnassignedCount(peak) > mostUnassigned)
            {
                continue;
            }

            range.MoveTo(peak);
            var isInformative = openAxes == 0 || range.Expected.Probability >= Tuning.LeastTypingProbability;
            if (range.OpenAxisCount == openAxes && isInformative)
            {
                var highest = mapping.Information.Highest(peak);
                possible += highest;
                found += BestFitInRange() * highest;
            }
        }

        return possible > 0 ? found / possible : 1;
    }

    /// <summary>1 for an unused observed peak exactly where it is expected, and 0 for none in range.</summary>
    private double BestFitInRange()
    {
        var best = 0.0;
        var count = range.Search();
        for (var k = 0; k < count; k++)
        {
            var point = range.Point(k);
            var positionLoss = Tuning.PositionLoss * range.Distance(k);
            var shiftLoss = Tuning.ShiftLoss * Numbers.Square(DeviationOnOpenAxis(point));
            var fit = (1 - positionLoss - shiftLoss) / (1 + mapping.Degeneracy(range.Expected.List, point));
            if (fit > best)
            {
                best = fit;
            }
        }

        return best;
    }

    /// <summary>How far the shift that a point would give the unassigned atom, if any, is from its mean.</summary>
    private double DeviationOnOpenAxis(int point)
    {
        var (list, atoms, _, _) = range.Expected;
        for (var axis = 0; axis < atoms.Length; axis++)
        {
            if (range.IsOpen(axis))
            {
                return mapping.Information.Deviation(atoms[axis], list.At(point, axis));
            }
        }

        return 0;
    }
}
