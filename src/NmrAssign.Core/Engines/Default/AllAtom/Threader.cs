using NmrAssign.Statistics;
using static NmrAssign.Engines.Default.AllAtom.AllAtomTuning;

namespace NmrAssign.Engines.Default.AllAtom;

/// <summary>
/// Places whole residues along the sequence by forward-backward over their options. The rule that an observed peak is
/// explained only once is met by Lagrangian relaxation: each peak has a price, which subgradient steps adjust.
/// </summary>
internal sealed class Threader
{
    private readonly ShiftModel model;
    private readonly RunContext run;

    /// <summary>For each position, its options.</summary>
    private readonly List<ResidueOption>[] options;

    /// <summary>For each observed peak, its Lagrange multiplier.</summary>
    private readonly double[] prices;

    private Threader(ShiftModel model, List<ResidueOption>[] options, RunContext run)
    {
        this.model = model;
        this.options = options;
        this.run = run;
        prices = Array.ConvertAll(model.Gains, gain => Threading.FirstPrice * gain);
    }

    /// <summary>Shifts for the atoms of the residues that could be placed without much conflict; else NaN.</summary>
    public static double[] Rethread(ShiftModel model, double[] solution, Random random, RunContext run)
    {
        var options = new ResiduePool(model, random).Options(solution, run);
        var threader = new Threader(model, options, run);
        return threader.PlaceGreedily(threader.SummedMarginals());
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

    /// <summary>Adjusts the prices pass by pass, and sums the marginals of the last passes.</summary>
    private double[][] SummedMarginals()
    {
        var links = Links(usage: new double[prices.Length]);
        var sums = Array.ConvertAll(options, ofPosition => new double[ofPosition.Count]);
        for (var pass = 0; pass < Threading.Passes; pass++)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            var marginals = ForwardBackward.Marginals(Array.ConvertAll(options, Weights), links);
            var usage = Usage(marginals);
            if (pass is Threading.FirstRelinkPass or Threading.SecondRelinkPass)
            {
                links = Links(usage);
            }

            var step = Threading.FirstStep * Math.Pow(Threading.LastStepShare, pass / (double)Threading.Passes);
            Reprice(usage, step);
            if (pass >= Threading.FirstSummedPass)
            {
                AddTo(sums, marginals);
            }
        }

        return sums;
    }

    /// <summary>The Boltzmann weights of one position's options at the present prices. The highest is 1.</summary>
    private double[] Weights(List<ResidueOption> ofPosition)
    {
        var exponents = Collections.Make(ofPosition.Count, k => PricedScore(ofPosition[k]) / Threading.Temperature);
        var highest = exponents.Max();
        return Array.ConvertAll(exponents, exponent => Math.Exp(exponent - highest));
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
    private OptionLinks[] Links(double[] usage)
    {
        var worth = Collections.Make(usage.Length, peak =>
            Threading.LinkGainShare * model.Gains[peak] * Math.Max(0, 1 - usage[peak])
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
    private double[] PlaceGreedily(double[][] marginals)
    {
        var state = new ShiftState(model);
        var isPlaced = new bool[options.Length];
        var candidates = marginals.SelectMany(LikeliestOptions).OrderByDescending(candidate => candidate.Marginal);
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

        return state.Shifts;
    }

    private IEnumerable<Candidate> LikeliestOptions(double[] marginals, int position) =>
        options[position]
            .Select((option, k) => new Candidate(position, option, marginals[k]))
            .OrderByDescending(candidate => candidate.Marginal)
            .Take(Threading.OptionsTried);

    private readonly record struct Candidate(int Position, ResidueOption Option, double Marginal);
}
