using NmrAssign.Proteins;
using NmrAssign.SpinSystems.Strips;
using NmrAssign.Statistics;

namespace NmrAssign.Engines.Published.AutoAssign;

/// <summary>Finds the values that one rung of one ladder may take, by the redundancy between spectra.</summary>
/// <param name="channels">All that should show this rung.</param>
internal sealed class RungDesignation(int atom, List<Channel> channels, RungPeaks rungPeaks, CarbonOffset offset)
{
    // The shifts that the atom has in any residue.
    private static readonly ShiftRange AnyCA = new(40, 71);
    private static readonly ShiftRange UsualCB = new(13, 52);
    private static readonly ShiftRange SerineOrThreonineCB = new(58, 76);
    private static readonly ShiftRange AnyC = new(165, 185);
    private static readonly ShiftRange AnyHA = new(2.7, 6.6);

    /// <summary>First the empty rung, then one value for each different set of peaks that would show it.</summary>
    public List<PartialLadder> Candidates(List<WeightedPeak> peaks)
    {
        List<PartialLadder> rungs = [PartialLadder.Empty with { Penalty = EmptyPenalty() }];
        foreach (var shift in PossibleShifts(peaks))
        {
            if (rungs.Count > AutoAssignTuning.Options.MostValuesPerRung)
            {
                break;
            }

            var sightings = Sightings(peaks, shift);
            var peakMask = sightings.Aggregate(0UL, (mask, sighting) => mask | (1UL << peaks.IndexOf(sighting.Item)));
            if (rungs.All(rung => rung.PeakMask != peakMask))
            {
                var shifts = LinkShifts.None.With(atom, MeanShift(sightings, shift));
                var shown = sightings.Select(sighting => (atom, sighting.Item.Peak));
                rungs.Add(new PartialLadder(shifts, Penalty(sightings), peakMask, [.. shown]));
            }
        }

        return rungs;
    }

    /// <summary>
    /// Whether it is the sequential peak of an intraresidue spectrum, such as the CA(i − 1) of an HNCA.
    /// </summary>
    private static bool IsWeak(Channel channel) =>
        channel.IsPrevious && channel.List.Channels.Any(other => !other.IsPrevious);

    /// <summary>
    /// A weak peak is often merged with the own peak, so it gives the value only where no other does.
    /// </summary>
    private static double MeanShift(List<Sighting> sightings, double nearShift)
    {
        var strong = sightings.FindAll(sighting => !IsWeak(sighting.Channel));
        var used = strong.Count > 0 ? strong : sightings;
        return nearShift + used.Average(sighting => RungPeaks.Gap(sighting.Item.Peak, nearShift));
    }

    private double EmptyPenalty()
    {
        if (channels.Count == 0)
        {
            return 0;
        }

        return channels.All(IsWeak) ? AutoAssignTuning.Penalties.EmptyWeakRung : AutoAssignTuning.Penalties.EmptyRung;
    }

    private IEnumerable<double> PossibleShifts(List<WeightedPeak> peaks) =>
        from item in peaks
        from channel in channels
        where channel.List == item.Peak.List && rungPeaks.SignFits(channel, item.Peak)
        from shift in channel.Shifts(item.Peak, offset)
        where IsPossible(shift - offset.Of(atom))
        select shift;

    private bool IsPossible(double shift) =>
        atom switch
        {
            LinkAtom.CA => AnyCA.Contains(shift),
            LinkAtom.CB => UsualCB.Contains(shift) || SerineOrThreonineCB.Contains(shift),
            LinkAtom.C => AnyC.Contains(shift),
            _ => AnyHA.Contains(shift),
        };

    /// <summary>For each channel that shows this shift, its nearest peak.</summary>
    private List<Sighting> Sightings(List<WeightedPeak> peaks, double shift)
    {
        var sightings = new List<Sighting>();
        foreach (var channel in channels)
        {
            var nearest = peaks
                .Where(item => item.Peak.List == channel.List && rungPeaks.Shows(channel, item.Peak, shift))
                .Best(item => -Math.Abs(item.Peak.X - shift));
            if (nearest is not null)
            {
                sightings.Add(new Sighting(channel, nearest));
            }
        }

        return sightings;
    }

    private double Penalty(List<Sighting> sightings)
    {
        var absent = channels.Except(sightings.Select(sighting => sighting.Channel));
        var penalty = absent.Sum(channel =>
            IsWeak(channel) ? AutoAssignTuning.Penalties.AbsentWeakPeak : AutoAssignTuning.Penalties.AbsentPeak
        );
        if (sightings.All(sighting => sighting.Item.Weight <= AutoAssignTuning.Peaks.TakenClaim))
        {
            penalty += AutoAssignTuning.Penalties.OnlyPeaksOfOthers;
        }

        return penalty;
    }

    private readonly record struct Sighting(Channel Channel, WeightedPeak Item);
}
