using NmrAssign.Proteins;
using NmrAssign.Registration;

namespace NmrAssign.SpinSystems.Apsy;

/// <summary>
/// Consolidates APSY lists into spin systems (Volk et al., J. Biomol. NMR 41, 127 (2008), Figure 3). Peaks join when
/// they agree on every atom that they share, so overlapped amides stay apart. The peaks that leave no doubt form an
/// amide's core; the others stay open, and give it alternative readings.
/// </summary>
internal static class ApsyGrouping
{
    /// <param name="stripLists">The sample's 2D and 3D lists, onto which the APSY lists are registered.</param>
    public static List<SpinSystem> Group(IEnumerable<PeakList> given, IEnumerable<PeakList> stripLists, RunContext run)
    {
        // A fixed order, with the lists that leave no doubt about their atoms first.
        var lists = given
            .Where(list => list.Peaks.Count > 0)
            .OrderBy(list => list.Experiment.Pathways.Count)
            .ThenByDescending(list => list.Experiment.Dimensions)
            .ThenBy(list => list.Experiment.Name, StringComparer.Ordinal)
            .ThenBy(list => list.Name, StringComparer.Ordinal)
            .ToList();
        var peaks = RegisteredPeaks(lists, stripLists, run);
        var cores = FormCores(peaks.FindAll(peak => peak.Pathways.Count == 1), run);
        var openPeaks = ExtendCores(cores, peaks.FindAll(peak => peak.Pathways.Count > 1), run);
        var roots = Roots(cores, openPeaks);

        var reader = new ApsyReader(lists, openPeaks);
        var systems = run.InParallel(roots.Count, k =>
        {
            var readings = reader.Read(roots[k].Amide, roots[k].Core);
            return ApsySpinSystemBuilder.Build(Text.Invariant($"S{k + 1}"), readings, lists);
        });
        return [.. systems];
    }

    private static List<ApsyPeak> RegisteredPeaks(
        List<PeakList> lists,
        IEnumerable<PeakList> stripLists,
        RunContext run
    )
    {
        if (lists.Find(list => list.Axes.Any(axis => axis.SweepWidth is not null)) is { } aliased)
        {
            const string Cause = "an APSY list cannot be grouped with an aliased axis. Unfold its positions first.";
            throw new NmrDataException(Cause, aliased.Path ?? aliased.Name);
        }

        var frames = ListRegistration.Of([.. ListRegistration.InFixedOrder(stripLists), .. lists], run);
        return [.. frames.Where(frame => lists.Contains(frame.List)).SelectMany(ApsyPeak.Of)];
    }

    /// <summary>Joins each peak of a single pathway to the core that it matches best, or starts one with it.</summary>
    private static List<ApsyReading> FormCores(List<ApsyPeak> peaks, RunContext run)
    {
        var cores = new List<ApsyReading>();
        foreach (var peak in peaks)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            var best = Matches(cores, peak)
                .OrderByDescending(match => match.SharedAtoms > 0)
                .ThenBy(match => match.Distance)
                .FirstOrDefault();
            if (best is null)
            {
                cores.Add(ApsyReading.Empty.With(peak, peak.Pathways[0]));
            }
            else
            {
                cores[best.Core] = cores[best.Core].With(peak, best.Pathway);
            }
        }

        return cores;
    }

    /// <summary>Joins each peak that repeats atoms of a core to it, closest first, and returns the rest.</summary>
    private static List<ApsyPeak> ExtendCores(List<ApsyReading> cores, List<ApsyPeak> peaks, RunContext run)
    {
        var matchesByPeak = run.InParallel(peaks.Count, k => Matches(cores, peaks[k]));
        var bestFirst = matchesByPeak
            .SelectMany(matches => matches)
            .Where(match => match.SharedAtoms > 0)
            .OrderByDescending(match => match.SharedAtoms)
            .ThenBy(match => match.Distance);
        var joined = new HashSet<ApsyPeak>();
        foreach (var match in bestFirst)
        {
            // The core may have grown since it was matched.
            var core = cores[match.Core];
            if (!joined.Contains(match.Peak) && core.Accepts(match.Peak, match.Pathway))
            {
                cores[match.Core] = core.With(match.Peak, match.Pathway);
                joined.Add(match.Peak);
            }
        }

        return peaks.FindAll(peak => !joined.Contains(peak));
    }

    private static List<CoreMatch> Matches(List<ApsyReading> cores, ApsyPeak peak)
    {
        var matches = new List<CoreMatch>();
        for (var core = 0; core < cores.Count; core++)
        {
            if (!peak.IsAt(cores[core].Amide))
            {
                continue;
            }

            foreach (var pathway in peak.Pathways)
            {
                if (cores[core].Match(peak, pathway) is { } match)
                {
                    matches.Add(new CoreMatch(core, peak, pathway, match.Shared, match.Distance));
                }
            }
        }

        return matches;
    }

    /// <summary>The cores' amides and those that only open peaks show, in the order of their shifts.</summary>
    private static List<(Amide Amide, ApsyReading Core)> Roots(List<ApsyReading> cores, List<ApsyPeak> openPeaks)
    {
        var roots = cores.ConvertAll(core => (core.Amide, Core: core));
        foreach (var peak in openPeaks)
        {
            if (!roots.Exists(root => peak.IsAt(root.Amide)))
            {
                roots.Add((peak.Amide, ApsyReading.Empty));
            }
        }

        return [.. roots.OrderBy(root => root.Amide.N).ThenBy(root => root.Amide.H)];
    }

    /// <summary>A peak that fits a core, with the outcome of <see cref="ApsyReading.Match"/>.</summary>
    private sealed record CoreMatch(int Core, ApsyPeak Peak, Pathway Pathway, int SharedAtoms, double Distance);
}
