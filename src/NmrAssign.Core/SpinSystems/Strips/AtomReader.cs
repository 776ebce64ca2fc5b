using NmrAssign.Proteins;
using NmrAssign.Statistics;
using Tuning = NmrAssign.SpinSystems.Strips.GroupingTuning.Readings;

namespace NmrAssign.SpinSystems.Strips;

/// <summary>Lists the ways in which a strip may show one linking atom.</summary>
internal sealed class AtomReader(Strip strip, int atom, IReadOnlyList<StripList> lists, CarbonOffset offset)
{
    private readonly Channel[] ownChannels = ChannelsOf(lists, atom, isPrevious: false);
    private readonly Channel[] previousChannels = ChannelsOf(lists, atom, isPrevious: true);
    private readonly double resolution = AtomScales.Resolution(atom);
    private readonly AtomDensity prior = AtomDensity.Of(LinkAtom.Names[atom]);
    private readonly Dictionary<Channel, double> rates = lists
        .SelectMany(list => list.Channels)
        .Where(channel => channel.Atom == atom)
        .ToDictionary(channel => channel, channel => channel.DetectionAt(strip.StrengthOrTypical));

    /// <summary>The probability that no list shows the residue's own atom.</summary>
    public DetectionOdds OwnMissing => Detection(ownChannels, AtomValue.None);

    /// <summary>The probability that no list shows the atom of the residue before.</summary>
    public DetectionOdds PreviousMissing => Detection(previousChannels, AtomValue.None);

    public List<AtomReading> Read()
    {
        var previousCandidates = Candidates(previousChannels);
        var readings = new List<AtomReading>();
        foreach (var own in Values(Candidates(ownChannels)))
        {
            var unused = previousCandidates.FindAll(candidate => !own.Uses(candidate.Use.Peak));
            foreach (var previous in Values(unused))
            {
                readings.Add(Pair(own, previous));
            }

            if (previousChannels.Any(channel => own.PeakIn(channel.List) is not null))
            {
                readings.Add(Pair(own, HiddenUnder(own)));
            }
        }

        return readings;
    }

    private static Channel[] ChannelsOf(IReadOnlyList<StripList> lists, int atom, bool isPrevious)
    {
        var channels = lists.SelectMany(list => list.Channels);
        return [.. channels.Where(channel => channel.Atom == atom && channel.IsPrevious == isPrevious)];
    }

    private DetectionOdds Detection(Channel[] channels, AtomValue value)
    {
        var odds = DetectionOdds.Certain;
        foreach (var channel in channels)
        {
            var rate = rates[channel];
            odds *= value.IsSeenIn(channel) ? DetectionOdds.Seen(rate) : DetectionOdds.Missed(rate);
        }

        return odds;
    }

    /// <summary>
    /// A previous atom without a peak, since it lies under the residue's own: common where neighbours are of one type.
    /// Its evidence is the integral of <see cref="MergeProbability"/> over its shift.
    /// </summary>
    private AtomValue HiddenUnder(AtomValue own) =>
        new(own.Shift, Evidence: resolution * Math.Sqrt(2 * Math.PI), Peaks: [], Blurred: true);

    /// <summary>The probability that a signal at this shift is picked as part of the peak.</summary>
    private double MergeProbability(StripPeak peak, double shift)
    {
        var gap = Numbers.Wrap(peak.X - shift, peak.List.X!.Sweep);
        return Math.Exp(-Numbers.Square(gap / resolution) / 2);
    }

    /// <summary>A missing peak of the previous atom is excused as far as the own atom's peak may cover it.</summary>
    private AtomReading Pair(AtomValue own, AtomValue previous)
    {
        var detection = Detection(ownChannels, own) * Detection(previousChannels, previous);
        if (double.IsNaN(previous.Shift))
        {
            return new AtomReading(own, previous, detection);
        }

        var isWhollyHidden = previous.Peaks.Length == 0;
        var hidden = new List<PeakUse>();
        foreach (var channel in previousChannels)
        {
            if (previous.IsSeenIn(channel) || own.PeakIn(channel.List) is not { } cover)
            {
                continue;
            }

            var rate = rates[channel];
            var mergeProbability = MergeProbability(cover, previous.Shift);
            var excused = isWhollyHidden
                ? DetectionOdds.Seen(rate)
                : DetectionOdds.Missed(rate * (1 - mergeProbability));
            detection *= excused / DetectionOdds.Missed(rate);
            if (mergeProbability > Tuning.LeastMergeProbability)
            {
                hidden.Add(new PeakUse(cover, channel, Hidden: true));
            }
        }

        if (hidden.Count > 0)
        {
            own = own with { Blurred = hidden.Count == own.Peaks.Length };
            previous = previous with { Peaks = [.. previous.Peaks, .. hidden] };
        }

        return new AtomReading(own, previous, detection);
    }

    private List<Candidate> Candidates(Channel[] channels)
    {
        var candidates = new List<Candidate>();
        foreach (var channel in channels)
        {
            foreach (var entry in strip.EntriesOf(channel.List))
            {
                var ratio = entry.RatioFor(channel);
                if (ratio * channel.PriorAt(entry.Peak, offset) > Tuning.LeastPeakEvidence)
                {
                    candidates.Add(new Candidate(new PeakUse(entry.Peak, channel), ratio));
                }
            }
        }

        return candidates;
    }

    /// <summary>The likeliest values that grow from each peak in turn, and last the choice of none.</summary>
    private List<AtomValue> Values(List<Candidate> candidates)
    {
        var values = new List<AtomValue>();
        var byChannel = candidates.GroupBy(candidate => candidate.Use.Channel).ToList();
        foreach (var start in candidates)
        {
            foreach (var shift in start.Use.Channel.Shifts(start.Use.Peak, offset))
            {
                var value = Grow(start, shift, byChannel);
                if (!values.Any(known => Math.Abs(known.Shift - value.Shift) < resolution && known.HasSamePeaks(value)))
                {
                    values.Add(value);
                }
            }
        }

        var ranked = values.OrderByDescending(value => value.Evidence * prior.At(value.Shift - offset.Of(atom)));
        return [.. ranked.Take(Tuning.MostValuesPerAtom), AtomValue.None];
    }

    /// <summary>
    /// Adds to one peak the best match from every other list, where that is likelier than a missing peak. The shift is
    /// their running inverse-variance mean, as in a Kalman update.
    /// </summary>
    private AtomValue Grow(Candidate start, double shift, List<IGrouping<Channel, Candidate>> byChannel)
    {
        var variance = Numbers.Square(start.Use.Channel.List.X!.Scatter);
        var evidence = start.Ratio;
        List<PeakUse> peaks = [start.Use];
        foreach (var candidates in byChannel)
        {
            var channel = candidates.Key;
            if (channel == start.Use.Channel)
            {
                continue;
            }

            var gapScale = Math.Sqrt(variance + Numbers.Square(channel.List.X!.Scatter));
            var best = candidates.Best(candidate => MatchRatio(candidate, shift, gapScale))!;
            var ratio = MatchRatio(best, shift, gapScale);
            if (ratio * rates[channel] > 1 - rates[channel])
            {
                var kalmanGain = variance / (gapScale * gapScale);
                shift += kalmanGain * best.GapFrom(shift);
                variance *= 1 - kalmanGain;
                evidence *= ratio;
                peaks.Add(best.Use);
            }
        }

        return new AtomValue(shift, evidence, [.. peaks]);
    }

    /// <summary>The likelihood ratio of a peak showing the atom at this shift, against any other origin.</summary>
    private double MatchRatio(Candidate candidate, double shift, double gapScale)
    {
        var gap = candidate.GapFrom(shift);
        var gate = Math.Max(Tuning.GateInResolutions * resolution, Tuning.GateInScatters * gapScale);
        return Math.Abs(gap) < gate ? candidate.Ratio * Numbers.Student(gap, gapScale) : 0;
    }

    /// <summary>A peak that may show the atom, with its ratio from <see cref="StripEntry.Ratios"/>.</summary>
    private sealed record Candidate(PeakUse Use, double Ratio)
    {
        public double GapFrom(double shift) => Numbers.Wrap(Use.Peak.X - shift, Use.Peak.List.X!.Sweep);
    }
}
