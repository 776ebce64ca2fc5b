using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign.SpinSystems.Strips;

/// <summary>A value for one atom, NaN for none, with the peaks that give it.</summary>
/// <param name="Evidence">The peaks' likelihood ratio per ppm of the value, without its prior and without detection.</param>
internal sealed record AtomValue(double Shift, double Evidence, PeakUse[] Peaks, bool Blurred = false)
{
    public static readonly AtomValue None = new(double.NaN, 1, []);
}

/// <summary>A choice of peaks for one linking atom of a residue and of its predecessor.</summary>
internal sealed record AtomReading(AtomValue Own, AtomValue Previous, DetectionOdds Detection)
{
    public PeakUse[] Peaks { get; } = [.. Own.Peaks, .. Previous.Peaks];
}

/// <summary>Lists the ways in which a strip may show one linking atom.</summary>
internal sealed class AtomReader(int atom, IReadOnlyList<StripList> lists, CarbonOffset offset)
{
    private const int MostValues = 8;
    private const double LeastEvidence = 1e-4;
    private const double GateInScatters = 5;

    private readonly Channel[] own = ChannelsOf(lists, atom, previous: false);
    private readonly Channel[] previous = ChannelsOf(lists, atom, previous: true);
    private readonly double resolution = AtomScales.Resolution(atom);
    private readonly AtomDensity prior = AtomDensity.Of(LinkAtom.Names[atom]);

    public DetectionOdds OwnMissing => Detection(own, AtomValue.None);

    public DetectionOdds PreviousMissing => Detection(previous, AtomValue.None);

    public List<AtomReading> Read(Strip strip)
    {
        var ownCandidates = Candidates(strip, own);
        var previousCandidates = Candidates(strip, previous);
        var readings = new List<AtomReading>();
        foreach (var mine in Values(ownCandidates))
        {
            var left = previousCandidates
                .Where(candidate => !mine.Peaks.Any(use => use.Peak == candidate.Use.Peak))
                .ToList();
            readings.AddRange(Values(left).Select(theirs => Pair(mine, theirs)));
            if (previous.Any(channel => mine.Peaks.Any(use => use.Peak.List == channel.List)))
            {
                // No peak of its own, since it lies under the residue's peak: common where neighbours are of one type.
                readings.Add(
                    Pair(mine, new AtomValue(mine.Shift, resolution * Math.Sqrt(2 * Math.PI), [], Blurred: true))
                );
            }
        }

        return readings;
    }

    private static Channel[] ChannelsOf(IReadOnlyList<StripList> lists, int atom, bool previous) =>
        [
            .. lists
                .SelectMany(list => list.Channels)
                .Where(channel => channel.Atom == atom && channel.IsPrevious == previous),
        ];

    private static DetectionOdds Detection(Channel[] channels, AtomValue value)
    {
        var odds = DetectionOdds.Certain;
        foreach (var channel in channels)
        {
            odds *= value.Peaks.Any(use => use.Channel == channel)
                ? DetectionOdds.Seen(channel.Detection)
                : DetectionOdds.Missed(channel.Detection);
        }

        return odds;
    }

    private AtomReading Pair(AtomValue mine, AtomValue theirs)
    {
        var detection = Detection(own, mine) * Detection(previous, theirs);
        var hidden = new List<PeakUse>();
        foreach (
            var channel in double.IsNaN(theirs.Shift)
                ? []
                : previous.Where(channel => !theirs.Peaks.Any(use => use.Channel == channel))
        )
        {
            if (mine.Peaks.FirstOrDefault(use => use.Peak.List == channel.List).Peak is { } cover)
            {
                var merges = Math.Exp(
                    -Numbers.Square(Numbers.Wrap(cover.X - theirs.Shift, channel.List.X!.Sweep) / resolution) / 2
                );
                var explained =
                    theirs.Peaks.Length == 0
                        ? DetectionOdds.Seen(channel.Detection)
                        : DetectionOdds.Missed(channel.Detection * (1 - merges));
                detection *= explained / DetectionOdds.Missed(channel.Detection);
                if (merges > 0.5)
                {
                    hidden.Add(new PeakUse(cover, channel, Hidden: true));
                }
            }
        }

        return hidden.Count == 0
            ? new AtomReading(mine, theirs, detection)
            : new AtomReading(
                mine with
                {
                    Blurred = hidden.Count == mine.Peaks.Length,
                },
                theirs with
                {
                    Peaks = [.. theirs.Peaks, .. hidden],
                },
                detection
            );
    }

    private List<Candidate> Candidates(Strip strip, Channel[] channels) =>
        [
            .. channels.SelectMany(channel =>
                strip
                    .Entries.Where(entry => entry.Peak.List == channel.List)
                    .Select(entry => new Candidate(
                        new PeakUse(entry.Peak, channel),
                        entry.Ratios[Array.IndexOf(channel.List.Channels, channel)]
                    ))
                    .Where(candidate => candidate.Ratio * channel.PriorAt(candidate.Use.Peak, offset) > LeastEvidence)
            ),
        ];

    /// <summary>Starts from each peak in turn and adds the best match from every other list.</summary>
    private List<AtomValue> Values(List<Candidate> candidates)
    {
        var values = new List<AtomValue>();
        var byChannel = candidates.GroupBy(candidate => candidate.Use.Channel).ToList();
        foreach (var start in candidates)
        {
            foreach (var shift in start.Use.Channel.Shifts(start.Use.Peak, offset))
            {
                var value = Gather(start, shift, byChannel);
                if (
                    !values.Any(other =>
                        Math.Abs(other.Shift - value.Shift) < resolution
                        && other.Peaks.Length == value.Peaks.Length
                        && other.Peaks.All(value.Peaks.Contains)
                    )
                )
                {
                    values.Add(value);
                }
            }
        }

        return
        [
            .. values
                .OrderByDescending(value => value.Evidence * prior.At(value.Shift - offset.Of(atom)))
                .Take(MostValues),
            AtomValue.None,
        ];
    }

    private AtomValue Gather(Candidate start, double shift, List<IGrouping<Channel, Candidate>> byChannel)
    {
        var variance = Numbers.Square(start.Use.Channel.List.X!.Scatter);
        var evidence = start.Ratio;
        List<PeakUse> peaks = [start.Use];
        foreach (var others in byChannel.Where(group => group.Key != start.Use.Channel))
        {
            var (axis, detection) = (others.Key.List.X!, others.Key.Detection);
            var scale = Math.Sqrt(variance + Numbers.Square(axis.Scatter));
            var gate = Math.Max(1.25 * resolution, GateInScatters * scale);
            double Gap(Candidate other) => Numbers.Wrap(other.Use.Peak.X - shift, axis.Sweep);
            double Gain(Candidate other) =>
                Math.Abs(Gap(other)) < gate ? other.Ratio * Numbers.Student(Gap(other), scale) : 0;

            var best = others.Best(Gain)!;
            if (Gain(best) * detection > 1 - detection)
            {
                evidence *= Gain(best);
                var pull = variance / (scale * scale);
                shift += pull * Gap(best);
                variance *= 1 - pull;
                peaks.Add(best.Use);
            }
        }

        return new AtomValue(shift, evidence, [.. peaks]);
    }

    private sealed record Candidate(PeakUse Use, double Ratio);
}
