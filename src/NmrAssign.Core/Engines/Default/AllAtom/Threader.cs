using NmrAssign.Statistics;
using static NmrAssign.Engines.Default.AllAtom.AllAtomTuning;

namespace NmrAssign.Engines.Default.AllAtom;

/// <summary>
/// Places whole residues along the sequence by forward-backward over their options. The rule that an observed peak is
/// explained only once is met by Lagrangian relaxation: each peak has a price, which subgradient steps adjust.
/// </summary>
internal sealed class Threader
{
    private const int Stages = 3;

    private readonly ShiftModel model;
    private readonly RunContext run;

    /// <summary>For each position, its options.</summary>
    private readonly List<ResidueOption>[] options;

    /// <summary>For each observed peak, its Lagrange multiplier.</summary>
    private readonly double[] prices;

    /// <param name="options">For each position; the last is to leave it as it is. They are narrowed in place.</param>
    public Threader(ShiftModel model, List<ResidueOption>[] options, RunContext run)
    {
        this.model = model;
        this.options = options;
        this.run = run;
        prices = Array.ConvertAll(model.Gains, gain => Threading.FirstPrice * gain);
    }

    /// <summary>
    /// Sets the residues, and leaves out those that conflict with better ones. Links cost the product of two
    /// positions' options, so the first stage has none, and each further one keeps fewer options.
    /// </summary>
    /// <param name="state">The one that the options were scored in.</param>
    /// <returns>The options that were likely once links had been scored.</returns>
    public List<KnownResidue> Place(ShiftState state)
    {
        var unlinked = Settle(links: null, stage: 0);
        var linked = Settle(Narrow(unlinked, Threading.OptionsLinked, state), stage: 1);
        var likely = Likeliest(linked, Threading.OptionsTried)
            .Where(one => one.Marginal > Threading.LikelyMarginal && one.Option.Score > 0)
            .Select(one => new KnownResidue(one.Position, one.Option.Shifts))
            .ToList();
        PlaceGreedily(Settle(Narrow(linked, Threading.OptionsAtLast, state), stage: 2), state);
        return likely;
    }

    private static void AddTo(double[][] sums, double[][] marginals)
    {
        for (var position = 0; position < sums.Length; position++)
        {
            for (var option = 0; option < sums[position].Length; option++)
            {
                sums[position][option] += marginals[position][option];
            }
        }
    }

    /// <summary>Keeps the likeliest options of each position, and scores the links between them.</summary>
    private OptionLinks[] Narrow(double[][] marginals, int count, ShiftState settled)
    {
        var usage = Usage(marginals);
        var kept = Likeliest(marginals, count).ToLookup(candidate => candidate.Position, candidate => candidate.Option);
        for (var position = 0; position < options.Length; position++)
        {
            var asItIs = options[position][^1];
            options[position] = [.. kept[position].Where(option => !ReferenceEquals(option, asItIs)), asItIs];
        }

        return Links(usage, settled);
    }

    /// <summary>Adjusts the prices pass by pass, and averages the marginals of the later passes.</summary>
    private double[][] Settle(OptionLinks[]? links, int stage)
    {
        var passes = Threading.PassesPerStage;
        var sums = Array.ConvertAll(options, ofPosition => new double[ofPosition.Count]);
        for (var pass = 0; pass < passes; pass++)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            var marginals = ForwardBackward.Marginals(Array.ConvertAll(options, Weights), links);
            var progress = (stage + (pass / (double)passes)) / Stages;
            Reprice(Usage(marginals), Threading.FirstStep * Math.Pow(Threading.LastStepShare, progress));
            if (pass >= passes / 2)
            {
                AddTo(sums, marginals);
            }
        }

        Array.ForEach(sums, ForwardBackward.Normalise);
        return sums;
    }

    /// <summary>The Boltzmann weights of one position's options at the present prices. The highest is 1.</summary>
    private double[] Weights(List<ResidueOption> ofPosition)
    {
        var weights = new double[ofPosition.Count];
        var highest = double.NegativeInfinity;
        for (var k = 0; k < weights.Length; k++)
        {
            weights[k] = PricedScore(ofPosition[k]);
            highest = weights[k] > highest ? weights[k] : highest;
        }

        for (var k = 0; k < weights.Length; k++)
        {
            weights[k] = Math.Exp((weights[k] - highest) / Threading.Temperature);
        }

        return weights;
    }

    private double PricedScore(ResidueOption option)
    {
        var score = option.Score;
        foreach (var peak in option.Peaks)
        {
            score -= prices[peak];
        }

        return score;
    }

    /// <summary>A peak that lies within some residue earns a link little.</summary>
    private OptionLinks[] Links(double[] usage, ShiftState settled)
    {
        var worth = Collections.Make(usage.Length, peak =>
            Threading.LinkGainShare * settled.Worth(peak) * Math.Max(0, 1 - usage[peak])
        );
        var links = new OptionLinks[options.Length - 1];
        for (var position = 0; position < links.Length; position++)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            links[position] = OptionLinkScorer.LinksAfter(position, model, options, worth);
        }

        return links;
    }

    /// <summary>For each observed peak, the expected number of residues that explain it.</summary>
    private double[] Usage(double[][] marginals)
    {
        var usage = new double[prices.Length];
        for (var position = 0; position < options.Length; position++)
        {
            for (var option = 0; option < marginals[position].Length; option++)
            {
                var marginal = marginals[position][option];
                if (marginal > Threading.NegligibleMarginal)
                {
                    foreach (var peak in options[position][option].Peaks)
                    {
                        usage[peak] += marginal;
                    }
                }
            }
        }

        return usage;
    }

    private void Reprice(double[] usage, double step)
    {
        for (var peak = 0; peak < prices.Length; peak++)
        {
            var gain = model.Gains[peak];
            var overuse = Math.Min(Threading.LargestOveruse, usage[peak] - 1);
            prices[peak] = Numbers.Clamp(prices[peak] + (step * gain * overuse), 0, Threading.HighestPrice * gain);
        }
    }

    /// <summary>Places the likeliest options first, and skips those that lose too many peaks to earlier ones.</summary>
    private void PlaceGreedily(double[][] marginals, ShiftState state)
    {
        var isPlaced = Array.ConvertAll(options, ofPosition => ofPosition.Count == 1);
        var candidates = Likeliest(marginals, Threading.OptionsTried)
            .OrderByDescending(candidate => candidate.Marginal);
        foreach (var (position, option, _) in candidates)
        {
            if (isPlaced[position])
            {
                continue;
            }

            var before = state.Checkpoint;
            state.SetResidue(position, option.Shifts);
            isPlaced[position] = state.Score - before.Score >= Threading.LeastShareKept * option.Score;
            if (!isPlaced[position])
            {
                state.Undo(before);
            }
        }
    }

    /// <param name="count">Of each position.</param>
    private IEnumerable<Candidate> Likeliest(double[][] marginals, int count) =>
        options.SelectMany(
            (ofPosition, position) =>
                ofPosition
                    .Select((option, k) => new Candidate(position, option, marginals[position][k]))
                    .OrderByDescending(candidate => candidate.Marginal)
                    .Take(count)
        );

    private readonly record struct Candidate(int Position, ResidueOption Option, double Marginal);
}
