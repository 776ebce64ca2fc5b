using NmrAssign.Results;
using NmrAssign.Statistics;

namespace NmrAssign.ExpectedPeaks;

/// <summary>Narrows the peaks that an experiment should give to those that one list can hold.</summary>
internal static class ListExpectations
{
    /// <summary>How far beyond the list's points an atom's usual shift may lie, in scales of its prior.</summary>
    private const double WindowMargin = 2;

    /// <summary>How far a diagonal peak may lie off the diagonal, in units of the scatter.</summary>
    private const double DiagonalReach = 3;

    /// <summary>Leaves out what lies beyond the list's window, and the diagonal where it was not picked.</summary>
    public static List<Expectation> Of(
        ObservedList list,
        List<PredictedPeak> predicted,
        ShiftPrior?[] priors,
        AssignmentRequest request
    )
    {
        var windows = Collections.Make(list.Dimensions, list.Extent);
        var inside = predicted.FindAll(peak => IsInside(peak, windows, priors));
        var diagonalShare = PickedShare(list, inside.FindAll(peak => peak.IsDiagonal));
        var expected = new List<Expectation>();
        foreach (var peak in inside)
        {
            var atoms = Array.ConvertAll(peak.Atoms, atom => atom.Index);
            var probability = peak.IsDiagonal ? peak.Probability * diagonalShare : peak.Probability;
            var bans = AmideBans.For(peak.Atoms, request.Knowledge, request.Sequence);
            expected.Add(new Expectation(list, atoms, probability, peak.Kind) { Bans = bans });
        }

        return expected;
    }

    private static bool IsInside(PredictedPeak peak, (double Low, double High)[] windows, ShiftPrior?[] priors)
    {
        bool IsInsideOn(int axis)
        {
            var prior = priors[peak.Atoms[axis].Index]!;
            var margin = WindowMargin * prior.Scale;
            return prior.Centre > windows[axis].Low - margin && prior.Centre < windows[axis].High + margin;
        }

        return Enumerable.Range(0, peak.Atoms.Length).All(IsInsideOn);
    }

    /// <summary>The list's peaks on the diagonal, as a share of those expected there.</summary>
    private static double PickedShare(ObservedList list, List<PredictedPeak> diagonal)
    {
        if (diagonal.Count == 0)
        {
            return 0;
        }

        // Any diagonal peak tells which axes show the same atom.
        var atoms = diagonal[0].Atoms;
        bool AgreesOn(int point, int axis)
        {
            var firstAxis = Array.IndexOf(atoms, atoms[axis]);
            return Math.Abs(list.At(point, firstAxis) - list.At(point, axis))
                <= DiagonalReach * list.Scatter[firstAxis];
        }

        bool IsOnDiagonal(int point) => Enumerable.Range(0, atoms.Length).All(axis => AgreesOn(point, axis));

        var points = Enumerable.Range(0, list.PeakOf.Length).Where(IsOnDiagonal);
        var picked = points.Select(point => list.PeakOf[point]).Distinct().Count();
        return Math.Min(1, picked / (double)diagonal.Count);
    }
}
