using NmrAssign.Proteins;
using NmrAssign.SpinSystems.Strips;
using static NmrAssign.FindingSeverity;
using static NmrAssign.Text;

namespace NmrAssign.Checks;

/// <summary>States a list's sign convention, and whether its experiment can give it.</summary>
internal static class SignCheck
{
    private const string Name = "Signs";

    /// <summary>The share of peaks that may have the other sign before the signs count as mixed.</summary>
    private const double Exceptions = 0.2;

    public static bool AreOpposite((double CA, double CB) positive) =>
        Math.Abs(positive.CA - positive.CB) > 1 - (2 * Exceptions);

    public static PeakListFinding Run(PeakList list, StripSurvey? survey)
    {
        var heights = list
            .Experiment.Pathways.Where(pathway => pathway.Probability >= StripSurvey.UsualPathway)
            .Select(pathway => pathway.Height)
            .ToList();
        var expectsBoth = heights.Any(height => height > 0) && heights.Any(height => height < 0);
        var (positive, negative) = (
            list.Peaks.Count(peak => peak.Height > 0),
            list.Peaks.Count(peak => peak.Height < 0)
        );
        var counts =
            negative == 0 ? "All peaks are positive"
            : positive == 0 ? "All peaks are negative"
            : Invariant($"{positive} peaks are positive and {negative} negative");
        if (positive + negative == 0)
        {
            return new(
                list,
                Name,
                expectsBoth ? Warning : Information,
                "The list has no heights, and so no signs.",
                expectsBoth
                    ? "Export it with heights: signs tell CA from CB, and heights a residue's own peaks from those of the one before."
                    : "Export it with heights if you can: they tell signals from noise."
            );
        }

        var strips = survey?.Lists.FirstOrDefault(other => other.Source == list);
        var shares = strips is null ? null : survey!.PositiveShares(strips);
        if (shares is { } split && AreOpposite(split))
        {
            var convention = split.CA > split.CB ? "CA is positive and CB negative" : "CA is negative and CB positive";
            return expectsBoth
                ? new(list, Name, Information, $"{convention}. Either convention is understood.")
                : new(
                    list,
                    Name,
                    Warning,
                    $"{convention}, though a {list.Experiment} usually has one sign.",
                    "Check that this is the experiment that its name says."
                );
        }

        var isMixed = Math.Min(positive, negative) > Exceptions * (positive + negative);
        if (expectsBoth && (!isMixed || (shares is not null && ShowsAlphaAndBeta(strips!))))
        {
            return isMixed
                ? new(
                    list,
                    Name,
                    Warning,
                    $"{counts}, but the signs do not tell CA from CB.",
                    "Check the phasing, and whether folded peaks are inverted."
                )
                : new(
                    list,
                    Name,
                    Warning,
                    $"{counts}, though a {list.Experiment} has both signs.",
                    "Pick both signs and export signed heights, or check the experiment's name."
                );
        }

        return isMixed && !expectsBoth
            ? new(
                list,
                Name,
                Warning,
                $"{counts}, though a {list.Experiment} usually has one sign.",
                "Peaks of the other sign are often folded (see -SweepWidth) or truncation wiggles. Delete those that are wiggles."
            )
            : new(list, Name, Information, $"{counts}.");
    }

    private static bool ShowsAlphaAndBeta(StripList list) =>
        StripSurvey.Usual(list).Select(channel => channel.Atom).Intersect([LinkAtom.CA, LinkAtom.CB]).Count() == 2;
}
