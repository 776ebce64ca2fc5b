using NmrAssign.Proteins;
using NmrAssign.SpinSystems.Strips;
using NmrAssign.Statistics;

namespace NmrAssign.Engines.Published.AutoAssign;

/// <summary>Tells which peaks show a rung, by their positions and signs.</summary>
internal sealed class RungPeaks(IReadOnlyList<StripList> lists, LinkShifts tolerance, CarbonOffset offset)
{
    private static readonly ShiftRange MostlyCA = new(50, 60);
    private static readonly ShiftRange MostlyCB = new(15, 42);

    private readonly Dictionary<StripList, int> signsOfCA = lists.ToDictionary(
        list => list,
        list => SignOfCA(list, offset)
    );

    /// <summary>From a shift to a peak along its strip, in ppm, allowing for aliasing.</summary>
    public static double Gap(StripPeak peak, double shift) => Numbers.Wrap(peak.X - shift, peak.List.X!.Sweep);

    /// <summary>The peaks of a GS that show some rung of these ladders.</summary>
    public IEnumerable<(StripPeak Peak, RelativeAtom Atom)> Of(GenericSpinSystem system, LinkShifts ca, LinkShifts co)
    {
        foreach (var (peak, _) in system.Peaks)
        {
            foreach (var channel in peak.List.Channels)
            {
                var ladder = channel.IsPrevious ? co : ca;
                if (Shows(channel, peak, ladder[channel.Atom]))
                {
                    yield return (peak, new RelativeAtom(LinkAtom.Names[channel.Atom], channel.IsPrevious ? -1 : 0));
                }
            }
        }
    }

    /// <summary>Whether a peak may be that of a channel's atom at this shift; never for a shift of NaN.</summary>
    public bool Shows(Channel channel, StripPeak peak, double shift)
    {
        var reach = tolerance[channel.Atom] * AutoAssignTuning.Peaks.ToleranceShare;
        return Math.Abs(Gap(peak, shift)) <= reach && SignFits(channel, peak);
    }

    public bool SignFits(Channel channel, StripPeak peak)
    {
        var signOfCA = signsOfCA[peak.List];
        if (peak.Sign == 0 || signOfCA == 0)
        {
            return true;
        }

        if (channel.Atom != LinkAtom.CA)
        {
            return peak.Sign != signOfCA;
        }

        // Some pulse sequences give the CA of a Gly the sign of a CB.
        return peak.Sign == signOfCA || channel.LooksLikeGlycine(peak.X, offset);
    }

    /// <summary>In a list whose CB has the other sign; 0 where the signs tell nothing.</summary>
    private static int SignOfCA(StripList list, CarbonOffset offset)
    {
        var ca = MeanSign(list, MostlyCA, offset);
        var cb = MeanSign(list, MostlyCB, offset);
        return ca * cb < AutoAssignTuning.Peaks.OppositeSigns ? Math.Sign(ca) : 0;
    }

    private static double MeanSign(StripList list, ShiftRange range, CarbonOffset offset)
    {
        var peaks = list.Peaks.FindAll(peak => range.Contains(peak.X - offset.Aliphatic));
        return peaks.Count == 0 ? 0 : peaks.Average(peak => peak.Sign);
    }
}
