using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign.Engines.Published.AutoAssign.Extensions;

/// <summary>
/// The likelihood ratio of the gap between two rungs. For true neighbours it follows a Student-t, mixed with a flat
/// density within the tolerance; for unrelated residues of one type, a wider flat density.
/// </summary>
/// <param name="pickingError">The scale of the Student-t for each atom, in ppm.</param>
internal sealed class LinkOdds(LinkShifts tolerance, LinkShifts pickingError)
{
    /// <summary>Before any match is known.</summary>
    public static LinkOdds Usual(LinkShifts tolerance) =>
        new(tolerance, LinkShifts.Of(atom => tolerance[atom] / AutoAssignTuning.Links.PickingErrorsPerTolerance));

    public double Odds(int atom, double gap, bool areGlycines)
    {
        const double Distorted = AutoAssignTuning.Links.DistortedShare;
        var undistortedDensity = (1 - Distorted) * Numbers.Student(gap, pickingError[atom]);
        var distortedDensity = Distorted / (2 * tolerance[atom]);
        var chanceRange =
            areGlycines && atom == LinkAtom.CA
                ? AutoAssignTuning.Links.GlycineChanceRange
                : AutoAssignTuning.Links.ChanceRange[atom];
        return chanceRange * (undistortedDensity + distortedDensity);
    }

    /// <summary>With the picking error that these matching ladders show.</summary>
    public LinkOdds Refit(IReadOnlyList<(LinkShifts CA, LinkShifts CO)> matches) =>
        new(tolerance, LinkShifts.Of(atom => FitPickingError(matches, atom)));

    private double FitPickingError(IReadOnlyList<(LinkShifts CA, LinkShifts CO)> matches, int atom)
    {
        var gaps = matches.Select(match => match.CA[atom] - match.CO[atom]).Where(gap => !double.IsNaN(gap));
        var equallyWeighted = gaps.Select(gap => (gap, 1.0)).ToList();
        var fit = Numbers.FitStudent(equallyWeighted, (0, pickingError[atom]), AutoAssignTuning.Links.GuessWeight);
        return Math.Max(tolerance[atom] * AutoAssignTuning.Links.LeastPickingError, fit.Scale);
    }
}
