using NmrAssign.Proteins;
using NmrAssign.Statistics;
using Tuning = NmrAssign.SpinSystems.Strips.GroupingTuning.Presentation;

namespace NmrAssign.SpinSystems.Strips;

/// <summary>Presents the roots of a grouping as spin systems.</summary>
internal sealed class SpinSystemBuilder(PeakGrouping grouping)
{
    /// <summary>Registers and groups 2D and 3D lists, without a sequence.</summary>
    public static List<SpinSystem> Group(
        IReadOnlyList<PeakList> lists,
        bool deuterated,
        RunContext run,
        Action<string> warn
    )
    {
        var grouping = new PeakGrouping(new RegisteredLists(lists, run, warn), deuterated, run);
        var builder = new SpinSystemBuilder(grouping);
        return [.. Enumerable.Range(0, grouping.Roots.Count).Select(root => builder.Build(root, readingIndex: 0))];
    }

    /// <summary>The spin system of a root, with one of its readings first.</summary>
    public SpinSystem Build(int rootIndex, int readingIndex)
    {
        var root = grouping.Roots[rootIndex];
        var strip = grouping.Strips[rootIndex];
        var chosen = root.Readings[readingIndex];
        var others = root.Readings.Where((reading, k) => k != readingIndex && reading.Share >= Tuning.LeastShownShare);
        var shown = others.Prepend(chosen).Take(Tuning.MostShownReadings);
        var id = Text.Invariant($"S{rootIndex + 1}");
        return new SpinSystem(id, shown.Select(reading => PresentReading(strip, root.Amide, reading)))
        {
            Peaks = PresentPeaks(strip, chosen).Freeze(),
            IsSideChain = root.SideChainProbability > Tuning.LeastSideChainProbability,
            BackboneProbability = root.BackboneProbability,
            NitrogenSweepWidth = root.Amide.SweepN > 0 ? root.Amide.SweepN : null,
        };
    }

    private static RelativeAtom AtomOf(Channel channel, string name) => new(name, channel.IsPrevious ? -1 : 0);

    private static RelativeAtom[] AtomsByColumn(StripList list, RelativeAtom alongStrip)
    {
        var atoms = Collections.Make(list.Source.Axes.Count, _ => alongStrip);
        atoms[list.H.Column] = RelativeAtom.AmideProton;
        atoms[list.N.Column] = RelativeAtom.AmideNitrogen;
        return atoms;
    }

    /// <summary>
    /// The peak that is likeliest to be a Gly's second alpha proton; null when none is likely enough.
    /// </summary>
    private static StripPeak? FindSecondProton(Strip strip, Channel channel, List<StripPeak> taken)
    {
        var usual = ShiftStatistics.Atoms[AminoAcids.Glycine].First(atom => atom.Atom == SpinSystem.SecondAlphaProton);
        double Odds(StripEntry entry) =>
            entry.RatioFor(channel) * Numbers.Student(entry.Peak.X - usual.Centre, usual.Scale);

        var best = strip.EntriesOf(channel.List).Where(entry => !taken.Contains(entry.Peak)).Best(Odds);
        return best is not null && Odds(best) > Tuning.LeastSecondProtonOdds ? best.Peak : null;
    }

    private SpinSystemReading PresentReading(Strip strip, Amide amide, Reading reading)
    {
        List<(RelativeAtom Atom, double Shift)> shifts =
        [
            (RelativeAtom.AmideProton, amide.H),
            (RelativeAtom.AmideNitrogen, amide.N),
        ];
        shifts.AddRange(LinkAtom.Names.Select((name, atom) => (new RelativeAtom(name, 0), reading.Own[atom])));
        shifts.AddRange(LinkAtom.Names.Select((name, atom) => (new RelativeAtom(name, -1), reading.Previous[atom])));
        shifts.AddRange(SecondProtons(strip, reading).Select(proton => (proton.Atom, proton.Peak.X)));
        return new SpinSystemReading(shifts, reading.Share, reading.Own.Blurred, reading.Previous.Blurred);
    }

    private IEnumerable<SpinSystemPeak> PresentPeaks(Strip strip, Reading reading)
    {
        var peaks = new List<(StripPeak Peak, RelativeAtom Atom)>();
        foreach (var use in reading.Peaks)
        {
            peaks.Add((use.Peak, AtomOf(use.Channel, LinkAtom.Names[use.Channel.Atom])));
        }

        peaks.AddRange(SecondProtons(strip, reading));
        if (strip.Anchor is { } anchor)
        {
            peaks.Add((anchor, RelativeAtom.AmideProton));
        }

        foreach (var (peak, atom) in peaks)
        {
            foreach (var source in peak.Sources)
            {
                yield return new SpinSystemPeak(source, AtomsByColumn(peak.List, atom));
            }
        }
    }

    /// <summary>
    /// A Gly has two alpha protons, and a reading holds one. The other is the best peak left in their range.
    /// </summary>
    private IEnumerable<(StripPeak Peak, RelativeAtom Atom)> SecondProtons(Strip strip, Reading reading)
    {
        var taken = reading.Peaks.Select(use => use.Peak).ToList();
        var alphaChannels = reading.Peaks.Select(use => use.Channel).Where(channel => channel.Atom == LinkAtom.HA);
        var previousThenOwn = alphaChannels.GroupBy(channel => channel.IsPrevious).OrderByDescending(side => side.Key);
        foreach (var channels in previousThenOwn)
        {
            // The list with the fewest channels leaves the least doubt about whose proton a peak is.
            var channel = channels.OrderBy(candidate => candidate.List.Channels.Length).First();
            var isGlycine = Channel.IsGlycine(reading.SeenBy(channel), grouping.Sample.Offset);
            if (isGlycine && FindSecondProton(strip, channel, taken) is { } peak)
            {
                taken.Add(peak);
                yield return (peak, AtomOf(channel, SpinSystem.SecondAlphaProton));
            }
        }
    }
}
