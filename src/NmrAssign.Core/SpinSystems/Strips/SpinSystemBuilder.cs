using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign.SpinSystems.Strips;

/// <summary>Presents the roots of a grouping as spin systems.</summary>
internal sealed class SpinSystemBuilder(PeakGrouping grouping)
{
    private const double LeastShownShare = 0.002;
    private const int MostShownReadings = 24;

    /// <summary>Well below 1, because the odds are taken against HB peaks too, which a Gly cannot give.</summary>
    private const double LeastSecondProtonOdds = 0.03;

    public static List<SpinSystem> Group(
        IReadOnlyList<PeakList> lists,
        bool deuterated,
        RunContext run,
        Action<string> warn
    )
    {
        var grouping = new PeakGrouping(new RegisteredLists(lists, run, warn), deuterated, run);
        var builder = new SpinSystemBuilder(grouping);
        return [.. Enumerable.Range(0, grouping.Roots.Count).Select(root => builder.Build(root, 0))];
    }

    public SpinSystem Build(int rootIndex, int readingIndex)
    {
        var (root, strip) = (grouping.Roots[rootIndex], grouping.Strips[rootIndex]);
        var chosen = root.Readings[readingIndex];
        var others = root
            .Readings.Where((reading, k) => k != readingIndex && reading.Share >= LeastShownShare)
            .Take(MostShownReadings - 1);
        var uses = chosen
            .Peaks.Select(use => (use.Peak, Atom: AtomOf(use.Channel, LinkAtom.Names[use.Channel.Atom])))
            .Concat(SecondProtons(strip, chosen))
            .Concat(strip.Anchor is null ? [] : [(strip.Anchor, RelativeAtom.AmideProton)]);
        return new SpinSystem(
            Text.Invariant($"S{rootIndex + 1}"),
            others.Prepend(chosen).Select(reading => Present(strip, root, reading))
        )
        {
            Peaks = uses.SelectMany(use =>
                    use.Peak.Sources.Select(peak => new SpinSystemPeak(peak, AtomsByColumn(use.Peak.List, use.Atom)))
                )
                .Freeze(),
            IsSideChain = root.SideChainProbability > 0.5,
            BackboneProbability = root.BackboneProbability,
            NitrogenSweepWidth = root.Amide.SweepN > 0 ? root.Amide.SweepN : null,
        };
    }

    private static RelativeAtom AtomOf(Channel channel, string name) => new(name, channel.IsPrevious ? -1 : 0);

    private static IEnumerable<RelativeAtom> AtomsByColumn(StripList list, RelativeAtom third) =>
        Enumerable
            .Range(0, list.Source.Axes.Count)
            .Select(column =>
                column == list.H.Column ? RelativeAtom.AmideProton
                : column == list.N.Column ? RelativeAtom.AmideNitrogen
                : third
            );

    private SpinSystemReading Present(Strip strip, Root root, Reading reading) =>
        new(
            [
                (RelativeAtom.AmideProton, root.Amide.H),
                (RelativeAtom.AmideNitrogen, root.Amide.N),
                .. LinkAtom.Names.Select((name, atom) => (new RelativeAtom(name, 0), reading.Own[atom])),
                .. LinkAtom.Names.Select((name, atom) => (new RelativeAtom(name, -1), reading.Previous[atom])),
                .. SecondProtons(strip, reading).Select(use => (use.Atom, use.Peak.X)),
            ],
            reading.Share,
            reading.Own.Blurred,
            reading.Previous.Blurred
        );

    /// <summary>A Gly has two alpha protons, and a reading holds one. The other is the best peak left in their range.</summary>
    private IEnumerable<(StripPeak Peak, RelativeAtom Atom)> SecondProtons(Strip strip, Reading reading)
    {
        var usual = ShiftStatistics.Atoms[AminoAcids.Glycine].First(atom => atom.Atom == SpinSystem.SecondAlphaProton);
        var taken = reading.Peaks.Select(use => use.Peak).ToList();
        foreach (
            var side in reading
                .Peaks.Where(use => use.Channel.Atom == LinkAtom.HA)
                .GroupBy(use => use.Channel.IsPrevious)
                .OrderBy(side => !side.Key)
        )
        {
            var shifts = side.Key ? reading.Previous : reading.Own;
            var channel = side.Select(use => use.Channel).OrderBy(candidate => candidate.List.Channels.Length).First();
            double Odds(StripEntry entry) =>
                entry.Ratios[Array.IndexOf(channel.List.Channels, channel)]
                * Numbers.Student(entry.Peak.X - usual.Centre, usual.Scale);

            var best = strip
                .Entries.Where(entry => entry.Peak.List == channel.List && !taken.Contains(entry.Peak))
                .Best(Odds);
            if (
                Channel.IsGlycine(shifts, grouping.Sample.Offset)
                && best is not null
                && Odds(best) > LeastSecondProtonOdds
            )
            {
                taken.Add(best.Peak);
                yield return (best.Peak, AtomOf(channel, SpinSystem.SecondAlphaProton));
            }
        }
    }
}
