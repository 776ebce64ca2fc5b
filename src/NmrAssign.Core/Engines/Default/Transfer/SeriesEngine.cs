using NmrAssign.Engines.Default.Backbone;
using NmrAssign.Results;
using NmrAssign.SpinSystems.Strips;
using static NmrAssign.Engines.Default.Transfer.TransferTuning;

namespace NmrAssign.Engines.Default.Transfer;

/// <summary>Follows a known assignment's amides through a series of spectra, such as a titration.</summary>
internal static class SeriesEngine
{
    /// <summary>One assignment for each of the request's lists, which are in the order of the series.</summary>
    public static Assignment[] Trace(AssignmentRequest request)
    {
        if (request.Lists.FirstOrDefault(list => StripList.From(list) is not { X: null }) is { } other)
        {
            throw new NmrDataException(
                $"A series is made of 2D H-N lists with peaks, but {other.Name} ({other.Experiment}) is none."
            );
        }

        var run = request.Run;
        run.Progress("Tracing", 0);
        var sites = new Sites(request);
        var requests = request.Lists.Select(list => request with { Lists = [list] }).ToArray();
        var builders = Array.ConvertAll(requests, one => new AssignmentBuilder(one, BackboneEngine.Name));
        var lists = run.InParallel(requests.Length, k => new SeenAmides(requests[k], sites, builders[k]));
        var searches = run.InParallel(lists.Length, k => new OffsetSearch(
            k == 0 ? sites.Amides : lists[k - 1].Amides,
            lists[k].Amides
        ));
        for (var k = 0; k < lists.Length; k++)
        {
            CheckSteps([.. request.Lists.Take(k + 1)], searches, builders[k]);
        }

        var samples = run.InParallel(Tracking.Particles, k => Sample(sites, lists, searches, run.RandomStream(k), run));
        var all = samples.SelectMany(some => some).ToList();
        return Collections.Make(lists.Length, list =>
        {
            var probabilities = Collections.Make(sites.Count, site =>
                Frequencies([.. all.Select(paths => paths[site][list])])
            );
            return new TransferCalls(sites, lists[list], probabilities).Report(request.Sequence, builders[list]);
        });
    }

    /// <summary>Nothing can be followed beyond a list that is unlike the one before it.</summary>
    private static void CheckSteps(List<PeakList> soFar, OffsetSearch[] searches, AssignmentBuilder builder)
    {
        if (!searches[0].IsBeyondChance)
        {
            builder.Distrust(TransferEngine.ForeignPrior);
        }

        foreach (var k in Enumerable.Range(1, soFar.Count - 1).Where(k => !searches[k].IsBeyondChance))
        {
            builder.Distrust(
                $"The peaks of {soFar[k].Name} cannot be followed from those of {soFar[k - 1].Name}, "
                    + "so nothing is marked reliable from there on. Check the order of the lists."
            );
        }
    }

    private static Dictionary<int, double> Frequencies(int[] amides) =>
        amides
            .Where(amide => amide != Matching.Vanished)
            .GroupBy(amide => amide)
            .ToDictionary(same => same.Key, same => same.Count() / (double)amides.Length);

    /// <summary>Each sample has the amide for each site and list.</summary>
    private static List<int[][]> Sample(
        Sites sites,
        SeenAmides[] lists,
        OffsetSearch[] searches,
        Random random,
        RunContext run
    )
    {
        var sampler = new PathSampler(sites, lists, searches, random, run);
        for (var sweep = 0; sweep < Tracking.BurnIn && !run.OutOfTime(); sweep++)
        {
            sampler.Sweep();
        }

        var samples = new List<int[][]>();
        while (samples.Count < Tracking.Sweeps && (samples.Count == 0 || !run.OutOfTime()))
        {
            sampler.Sweep();
            samples.Add(
                Collections.Make(sites.Count, site =>
                    Collections.Make(lists.Length, list => sampler.AmideOf(site, list))
                )
            );
        }

        return samples;
    }
}
