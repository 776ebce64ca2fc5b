using NmrAssign.Engines.Default.Backbone;
using NmrAssign.Results;
using NmrAssign.SpinSystems.Strips;
using static NmrAssign.Engines.Default.Transfer.TransferTuning;

namespace NmrAssign.Engines.Default.Transfer;

/// <summary>Carries a known assignment's amides over to a new spectrum, in which peaks have moved.</summary>
internal static class TransferEngine
{
    public const string ForeignPrior =
        "The prior does not belong to this spectrum: its amides lie on the peaks no more often than by chance. "
        + "So nothing is marked reliable. It may be of another protein or state, or nearly all peaks have moved.";

    /// <summary>The share of sure matches that a prior of another protein does not reach.</summary>
    private const double LeastSureShare = 0.6;

    /// <summary>The probability from which a match by the H-N plane alone teaches how other shifts change.</summary>
    private const double SureProbability = 0.8;

    /// <summary>Whether there is a prior with amides, and a list that shows amides.</summary>
    public static bool Applies(AssignmentRequest request) =>
        request.Prior.Any(shift => shift.Atom == "H")
        && request.Prior.Any(shift => shift.Atom == "N")
        && request.Lists.Any(list => StripList.From(list) is not null);

    public static Assignment Assign(AssignmentRequest request)
    {
        var builder = new AssignmentBuilder(request, BackboneEngine.Name);
        request.Run.Progress("Transferring", 0);
        var sites = new Sites(request);
        var seen = new SeenAmides(request, sites, builder);
        var search = new OffsetSearch(sites.Amides, seen.Amides);
        var belongs = search.IsBeyondChance;

        var tracks = Array.ConvertAll(sites.Amides, amide => new Track(amide));
        var drift = new Drift(search.Offset);
        var probabilities = Sample(new Matching(sites, seen, tracks, drift), search.Scale, request.Run);
        if (request.Lists.Any(StripEvidence.IsShownBy))
        {
            var lists = StripEvidence.Of(request, sites, seen.Amides, SureMatches(probabilities));
            double Factor(int site, int amide) =>
                lists.Aggregate(1.0, (product, list) => product * list.Ratio(site, amide));
            probabilities = Sample(new Matching(sites, seen, tracks, drift, Factor), search.Scale, request.Run);

            // Where all peaks have moved, their strips can still show whose they are.
            belongs |= SureMatches(probabilities).Count > LeastSureShare * sites.Count;
        }

        if (!belongs)
        {
            builder.Distrust(ForeignPrior);
        }

        return new TransferCalls(sites, seen, probabilities).Report(request.Sequence, builder);
    }

    private static List<(int, int)> SureMatches(Dictionary<int, double>[] probabilities) =>
        [
            .. probabilities.SelectMany(
                (own, site) => own.Where(item => item.Value > SureProbability).Select(item => (site, item.Key))
            ),
        ];

    /// <summary>For each site, the probability of each amide.</summary>
    private static Dictionary<int, double>[] Sample(Matching problem, double firstScale, RunContext run)
    {
        var chains = run.InParallel(Sampling.Chains, chain =>
            RunChain(problem, firstScale, run.RandomStream(chain), run)
        );
        return Collections.Make(problem.Sites.Count, site =>
            Enumerable
                .Range(0, problem.Candidates[site].Length)
                .ToDictionary(k => problem.Candidates[site][k], k => chains.Average(means => means[site][k]))
        );
    }

    private static double[][] RunChain(Matching problem, double firstScale, Random random, RunContext run)
    {
        var sampler = new MatchSampler(problem, firstScale, random);
        for (var sweep = 0; sweep < Sampling.BurnIn && !run.OutOfTime(); sweep++)
        {
            sampler.Sweep();
        }

        var sums = Array.ConvertAll(problem.Candidates, candidates => new double[candidates.Length]);
        var sweeps = 0;
        while (sweeps < Sampling.Sweeps && (sweeps == 0 || !run.OutOfTime()))
        {
            sampler.Sweep(sums);
            sweeps++;
        }

        return Array.ConvertAll(sums, own => Array.ConvertAll(own, sum => sum / sweeps));
    }
}
