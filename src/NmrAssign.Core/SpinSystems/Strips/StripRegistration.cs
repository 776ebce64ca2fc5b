using NmrAssign.Proteins;
using NmrAssign.Registration;
using NmrAssign.Statistics;

namespace NmrAssign.SpinSystems.Strips;

/// <summary>Moves all lists into the frame of one of them, and takes a first measure of their scatter.</summary>
internal static class StripRegistration
{
    private const double MatchH = 0.03;
    private const double MatchN = 0.35;
    private const double LeastMatchedShare = 0.25;

    /// <summary>In units of the axis's usual scatter.</summary>
    private const double ReachX = 80;

    /// <summary>In standard deviations of the chance count.</summary>
    private const double LeastSpike = 4.5;

    /// <summary>The 2D list if there is one, else the list with the fewest peaks per amide.</summary>
    public static StripList Reference(IReadOnlyList<StripList> lists) =>
        lists
            .OrderBy(list => list.Channels.Length + list.Bystanders.Length)
            .ThenBy(list => list.N.Sweep > 0)
            .ThenByDescending(list => list.Peaks.Count)
            .First();

    public static void Register(IReadOnlyList<StripList> lists, RunContext run, Action<string> warn)
    {
        var reference = Reference(lists);
        foreach (var list in lists.Where(list => list != reference))
        {
            run.Cancellation.ThrowIfCancellationRequested();
            if (!RegisterAmides(list, reference))
            {
                list.IsStranger = true;
                warn(
                    $"Few peaks of {list.Source.Name} lie at the amides of {reference.Source.Name}, at any offset. "
                        + "It may be aliased (see -SweepWidth) or from another sample."
                );
            }
        }

        var done = new List<StripList>();
        foreach (var list in lists.Where(list => list.X is not null).OrderByDescending(list => list.Peaks.Count))
        {
            run.Cancellation.ThrowIfCancellationRequested();
            RegisterStrips(list, [.. done.Where(other => SharesAtom(list, other))]);
            done.Add(list);
        }
    }

    /// <summary>Measures offsets and scatter along the strips again, from the peaks that an assignment gives to each residue.</summary>
    public static void Refine(IReadOnlyList<StripList> lists, IReadOnlyList<List<PeakUse>> residues)
    {
        var atoms = residues.SelectMany(peaks => peaks.GroupBy(use => use.Channel.Atom, use => use.Peak)).ToList();
        var done = new List<StripList>();
        foreach (var list in lists.Where(list => list.X is not null).OrderByDescending(list => list.Peaks.Count))
        {
            var axis = list.X!;
            List<double> Gaps(Func<StripPeak, bool> compared) =>
                [
                    .. atoms.SelectMany(peaks =>
                        peaks
                            .Where(peak => peak.List == list)
                            .SelectMany(peak =>
                                peaks.Where(other => other != peak && compared(other)).Select(other => Gap(peak, other))
                            )
                    ),
                ];

            if (Gaps(other => done.Contains(other.List)) is { Count: >= 10 } gaps)
            {
                axis.Offset -= Numbers.Median(gaps, 0);
            }

            axis.Scatter = Numbers
                .FitStudent([.. Gaps(_ => true).Select(gap => (gap / Math.Sqrt(2), 1.0))], (0, axis.UsualScatter), 5)
                .Scale;
            done.Add(list);
        }
    }

    private static double Gap(StripPeak peak, StripPeak other) =>
        Numbers.Wrap(peak.X - other.X, peak.List.X!.Sweep > 0 ? peak.List.X.Sweep : other.List.X!.Sweep);

    private static bool SharesAtom(StripList list, StripList other) =>
        list.Channels.Any(mine => other.Channels.Any(theirs => theirs.Atom == mine.Atom));

    private static bool RegisterAmides(StripList list, StripList reference)
    {
        var amides = reference.Peaks.Select(peak => peak.AsAmide()).ToList();
        (list.H.Offset, list.N.Offset, _) = PlaneVote.Offset(
            list.Peaks.Select(peak => peak.AsAmide()),
            amides,
            list.H.Sweep
        );
        var gaps = list
            .Peaks.SelectMany(peak =>
                amides
                    .Where(amide => Matches(peak, amide))
                    .OrderBy(amide => peak.Distance(amide))
                    .Take(1)
                    .Select(amide => (H: peak.GapH(amide), N: peak.GapN(amide)))
            )
            .ToList();
        if (
            gaps.Count
            < LeastMatchedShare * Math.Min(list.Peaks.Count, amides.Count * Math.Max(1, list.Channels.Length))
        )
        {
            (list.H.Offset, list.N.Offset) = (0, 0);
            return false;
        }

        Settle(list.H, [.. gaps.Select(gap => gap.H)]);
        Settle(list.N, [.. gaps.Select(gap => gap.N)]);
        return true;
    }

    private static bool Matches(StripPeak peak, in Amide amide) =>
        Math.Abs(peak.GapH(amide)) < MatchH && Math.Abs(peak.GapN(amide)) < MatchN;

    private static void RegisterStrips(StripList list, List<StripList> others)
    {
        var axis = list.X!;
        double? Offset(StripList other, Func<StripPeak, StripPeak, bool> paired, double width, double leastShare)
        {
            double[] gaps =
            [
                .. list
                    .Peaks.SelectMany(peak =>
                        other.Peaks.Where(theirs => paired(peak, theirs)).Select(theirs => Gap(peak, theirs))
                    )
                    .Where(gap => Math.Abs(gap) < (ReachX + 20) * axis.UsualScatter)
                    .OrderBy(gap => gap),
            ];
            return -Spike(
                gaps,
                width * axis.UsualScatter,
                axis.UsualScatter,
                leastShare * Math.Min(list.Peaks.Count, other.Peaks.Count)
            );
        }

        // Lists of only own and only preceding residues share no strip, but still hold the same set of shifts.
        axis.Offset = others
            .Select(other => Offset(other, (peak, theirs) => Matches(peak, theirs.AsAmide()), 2.5, 0.15))
            .Concat(others.Select(other => Offset(other, (_, _) => true, 1, 0.4)))
            .FirstOrDefault(offset => offset is not null)
            ?? 0;
    }

    /// <summary>The gap that most exceeds its surroundings, unless chance explains it or it is too rare to matter.</summary>
    private static double? Spike(double[] sortedGaps, double width, double usualScatter, double leastExcess)
    {
        const int Surroundings = 4;
        double Count(double centre, double reach) =>
            sortedGaps.LowerBound(centre + reach) - sortedGaps.LowerBound(centre - reach);
        double Chance(double centre) =>
            (Count(centre, Surroundings * width) - Count(centre, width)) / (Surroundings - 1);

        var best = Numbers.ArgMax(0, ReachX * usualScatter, width / 4, centre => Count(centre, width) - Chance(centre));
        return Count(best, width) - Chance(best) > Math.Max(leastExcess, LeastSpike * Math.Sqrt(Chance(best) + 1))
            ? Numbers.Median(sortedGaps.Where(gap => Math.Abs(gap - best) < 1.5 * width), best)
            : null;
    }

    private static void Settle(StripAxis axis, List<double> gaps)
    {
        var (centre, scale) = Numbers.FitStudent(
            [.. gaps.Select(gap => (gap, 1.0))],
            (Numbers.Median(gaps, 0), axis.UsualScatter),
            5
        );
        axis.Offset -= centre;
        axis.Scatter = scale;
    }
}
