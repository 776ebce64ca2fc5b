namespace NmrAssign.Engines.Published.Match;

/// <summary>Connected spin systems, and the first positions at which they pass the χ² test, best first.</summary>
internal sealed record CandidateFragment(int[] Systems, (int Start, double Score)[] Places);

/// <summary>
/// Module 3 of Volk et al. (2008): the fragments that start at each spin system, up to the user's length.
/// Deviation: their number grows exponentially, so each system keeps the few of each length that fit the sequence best.
/// </summary>
internal sealed class FragmentBuffer
{
    private const int MostPerLength = 4;
    private const int MostPlaces = 8;

    /// <summary>A start is given up once F falls below about 0.001; later residues could hardly restore it.</summary>
    private const double HopelessDeviate = 3;

    public FragmentBuffer(TemplateGraph template, int longest, double threshold, RunContext run)
    {
        var deviate = SequenceScore.Deviate(threshold);
        var explored = run.InParallel(template.Active.Length, k =>
            Explore(template, template.Active[k], longest, deviate, run)
        );
        ByLength =
        [
            .. Enumerable
                .Range(0, longest)
                .Reverse()
                .Select(level =>
                    explored
                        .Where(levels => level < levels.Count && levels[level].Length > 0)
                        .Select(levels => levels[level])
                        .ToArray()
                ),
        ];
    }

    /// <summary>Longest first; within a length, by the system that starts them.</summary>
    public CandidateFragment[][][] ByLength { get; }

    private static List<CandidateFragment[]> Explore(
        TemplateGraph template,
        int root,
        int longest,
        double deviate,
        RunContext run
    )
    {
        Path Grow(Path path, int next)
        {
            var (length, freedom) = (path.Systems.Length, path.Freedom + template.Freedom[next]);
            var limit = SequenceScore.LargestZ(freedom, HopelessDeviate);
            var places = new List<(int Start, double Z)>();
            foreach (var (start, z) in path.Places)
            {
                if (start + length < template.Length && z + template.Z[next][start + length] is var sum && sum <= limit)
                {
                    places.Add((start, sum));
                }
            }

            return new(
                [.. path.Systems, next],
                freedom,
                path.Worth + template.Worth[next] + template.Links[length > 0 ? path.Systems[length - 1] : -1, next],
                places
            );
        }

        CandidateFragment Candidate(Path path) =>
            new(
                path.Systems,
                [
                    .. path
                        .Places.Where(place => place.Z <= SequenceScore.LargestZ(path.Freedom, deviate))
                        .OrderBy(place => place.Z)
                        .Take(MostPlaces)
                        .Select(place => (place.Start, path.Worth - (place.Z / 2))),
                ]
            );

        var levels = new List<CandidateFragment[]>();
        List<Path> paths =
        [
            Grow(new([], 0, 0, [.. Enumerable.Range(0, template.Length).Select(start => (start, 0.0))]), root),
        ];
        while (paths.Count > 0 && levels.Count < longest)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            levels.Add([.. paths.Select(Candidate).Where(fragment => fragment.Places.Length > 0)]);
            paths =
            [
                .. paths
                    .SelectMany(
                        path => template.Links.Successors[path.Systems[path.Systems.Length - 1]].Except(path.Systems),
                        Grow
                    )
                    .Where(path => path.Places.Count > 0)
                    .OrderByDescending(path => path.Worth - (path.Places.Min(place => place.Z) / 2))
                    .Take(MostPerLength),
            ];
        }

        return levels;
    }

    private sealed record Path(int[] Systems, double Freedom, double Worth, List<(int Start, double Z)> Places);
}
