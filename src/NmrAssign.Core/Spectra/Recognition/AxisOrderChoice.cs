using static NmrAssign.Spectra.Recognition.RecognitionTuning;

namespace NmrAssign.Spectra.Recognition;

/// <summary>Picks the axis order of a table whose experiment is known.</summary>
internal static class AxisOrderChoice
{
    private const int FewestProjectedDimensions = 4;

    /// <param name="ranked">The fit of each order to the axes' ranges, best first.</param>
    public static AxisFit Choose(PeakTable table, List<AxisFit> ranked, RecognitionMessages messages)
    {
        var stated = new StatedAxes(table);
        var contenders = Contenders(WithStatedElements(ranked, stated));
        var rescored = contenders.Count == 1 ? contenders : WithCoupling(table, contenders);
        if (stated.HasBonds && stated.HasElementsOf(rescored[0]) && ranked.Any(stated.HasBondsOf))
        {
            rescored = WithStatedBonds(table, rescored, stated, messages);
        }

        var best = rescored[0];
        var projected = rescored.Find(fit => best.Score - fit.Score < Lead.Decisive && IsProjectionOrder(fit));
        if (projected is not null)
        {
            return projected;
        }

        var neededLead = Math.Min(Lead.Decisive, Math.Max(Lead.Least, Lead.DecisiveTotal / table.Rows.Count));
        var tied = rescored.Skip(1).Where(fit => best.Score - fit.Score < neededLead);
        if (tied.FirstOrDefault(fit => !AreMirrorImages(best, fit)) is { } rival)
        {
            throw messages.Doubt(
                $"the columns of this {rival.Experiment} could be {best.OrderText} or {rival.OrderText}. "
                    + "Say which with -AxisOrder."
            );
        }

        return best;
    }

    /// <summary>The orders that the ranges alone do not rule out.</summary>
    public static List<AxisFit> Contenders(List<AxisFit> ranked) =>
        ranked.FindAll(fit => ranked[0].Score - fit.Score < Lead.Unassailable);

    private static List<AxisFit> WithCoupling(PeakTable table, List<AxisFit> fits) =>
        fits.Select(fit => fit with { Score = RangeScore(fit, fits[0]) + AxisCoupling.Of(table, fit) })
            .OrderByDescending(fit => fit.Score)
            .ToList();

    /// <summary>Two axes of amide 15N have one range, so any lead of one order comes from their sweep widths.</summary>
    private static double RangeScore(AxisFit fit, AxisFit best) =>
        fit.Experiment.NeighbourAxis >= 0 ? best.Score : fit.Score;

    private static List<AxisFit> WithStatedElements(List<AxisFit> ranked, StatedAxes stated)
    {
        var agreeing = ranked.FindAll(stated.HasElementsOf);
        var arePossible = agreeing.Count > 0 && ranked[0].Score - agreeing[0].Score < Lead.Impossible;
        return arePossible ? agreeing : ranked;
    }

    private static List<AxisFit> WithStatedBonds(
        PeakTable table,
        List<AxisFit> fits,
        StatedAxes stated,
        RecognitionMessages messages
    )
    {
        var agreeing = fits.FindAll(stated.HasBondsOf);
        var overruling = Math.Max(Lead.AgainstBonds, Lead.AgainstBondsTotal / table.Rows.Count);
        if (agreeing.Count > 0 && fits[0].Score - agreeing[0].Score < overruling)
        {
            return agreeing;
        }

        messages.Warn($"the header has other axes bonded than those of {fits[0].OrderText}, which is used.");
        return fits;
    }

    /// <summary>
    /// Projection (APSY) programs write the axes of high-dimensional experiments in the order of the transfers, as our
    /// definitions do.
    /// </summary>
    private static bool IsProjectionOrder(AxisFit fit) =>
        fit.Order.Length >= FewestProjectedDimensions
        && fit.Experiment.Pathways[0].Route is null
        && fit.Order.SequenceEqual(Enumerable.Range(0, fit.Order.Length));

    /// <summary>Such orders give the same peaks, as the two of a 2D NOESY do, so either will serve.</summary>
    private static bool AreMirrorImages(AxisFit first, AxisFit second) =>
        first.Experiment.Pathways.All(pathway =>
            pathway.Route?.Mirror() is { } mirror
            && first.Order.Select(axis => mirror[axis]).SequenceEqual(second.Order)
        );
}
