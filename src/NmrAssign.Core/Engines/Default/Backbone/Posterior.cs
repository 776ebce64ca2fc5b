namespace NmrAssign.Engines.Default.Backbone;

/// <summary>Assignments drawn from the posterior by several independent chains.</summary>
/// <param name="Samples">Each holds the state at every position, or -1.</param>
internal sealed record Posterior(IReadOnlyList<int[]> Samples)
{
    private const int BurnInStages = 3;

    /// <summary>Effort is counted in moves, never in time, so that a seed gives the same result on any machine.</summary>
    public static Posterior Draw(
        Lattice lattice,
        double[] discounts,
        double[][][] starts,
        int chains,
        int samplesPerChain,
        RunContext run
    )
    {
        var picker = new WindowPicker(lattice);
        var movesPerSample = MovesPerSample(lattice);
        List<int[]> Run(BlockSampler sampler, int count)
        {
            var samples = new List<int[]>();
            while (samples.Count < count && (samples.Count == 0 || !run.OutOfTime()))
            {
                for (var move = 0; move < movesPerSample; move++)
                {
                    sampler.Move();
                }

                samples.Add(sampler.Snapshot());
            }

            return samples;
        }

        var samplers = run.InParallel(chains, chain =>
            new BlockSampler(lattice, picker, discounts, run.RandomStream(chain)).Start(starts[chain % starts.Length])
        );
        for (var stage = 0; stage < BurnInStages; stage++)
        {
            var reached = run.InParallel(chains, chain =>
            {
                Run(samplers[chain], samplesPerChain / BurnInStages);
                return samplers[chain].Options();
            });
            samplers = run.InParallel(chains, chain =>
                reached.Aggregate(samplers[chain], (sampler, other) => sampler.Adopt(other))
            );
        }

        var drawn = run.InParallel(chains, chain => Run(samplers[chain], samplesPerChain));
        return new Posterior([.. drawn.SelectMany(samples => samples)]);
    }

    /// <summary>Doubtful positions need many moves and clear ones few. Beyond a small protein's share, the effort grows only with the length.</summary>
    private static int MovesPerSample(Lattice lattice)
    {
        var doubt = lattice.Columns.Sum(column =>
            column
                .Roots.Zip(column.Marginals, (root, marginal) => (root, marginal))
                .GroupBy(option => option.root, option => option.marginal)
                .Select(root => root.Sum())
                .Sum(share => share * (1 - share))
        );
        return (int)
            Statistics.Numbers.Clamp(
                (lattice.Columns.Length / 16.0) + (2 * doubt),
                8,
                Math.Max(40, lattice.Columns.Length / 5)
            );
    }

    /// <summary>The states seen at a position with their probabilities, likeliest first.</summary>
    public List<(int State, double Probability)> At(int position) =>
        [
            .. Samples
                .GroupBy(sample => sample[position])
                .Where(same => same.Key >= 0)
                .Select(same => (State: same.Key, Probability: same.Count() / (double)Samples.Count))
                .OrderByDescending(option => option.Probability)
                .ThenBy(option => option.State),
        ];

    /// <summary>The pairs of states seen at a position and the next, with their probabilities.</summary>
    public IEnumerable<(int State, int Next, double Probability)> PairsAt(int position) =>
        Samples
            .GroupBy(sample =>
                (State: sample[position], Next: position + 1 < sample.Length ? sample[position + 1] : -1)
            )
            .Select(same => (same.Key.State, same.Key.Next, same.Count() / (double)Samples.Count));
}
