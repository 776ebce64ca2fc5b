using static NmrAssign.Engines.Default.Transfer.TransferTuning;

namespace NmrAssign.Engines.Default.Transfer;

/// <summary>One spectrum to match: where each site is expected, and the peaks that it may take.</summary>
internal sealed class Matching
{
    /// <summary>Stands for a peak's index where a site has none.</summary>
    public const int Vanished = -1;

    /// <param name="factor">What further lists say of a site being an amide; null without them.</param>
    public Matching(Sites sites, SeenAmides seen, Track[] tracks, Drift drift, Func<int, int, double>? factor = null)
    {
        Sites = sites;
        Seen = seen;
        Tracks = tracks;
        FirstDrift = drift;
        Candidates = Collections.Make(sites.Count, CandidatesOf);
        Rivals = Collections.Make(sites.Count, RivalsOf);
        Factors = Collections.Make(sites.Count, site =>
            Array.ConvertAll(Candidates[site], amide => factor?.Invoke(site, amide) ?? 1)
        );
    }

    public Sites Sites { get; }

    public SeenAmides Seen { get; }

    public Track[] Tracks { get; }

    public Drift FirstDrift { get; }

    /// <summary>For each site, the amides that it may take, nearest first.</summary>
    public int[][] Candidates { get; }

    /// <summary>For each site and candidate.</summary>
    public double[][] Factors { get; }

    /// <summary>For each site, those that are expected nearest to it, and so may be mistaken for it.</summary>
    public int[][] Rivals { get; }

    public bool IsPinned(int site) => Seen.IsPinned(Sites.Positions[site]);

    private int[] RivalsOf(int site)
    {
        var expected = FirstDrift.Expected(Tracks[site]);
        var others = Enumerable.Range(0, Sites.Count).Where(other => other != site);
        var nearestFirst = others.OrderBy(other =>
            Move.Between(expected, FirstDrift.Expected(Tracks[other])).SquaredLength()
        );
        return [.. nearestFirst.Take(Sampling.RivalsPerSite)];
    }

    private int[] CandidatesOf(int site)
    {
        var expected = FirstDrift.Expected(Tracks[site]);
        var allowed = Enumerable
            .Range(0, Seen.Amides.Length)
            .Where(amide => Seen.Rules?.Allows(Sites.Positions[site], amide) ?? true);
        var nearestFirst = allowed.OrderBy(amide => Move.Between(expected, Seen.Amides[amide]).SquaredLength());
        return [.. nearestFirst.Take(Sampling.CandidatesPerSite)];
    }
}
