using NmrAssign.Proteins;

namespace NmrAssign.Engines.Published.AutoAssign;

/// <summary>The final shifts of an assigned GS, and whether its call is reliable. The paper has no such test; this one is ours.</summary>
internal sealed class CallReview(ConstraintNetwork network, SegmentExtension extension)
{
    private const int LeastReliableSegment = 5;

    /// <summary>Ladders that fit within this quality of the best leave a rung undecided.</summary>
    private const double Tie = 0.4;

    /// <summary>The rungs on which the ladders that fit best agree.</summary>
    public (LinkShifts CA, LinkShifts CO) Designated(GenericSpinSystem system)
    {
        var fits = system
            .Options.Select(option => extension.FitAt(system, option, system.Site!.Value))
            .OfType<SegmentExtension.Fit>()
            .OrderByDescending(fit => fit.Quality)
            .ToList();
        var best = fits.TakeWhile(fit => fit.Quality >= fits[0].Quality - Tie)
            .Select(fit => fit.Option)
            .DefaultIfEmpty(system.Options[0])
            .ToList();
        LinkShifts Agreed(Func<Ladders, LinkShifts> ladder) =>
            LinkShifts.Of(atom =>
                best.All(option => network.Matching.Agree(ladder(option).Only(1 << atom), ladder(best[0])))
                    ? ladder(best[0])[atom]
                    : double.NaN
            );
        return (Agreed(option => option.CA), Agreed(option => option.CO));
    }

    /// <summary>Why a call is not reliable; null if it is.</summary>
    public string? Doubt(GenericSpinSystem system)
    {
        if (system.Stage == Stages.Fixed)
        {
            return null;
        }

        var site = system.Site!.Value;
        return extension.BestFit(system, site) is not { } fit || Math.Max(fit.LeftRungs, fit.RightRungs) < 2
                ? "no neighbour matches it in two rungs"
            : system.Segment().Count < LeastReliableSegment ? "its segment is short"
            : network.Unassigned.Any(other => extension.BestFit(other, site)?.Quality > fit.Quality - MatchCycle.Lead)
                ? "another spin system fits as well"
            : null;
    }
}
