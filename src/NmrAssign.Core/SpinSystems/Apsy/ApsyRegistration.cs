using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign.SpinSystems.Apsy;

/// <summary>Moves each APSY list onto what is already known: first its amides, then each atom that an earlier list shows too.</summary>
internal static class ApsyRegistration
{
    /// <summary>The largest offset that is looked for, in windows.</summary>
    private const double AmideReach = 6;
    private const double CarbonReach = 12;

    /// <summary>An offset needs the support of this share of the peaks, and of at least <see cref="LeastVotes"/>.</summary>
    private const double LeastSupport = 0.2;
    private const int LeastVotes = 5;

    /// <param name="frame">Spin systems from other lists, whose frame is kept.</param>
    public static List<ApsyPeak> Register(IEnumerable<PeakList> lists, IReadOnlyList<SpinSystem> frame, RunContext run)
    {
        var known = frame.Select(system => new Landmark(system.Amide, system.Readings[0].Atoms)).ToList();
        var registered = new List<ApsyPeak>();
        foreach (var list in lists)
        {
            if (list.Axes.Any(axis => axis.SweepWidth is not null))
            {
                throw new NmrDataException(
                    "an APSY list cannot be grouped with an aliased axis. Unfold its positions first.",
                    list.Path ?? list.Name
                );
            }

            var peaks = ApsyPeak.Of(list, Offsets(list, known, run));
            known.AddRange(
                peaks.Select(peak => new Landmark(
                    peak.Amide,
                    peak.Pathways.Count == 1 ? [.. peak.Shifts(peak.Pathways[0])] : []
                ))
            );
            registered.AddRange(peaks);
        }

        return registered;
    }

    private static double[] Offsets(PeakList list, List<Landmark> known, RunContext run)
    {
        var offsets = new double[list.Axes.Count];
        var least = Math.Max(LeastVotes, LeastSupport * list.Peaks.Count);
        var raw = ApsyPeak.Of(list, offsets);
        List<(ApsyPeak Peak, Landmark Mark)> Near(IEnumerable<ApsyPeak> peaks, double reach) =>
            [
                .. peaks.SelectMany(peak =>
                {
                    run.Cancellation.ThrowIfCancellationRequested();
                    return known
                        .Where(mark => ApsyPeak.Separation(peak.Amide, mark.Amide) < reach * reach)
                        .Select(mark => (peak, mark));
                }),
            ];

        var amide = Mode(
            [
                .. Near(raw, AmideReach)
                    .Select(pair =>
                        new[]
                        {
                            (pair.Mark.Amide.H - pair.Peak.Amide.H) / ApsyPeak.Window('H'),
                            Numbers.Wrap(pair.Mark.Amide.N - pair.Peak.Amide.N, pair.Mark.Amide.SweepN)
                                / ApsyPeak.Window('N'),
                        }
                    ),
            ],
            least
        ) ?? [0, 0];
        var names = list
            .Axes.Select(axis => list.Experiment.Pathways[0].RelativeAtoms[axis.ExperimentAxis].Name)
            .ToList();

        // A neighbour's amide must stay in the frame of the own one, or it would not link.
        offsets =
        [
            .. names.Select(name =>
                name switch
                {
                    "H" => amide[0] * ApsyPeak.Window('H'),
                    "N" => amide[1] * ApsyPeak.Window('N'),
                    _ => 0,
                }
            ),
        ];
        var pairs = Near(ApsyPeak.Of(list, offsets), 1);
        foreach (var column in Enumerable.Range(0, names.Count).Where(column => names[column] is not ("H" or "N")))
        {
            var window = ApsyPeak.Window(names[column][0]);
            var gaps = pairs.SelectMany(pair =>
                pair.Peak.Pathways.Select(pathway => pair.Peak.Shifts(pathway).ElementAt(column))
                    .SelectMany(seen =>
                        pair.Mark.Shifts.Where(other => other.Atom == seen.Atom)
                            .Select(other => (other.Shift - seen.Shift) / window)
                    )
            );
            offsets[column] =
                Mode([.. gaps.Where(gap => Math.Abs(gap) < CarbonReach).Select(gap => new[] { gap })], least)?[0]
                    * window
                ?? double.NaN;
        }

        // An axis that nothing else shows, such as CB, is referenced like the list's CA.
        var alpha = names.IndexOf("CA") is >= 0 and var at && !double.IsNaN(offsets[at]) ? offsets[at] : 0;
        return
        [
            .. offsets.Select(
                (offset, column) =>
                    !double.IsNaN(offset) ? offset
                    : names[column] == "CB" ? alpha
                    : 0
            ),
        ];
    }

    /// <summary>The centre of the densest half window of differences, or null when too few lie in it.</summary>
    private static double[]? Mode(List<double[]> gaps, double leastVotes)
    {
        const int MostTrials = 300;
        var densest = gaps.Where((_, index) => index % (1 + (gaps.Count / MostTrials)) == 0)
            .Select(centre =>
                gaps.FindAll(gap =>
                    Math.Abs(gap[0] - centre[0]) < 0.5 && Math.Abs(gap[gap.Length - 1] - centre[gap.Length - 1]) < 0.5
                )
            )
            .Best(members => members.Count);
        return densest?.Count >= leastVotes
            ? Collections.Make(densest[0].Length, axis => Numbers.Median(densest.Select(gap => gap[axis]), 0))
            : null;
    }

    private sealed record Landmark(Amide Amide, IReadOnlyList<(RelativeAtom Atom, double Shift)> Shifts);
}
