using static NmrAssign.Spectra.Recognition.RecognitionTuning;

namespace NmrAssign.Spectra.Recognition;

/// <summary>Picks the axis order of a table whose experiment is known.</summary>
internal static class AxisOrderChoice
{
    private const int FewestProjectedDimensions = 4;

    /// <param name="ranked">The fit of each order to the axes' ranges, best first.</param>
    public static AxisFit Choose(PeakTable table, List<AxisFit> ranked, RecognitionMessages messages)
    {
        var contenders = ranked.FindAll(fit => ranked[0].Score - fit.Score < Lead.Unassailable);
        if (contenders.Count == 1)
        {
            return contenders[0];
        }

        var rescored = contenders
            .Select(fit => fit with { Score = fit.Score + AxisCoupling.Of(table, fit) })
            .OrderByDescending(fit => fit.Score)
            .ToList();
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
            throw messages.Fail(
                $"the columns of this {rival.Experiment} could be {best.OrderText} or {rival.OrderText}. "
                    + "Say which with -AxisOrder."
            );
        }

        return best;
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
