using NmrAssign.SpinSystems.Strips;
using NmrAssign.Statistics;

namespace NmrAssign.Engines.Published.AutoAssign;

/// <summary>
/// The paper's sequential filter, as a penalty: where a list shows both residues, the intraresidue peak is a different
/// one from the sequential peak, and the taller.
/// </summary>
internal static class SequentialFilter
{
    public static double Penalty(PartialLadder ca, PartialLadder co, CarbonOffset offset)
    {
        double heightPenalty = 0;
        foreach (var (atom, peak) in co.Peaks)
        {
            if (IsTallerThanOwnPeak(atom, peak, ca) || MayBeOwnPeak(atom, ca, co, offset))
            {
                heightPenalty += AutoAssignTuning.Penalties.SequentialPeakTaller;
            }
        }

        var degeneracyPenalty = ca.SharesPeakWith(co) ? AutoAssignTuning.Penalties.Degenerate : 0;
        return degeneracyPenalty + heightPenalty;
    }

    private static bool IsTallerThanOwnPeak(int atom, StripPeak sequential, PartialLadder ca) =>
        ca.Peaks.Any(own =>
            own.Atom == atom && own.Peak.List == sequential.List && own.Peak.LogHeight < sequential.LogHeight
        );

    /// <summary>
    /// Whether the CA-ladder lacks this rung, and no purely sequential list confirms it on the CO-ladder.
    /// </summary>
    private static bool MayBeOwnPeak(int atom, PartialLadder ca, PartialLadder co, CarbonOffset offset)
    {
        if (ca.Shifts.Has(atom) || Channel.IsGlycine(ca.Shifts, offset))
        {
            return false;
        }

        return !co.Peaks.Any(other => other.Atom == atom && IsPurelySequential(other.Peak.List));
    }

    private static bool IsPurelySequential(StripList list) => list.Channels.All(channel => channel.IsPrevious);
}
