using NmrAssign.Proteins;
using NmrAssign.SpinSystems.Strips;
using static NmrAssign.FindingSeverity;
using static NmrAssign.Text;

namespace NmrAssign.Checks;

/// <summary>States a list's sign convention, and whether its experiment can give it.</summary>
internal static class SignCheck
{
    private const string Name = "Signs";

    public static PeakListFinding Run(PeakList list, StripSurvey? survey)
    {
        var positive = list.Peaks.Count(peak => peak.Height > 0);
        var negative = list.Peaks.Count(peak => peak.Height < 0);
        if (positive + negative == 0)
        {
            return WithoutHeights(list);
        }

        // Lists such as an HNN change sign at every Gly, and their signs are not used.
        if (list.Experiment.NeighbourAxis >= 0)
        {
            return new PeakListFinding(list, Name, Information, $"{DescribeCounts(positive, negative)}.");
        }

        var strips = survey?.Lists.FirstOrDefault(other => other.Source == list);
        var shares = strips is null ? null : survey!.PositiveShares(strips);
        if (shares is { AreOpposite: true } opposite)
        {
            return WithOppositeSigns(list, opposite);
        }

        var counts = DescribeCounts(positive, negative);
        var expectsBoth = ExpectsBothSigns(list);
        var isMixed = Math.Min(positive, negative) > SignShares.ExceptionShare * (positive + negative);
        if (expectsBoth && !isMixed)
        {
            const string Advice = "Pick both signs and export signed heights, or check the experiment's name.";
            return Warn(list, $"{counts}, though a {list.Experiment} has both signs.", Advice);
        }

        if (expectsBoth && shares is not null && ShowsAlphaAndBeta(strips!))
        {
            const string Advice = "Check the phasing, and whether folded peaks are inverted.";
            return Warn(list, $"{counts}, but the signs do not tell CA from CB.", Advice);
        }

        if (!expectsBoth && isMixed)
        {
            const string Advice =
                "Peaks of the other sign are often folded (see -SweepWidth) or truncation wiggles. "
                + "Delete those that are wiggles.";
            return Warn(list, $"{counts}, though a {list.Experiment} usually has one sign.", Advice);
        }

        return new PeakListFinding(list, Name, Information, $"{counts}.");
    }

    private static PeakListFinding WithoutHeights(PeakList list)
    {
        const string Message = "The list has no heights, and so no signs.";
        if (ExpectsBothSigns(list) && list.Experiment.NeighbourAxis < 0)
        {
            const string Advice =
                "Export it with heights: signs tell CA from CB, "
                + "and heights a residue's own peaks from those of the one before.";
            return Warn(list, Message, Advice);
        }

        const string MildAdvice = "Export it with heights if you can: they tell signals from noise.";
        return new PeakListFinding(list, Name, Information, Message, MildAdvice);
    }

    private static PeakListFinding WithOppositeSigns(PeakList list, SignShares positive)
    {
        var convention =
            positive.CA > positive.CB ? "CA is positive and CB negative" : "CA is negative and CB positive";
        if (ExpectsBothSigns(list))
        {
            return new PeakListFinding(list, Name, Information, $"{convention}. Either convention is understood.");
        }

        const string Advice = "Check that this is the experiment that its name says.";
        return Warn(list, $"{convention}, though a {list.Experiment} usually has one sign.", Advice);
    }

    private static PeakListFinding Warn(PeakList list, string message, string advice) =>
        new(list, Name, Warning, message, advice);

    private static string DescribeCounts(int positive, int negative)
    {
        if (negative == 0)
        {
            return "All peaks are positive";
        }

        if (positive == 0)
        {
            return "All peaks are negative";
        }

        return Invariant($"{positive} peaks are positive and {negative} negative");
    }

    private static bool ExpectsBothSigns(PeakList list)
    {
        var heights = StripSurvey.UsualPathways(list.Experiment).Select(pathway => pathway.Height).ToList();
        return heights.Any(height => height > 0) && heights.Any(height => height < 0);
    }

    private static bool ShowsAlphaAndBeta(StripList list)
    {
        var atoms = StripSurvey.UsualChannels(list).Select(channel => channel.Atom).ToList();
        return atoms.Contains(LinkAtom.CA) && atoms.Contains(LinkAtom.CB);
    }
}
