namespace NmrAssign.Engines.Published.Match;

/// <summary>Connected spin systems, and the starting positions at which they pass the χ² test, best first.</summary>
internal sealed record CandidateFragment(int[] Systems, (int Start, double Score)[] Places);

/// <summary>
/// Module 3 of Volk et al. (2008), the buffer of candidate fragments: those that start at each spin system, up to the
/// user's length. Deviation: their number grows exponentially, so this is a beam search, in which each system keeps the
/// few of each length that fit the sequence best.
/// </summary>
internal sealed class FragmentBuffer
{
    private readonly TemplateGraph template;
    private readonly int maximumLength;
    private readonly double candidateDeviate;

    public FragmentBuffer(TemplateGraph template, MatchSettings settings, RunContext run)
    {
        this.template = template;
        maximumLength = settings.MaximumFragmentLength;
        // In the paper's genesis a fragment need not pass Equation 17.
        candidateDeviate = settings.AsPublished
            ? MatchTuning.Buffer.HopelessDeviate
            : SequenceScore.Deviate(settings.CandidateThreshold);

        var active = template.ActiveSystems;
        var bySystem = run.InParallel(active.Length, k => Explore(active[k], run.Cancellation));
        ByLength = Collections.Make(maximumLength, rank => OfLength(bySystem, maximumLength - rank));
    }

    /// <summary>Longest first; within a length, grouped by the system that starts them. No group is empty.</summary>
    public CandidateFragment[][][] ByLength { get; }

    private static CandidateFragment[][] OfLength(List<CandidateFragment[]>[] bySystem, int length) =>
        bySystem
            .Where(byLength => byLength.Count >= length)
            .Select(byLength => byLength[length - 1])
            .Where(fragments => fragments.Length > 0)
            .ToArray();

    /// <summary>The fragments that start at a system, grouped by length, shortest first.</summary>
    private List<CandidateFragment[]> Explore(int firstSystem, CancellationToken cancellation)
    {
        var everyPlace = Enumerable.Range(0, template.Length).Select(start => (Start: start, Z: 0.0)).ToList();
        var empty = new Path(Systems: [], DegreesOfFreedom: 0, BaseScore: 0, everyPlace);
        List<Path> beam = [Append(empty, firstSystem)];
        var byLength = new List<CandidateFragment[]>();
        while (beam.Count > 0 && byLength.Count < maximumLength)
        {
            cancellation.ThrowIfCancellationRequested();
            byLength.Add([.. beam.Select(AsCandidate).Where(fragment => fragment.Places.Length > 0)]);
            beam = BestContinuations(beam);
        }

        return byLength;
    }

    private List<Path> BestContinuations(List<Path> beam) =>
        beam.SelectMany(Continuations)
            .Where(path => path.Places.Count > 0)
            .OrderByDescending(path => path.Score(path.Places.Min(place => place.Z)))
            .Take(MatchTuning.Buffer.MostFragmentsPerLength)
            .ToList();

    private IEnumerable<Path> Continuations(Path path) =>
        template.Links.Successors[path.LastSystem].Except(path.Systems).Select(next => Append(path, next));

    private Path Append(Path path, int next)
    {
        var freedom = path.DegreesOfFreedom + template.DegreesOfFreedom[next];
        var hopelessZ = SequenceScore.LargestZ(freedom, MatchTuning.Buffer.HopelessDeviate);
        var places = new List<(int Start, double Z)>();
        foreach (var (start, earlierZ) in path.Places)
        {
            var position = start + path.Systems.Length;
            if (position >= template.Length)
            {
                continue;
            }

            var z = earlierZ + template.Z[next][position];
            if (z <= hopelessZ)
            {
                places.Add((start, z));
            }
        }

        var baseScore = path.BaseScore + template.BaseScores[next] + template.Links[path.LastSystem, next];
        return new Path([.. path.Systems, next], freedom, baseScore, places);
    }

    private CandidateFragment AsCandidate(Path path)
    {
        var largestZ = SequenceScore.LargestZ(path.DegreesOfFreedom, candidateDeviate);
        var places = path
            .Places.Where(place => place.Z <= largestZ)
            .OrderBy(place => place.Z)
            .Take(MatchTuning.Buffer.MostPlacesPerFragment)
            .Select(place => (place.Start, path.Score(place.Z)));
        return new CandidateFragment(path.Systems, [.. places]);
    }

    /// <summary>A fragment that is still growing, with every place that is not yet hopeless.</summary>
    /// <param name="BaseScore">Of its systems and their connectivities.</param>
    private sealed record Path(
        int[] Systems,
        double DegreesOfFreedom,
        double BaseScore,
        List<(int Start, double Z)> Places
    )
    {
        /// <summary>−1 while it is empty.</summary>
        public int LastSystem => Systems.Length > 0 ? Systems[Systems.Length - 1] : -1;

        public double Score(double z) => BaseScore - (z / 2);
    }
}
