using NmrAssign.Proteins;
using static NmrAssign.Engines.Default.Transfer.TransferTuning;

namespace NmrAssign.Engines.Default.Transfer;

/// <summary>
/// One Markov chain over the paths of all sites through a series. A pass from list to list gives the first paths. Then
/// whole paths are weighed, so that later lists can correct the choices in earlier ones.
/// </summary>
internal sealed class PathSampler
{
    private readonly Sites sites;
    private readonly Random random;
    private readonly List<SeriesStep> steps = [];

    /// <summary>For each site and list, its amide.</summary>
    private readonly int[][] paths;

    /// <summary>For each list and amide, how many sites take it.</summary>
    private readonly int[][] takers;

    /// <param name="searches">For each list, its comparison with the one before, or with the prior.</param>
    public PathSampler(Sites sites, SeenAmides[] lists, OffsetSearch[] searches, Random random, RunContext run)
    {
        this.sites = sites;
        this.random = random;
        paths = Collections.Make(sites.Count, _ => new int[lists.Length]);
        takers = [.. lists.Select(list => new int[list.Amides.Length])];
        var tracks = Array.ConvertAll(sites.Amides, amide => new Track(amide));
        for (var list = 0; list < lists.Length; list++)
        {
            var problem = new Matching(sites, lists[list], tracks, new Drift(searches[list].Offset));
            tracks = Advance(problem, searches[list].Scale, run);
        }

        Array.ForEach(paths, path => Count(path, +1));
    }

    public int AmideOf(int site, int list) => paths[site][list];

    public void Sweep()
    {
        for (var site = 0; site < sites.Count; site++)
        {
            TryPoint(site, random.Next(steps.Count));
            TryTail(site, random.Next(steps.Count));
            TryExchange(site, random.Next(steps.Count));
        }
    }

    private Track[] Advance(Matching problem, double firstScale, RunContext run)
    {
        var sampler = new MatchSampler(problem, firstScale, random);
        for (var sweep = 0; sweep < Tracking.SweepsPerList && (sweep == 0 || !run.OutOfTime()); sweep++)
        {
            sampler.Sweep();
        }

        var list = steps.Count;
        steps.Add(new SeriesStep(problem, sampler.Drift, sampler.TypicalVariance, sampler.VanishingOdds));
        for (var site = 0; site < sites.Count; site++)
        {
            paths[site][list] = sampler.AmideOf(site);
        }

        return Collections.Make(sites.Count, site => After(problem.Tracks[site], list, paths[site][list]));
    }

    private Track After(in Track track, int list, int amide)
    {
        Amide? peak = amide == Matching.Vanished ? null : steps[list].Problem.Seen.Amides[amide];
        return track.After(steps[list].Drift, peak, isFromPrior: list == 0);
    }

    private void Count(int[] path, int change)
    {
        for (var list = 0; list < path.Length; list++)
        {
            if (path[list] != Matching.Vanished)
            {
                takers[list][path[list]] += change;
            }
        }
    }

    /// <summary>The factor on a site's track going on to an amide, given the other sites.</summary>
    private double Weight(int site, in Track track, int list, int amide)
    {
        var (problem, drift, variance, vanishingOdds) = steps[list];
        if (amide == Matching.Vanished)
        {
            var odds = track.Missed > 0 ? Tracking.StaysVanished : vanishingOdds;
            return problem.IsPinned(site) ? 0 : odds;
        }

        var surprise = Move.Between(drift.Expected(track), problem.Seen.Amides[amide]);
        var density = track.Density(surprise, variance, drift.Aspect);
        var isAllowed = problem.Seen.Rules?.Allows(sites.Positions[site], amide) ?? true;
        return isAllowed ? density * problem.Seen.Claim(amide, takers[list][amide] > 0, vanished: 0) : 0;
    }

    /// <summary>Of a path that is not counted in <see cref="takers"/>.</summary>
    private double LogWeight(int site, int[] path)
    {
        var track = new Track(sites.Amides[site]);
        double sum = 0;
        for (var list = 0; list < path.Length; list++)
        {
            sum += Math.Log(Weight(site, track, list, path[list]));
            track = After(track, list, path[list]);
        }

        return sum;
    }

    private bool Accepts(double logRatio) => Math.Log(random.NextDouble()) < logRatio;

    /// <summary>Moves one point of a path to an amide that lay near in the first pass, or to none.</summary>
    private void TryPoint(int site, int list)
    {
        int[] choices = [.. steps[list].Problem.Candidates[site].Take(Tracking.PointChoices), Matching.Vanished];
        int[] proposed = [.. paths[site]];
        proposed[list] = choices[random.Next(choices.Length)];
        Count(paths[site], -1);
        if (choices.Contains(paths[site][list]) && Accepts(LogWeight(site, proposed) - LogWeight(site, paths[site])))
        {
            paths[site] = proposed;
        }

        Count(paths[site], +1);
    }

    /// <summary>Grows a path anew from one list on (configurational-bias Monte Carlo).</summary>
    private void TryTail(int site, int first)
    {
        Count(paths[site], -1);
        int[] proposed = [.. paths[site]];
        if (Accepts(Grow(site, proposed, first, redraw: true) - Grow(site, paths[site], first, redraw: false)))
        {
            paths[site] = proposed;
        }

        Count(paths[site], +1);
    }

    /// <summary>Returns the log of the tail's Rosenbluth weight.</summary>
    private double Grow(int site, int[] path, int first, bool redraw)
    {
        var track = new Track(sites.Amides[site]);
        double logWeight = 0;
        for (var list = 0; list < path.Length; list++)
        {
            if (list >= first)
            {
                var (total, drawn) = Draw(site, track, list);
                logWeight += Math.Log(total);
                path[list] = redraw ? drawn : path[list];
            }

            track = After(track, list, path[list]);
        }

        return logWeight;
    }

    /// <summary>Draws the next amide by reservoir sampling, and sums the weights of all.</summary>
    private (double Total, int Drawn) Draw(int site, in Track track, int list)
    {
        var total = Weight(site, track, list, Matching.Vanished);
        var drawn = Matching.Vanished;
        foreach (var amide in steps[list].Problem.Candidates[site])
        {
            var weight = Weight(site, track, list, amide);
            total += weight;
            drawn = random.NextDouble() * total < weight ? amide : drawn;
        }

        return (total, drawn);
    }

    /// <summary>Two paths that pass each other exchange all that comes after.</summary>
    private void TryExchange(int site, int first)
    {
        var rivals = steps[first].Problem.Rivals[site];
        if (rivals.Length == 0)
        {
            return;
        }

        var other = rivals[random.Next(rivals.Length)];
        int[] own = [.. paths[site].Take(first), .. paths[other].Skip(first)];
        int[] others = [.. paths[other].Take(first), .. paths[site].Skip(first)];
        Count(paths[site], -1);
        Count(paths[other], -1);
        if (Accepts(JointLogWeight(site, own, other, others) - JointLogWeight(site, paths[site], other, paths[other])))
        {
            paths[site] = own;
            paths[other] = others;
        }

        Count(paths[site], +1);
        Count(paths[other], +1);
    }

    private double JointLogWeight(int site, int[] own, int other, int[] others)
    {
        var ofOwn = LogWeight(site, own);
        Count(own, +1);
        var ofOthers = LogWeight(other, others);
        Count(own, -1);
        return ofOwn + ofOthers;
    }
}
