using NmrAssign.SpinSystems.Strips;

namespace NmrAssign.Engines.Published.AutoAssign;

/// <summary>A peak of a GS, with the penalty for leaving it unexplained: from 0 to 1.</summary>
internal sealed record WeightedPeak(StripPeak Peak, double Weight);

/// <summary>
/// The paper's intensity filter, as weights: a peak far below the tallest of its strip may be spurious.
/// </summary>
internal static class IntensityFilter
{
    /// <summary>The peaks of a GS in the lists that show these atoms, weightiest first.</summary>
    public static List<WeightedPeak> Weigh(GenericSpinSystem system, int[] atoms)
    {
        var peaks = system.Peaks.FindAll(item => atoms.Contains(item.FirstAtomOfList));
        return peaks
            .Select(item => new WeightedPeak(item.Peak, Weight(item, peaks)))
            .OrderByDescending(item => item.Weight)
            .Take(PartialLadder.MostPeaks)
            .ToList();
    }

    private static double Weight(ClaimedPeak item, List<ClaimedPeak> all)
    {
        var listFactor = item.Peak.List.OtherPathways.Length > 0 ? AutoAssignTuning.Peaks.AmongOtherAtoms : 1;
        return HeightFactor(item, all) * item.Claim * listFactor;
    }

    private static double HeightFactor(ClaimedPeak item, List<ClaimedPeak> all)
    {
        var hasHeight = item.Peak.Sign != 0;
        if (!hasHeight)
        {
            return 1;
        }

        var strip = all.Where(other => other.Peak.List == item.Peak.List && other.Claim >= item.Claim);
        var tallest = strip.Max(other => other.Peak.LogHeight);
        var relativeHeight = Math.Exp(item.Peak.LogHeight - tallest);
        var factor = AutoAssignTuning.Peaks.LeastWeight + (AutoAssignTuning.Peaks.WeightPerHeight * relativeHeight);
        return Math.Min(1, factor);
    }
}
