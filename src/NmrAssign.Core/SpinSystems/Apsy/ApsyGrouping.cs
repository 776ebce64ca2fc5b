using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign.SpinSystems.Apsy;

/// <summary>
/// Consolidates APSY lists into spin systems (Volk et al., J. Biomol. NMR 41, 127 (2008), Figure 3). Peaks join when they agree
/// on every atom that they share, so overlapped amides stay apart. What that leaves open becomes alternative readings.
/// </summary>
internal static class ApsyGrouping
{
    private const int MostReadings = 12;
    private const int MostOpenPeaks = 12;
    private const double LeastShare = 0.01;

    /// <summary>The odds that a peak at an amide's exact position is its own, not a neighbour's or an artefact.</summary>
    private const double OwnPeakOdds = 30;

    /// <summary>The picking error, in windows.</summary>
    private const double Scatter = 0.2;
    private const double LogHeightSpread = 0.6;

    /// <summary>The odds that a peak belongs to a backbone amide, before other lists confirm it or fail to.</summary>
    private const double BackboneOdds = 15;

    public static List<SpinSystem> Group(IEnumerable<PeakList> given, IReadOnlyList<SpinSystem> frame, RunContext run)
    {
        // A fixed order, with the lists that leave no doubt about their atoms first.
        var lists = given
            .Where(list => list.Peaks.Count > 0)
            .OrderBy(list => list.Experiment.Pathways.Count)
            .ThenByDescending(list => list.Experiment.Dimensions)
            .ThenBy(list => list.Experiment.Name, StringComparer.Ordinal)
            .ThenBy(list => list.Name, StringComparer.Ordinal)
            .ToList();
        var peaks = ApsyRegistration.Register(lists, frame, run);
        var cores = new List<ApsyReading>();
        foreach (var peak in peaks.Where(peak => peak.Pathways.Count == 1))
        {
            run.Cancellation.ThrowIfCancellationRequested();
            var match = Matches(cores, peak)
                .OrderByDescending(match => match.Shared > 0)
                .ThenBy(match => match.Distance)
                .Take(1)
                .ToList();
            if (match is [var best])
            {
                cores[best.Core] = cores[best.Core].With(peak, best.Pathway);
            }
            else
            {
                cores.Add(ApsyReading.Empty.With(peak, peak.Pathways[0]));
            }
        }

        var open = Confirm(cores, [.. peaks.Where(peak => peak.Pathways.Count > 1)], run);
        var roots = cores.ConvertAll(core => (core.Amide, Core: core));
        foreach (
            var peak in open.Where(peak => !roots.Exists(root => ApsyPeak.Separation(root.Amide, peak.Amide) <= 1))
        )
        {
            roots.Add((peak.Amide, ApsyReading.Empty));
        }

        var heights = lists.ToDictionary(
            list => list.Spectrum,
            list =>
                Numbers.Median(list.Peaks.Select(peak => Math.Abs(peak.Height ?? 0)), 0)
                / Math.Exp(list.Experiment.Pathways.Average(p => Math.Log(Math.Abs(p.Height))))
        );
        var ordered = roots.OrderBy(root => root.Amide.N).ThenBy(root => root.Amide.H).ToList();
        return
        [
            .. run.InParallel(ordered.Count, k =>
                Present(Text.Invariant($"S{k + 1}"), Read(ordered[k].Amide, ordered[k].Core, open, heights), lists)
            ),
        ];
    }

    private static IEnumerable<(int Core, ApsyPeak Peak, Pathway Pathway, int Shared, double Distance)> Matches(
        List<ApsyReading> cores,
        ApsyPeak peak
    ) =>
        from core in Enumerable.Range(0, cores.Count)
        where ApsyPeak.Separation(cores[core].Amide, peak.Amide) <= 1
        from pathway in peak.Pathways
        let match = cores[core].Match(peak, pathway)
        where match is not null
        select (core, peak, pathway, match.Value.Shared, match.Value.Distance);

    /// <summary>Joins each peak that repeats atoms of a core to it, closest first, and returns the rest.</summary>
    private static List<ApsyPeak> Confirm(List<ApsyReading> cores, List<ApsyPeak> peaks, RunContext run)
    {
        var joined = new HashSet<ApsyPeak>();
        var matches = run.InParallel(peaks.Count, k =>
            Matches(cores, peaks[k]).Where(match => match.Shared > 0).ToList()
        );
        foreach (
            var (core, peak, pathway, _, _) in matches
                .SelectMany(found => found)
                .OrderByDescending(match => match.Shared)
                .ThenBy(match => match.Distance)
        )
        {
            if (
                !joined.Contains(peak)
                && !cores[core].Has(peak, pathway)
                && cores[core].Match(peak, pathway) is not null
            )
            {
                cores[core] = cores[core].With(peak, pathway);
                joined.Add(peak);
            }
        }

        return peaks.FindAll(peak => !joined.Contains(peak));
    }

    /// <summary>The likeliest ways to add the open peaks near an amide to its core.</summary>
    private static List<(ApsyReading Reading, double Weight)> Read(
        Amide amide,
        ApsyReading core,
        List<ApsyPeak> open,
        Dictionary<Spectrum, double> heights
    )
    {
        double Odds(ApsyPeak peak, Pathway pathway)
        {
            var ratio = Math.Abs(peak.Source.Height / (pathway.Height * heights[peak.Source.Spectrum]) ?? 0);
            var byHeight = ratio is > 0 and < double.PositiveInfinity
                ? 0.1 + Math.Exp(-Numbers.Square(Math.Log(ratio) / LogHeightSpread) / 2)
                : 1;
            return OwnPeakOdds
                * pathway.Probability
                * byHeight
                / Numbers.Square(1 + (ApsyPeak.Separation(amide, peak.Amide) / (6 * Scatter * Scatter)));
        }

        List<(ApsyReading Reading, double Weight)> readings = [(core, 1)];
        foreach (
            var peak in open.Where(peak => ApsyPeak.Separation(amide, peak.Amide) <= 1)
                .OrderBy(peak => ApsyPeak.Separation(amide, peak.Amide))
                .Take(MostOpenPeaks)
        )
        {
            var grown = readings.SelectMany(old =>
                peak.Pathways.Where(pathway =>
                        !old.Reading.Has(peak, pathway) && old.Reading.Match(peak, pathway) is not null
                    )
                    .Select(pathway =>
                        (Reading: old.Reading.With(peak, pathway), Weight: old.Weight * Odds(peak, pathway))
                    )
            );
            readings = [.. readings.Concat(grown).OrderByDescending(option => option.Weight).Take(2 * MostReadings)];
        }

        return [.. readings.Where(option => option.Reading.Uses.Count > 0).Take(MostReadings)];
    }

    private static SpinSystem Present(
        string id,
        List<(ApsyReading Reading, double Weight)> readings,
        List<PeakList> lists
    )
    {
        var kept = readings.FindAll(option => option.Weight >= LeastShare * readings[0].Weight);
        var total = kept.Sum(option => option.Weight);
        var uses = readings[0].Reading.Uses;

        // Each list that shows the amide speaks for it, and each that does not, against it.
        var odds = lists.Aggregate(1.0, (product, list) =>
            product
            * (
                uses.Any(use => use.Peak.Source.Spectrum == list.Spectrum)
                    ? BackboneOdds
                    : 1 - (0.9 * list.Experiment.Pathways.Max(pathway => pathway.Probability))
            )
        );
        return new SpinSystem(
            id,
            kept.SelectMany(option => EitherGlycineProton([.. option.Reading.Shifts], option.Weight / total))
                .OrderByDescending(reading => reading.Probability)
        )
        {
            Peaks = uses.Select(use => new SpinSystemPeak(use.Peak.Source, use.Atoms)).Freeze(),
            BackboneProbability = odds / (1 + odds),
        };
    }

    /// <summary>The next amide may see only one of a Gly's alpha protons, so either can be the one that links.</summary>
    private static IEnumerable<SpinSystemReading> EitherGlycineProton(
        List<(RelativeAtom Atom, double Shift)> shifts,
        double probability
    )
    {
        const string Second = SpinSystem.SecondAlphaProton;
        List<List<(RelativeAtom Atom, double Shift)>> variants = [shifts];
        foreach (var offset in shifts.Where(item => item.Atom.Name == Second).Select(item => item.Atom.Offset))
        {
            RelativeAtom Swap(RelativeAtom atom) =>
                atom.Offset != offset
                    ? atom
                    : atom with
                    {
                        Name = atom.Name switch
                        {
                            "HA" => Second,
                            Second => "HA",
                            var other => other,
                        },
                    };
            variants.AddRange(
                variants.ConvertAll(variant => variant.ConvertAll(item => (Swap(item.Atom), item.Shift)))
            );
        }

        return variants.Select(variant => new SpinSystemReading(variant, probability / variants.Count));
    }
}
