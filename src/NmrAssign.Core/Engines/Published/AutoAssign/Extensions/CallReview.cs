namespace NmrAssign.Engines.Published.AutoAssign.Extensions;

/// <summary>Decides which assignments are reliable. The paper has no such test.</summary>
internal sealed class CallReview(ConstraintNetwork network, SiteFitting fitting)
{
    /// <summary>Why the call of an assigned GS is not reliable; null if it is.</summary>
    public string? Doubt(GenericSpinSystem system)
    {
        if (system.Call is { Stage: Stages.Fixed })
        {
            return null;
        }

        var fit = fitting.BestFit(system, system.Site);
        if (fit is null || Math.Max(fit.LeftRungs, fit.RightRungs) < LadderMatch.LeastRungs)
        {
            return "no neighbour matches it in two rungs";
        }

        if (system.Segment().Count < AutoAssignTuning.Segments.ShortestReliable)
        {
            return "its segment is short";
        }

        var rivalQuality = fit.Quality - AutoAssignTuning.Matching.UniqueLead;
        if (network.Unassigned.Any(other => fitting.BestFit(other, system.Site)?.Quality > rivalQuality))
        {
            return "another spin system fits as well";
        }

        return null;
    }
}
