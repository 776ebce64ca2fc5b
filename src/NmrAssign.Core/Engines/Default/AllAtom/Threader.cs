using NmrAssign.Statistics;

namespace NmrAssign.Engines.Default.AllAtom;

/// <summary>
/// Places whole residues along the sequence by forward-backward over their options. Each observed peak has a price that
/// rises until it is explained only once.
/// </summary>
internal sealed class Threader
{
    private const double Temperature = 1.5;
    private const int Passes = 120;
    private const double Step = 0.15;

    /// <summary>An option sums the prices of many peaks, so the steps must end small or the passes oscillate.</summary>
    private const double LastStepShare = 0.03;

    /// <summary>Peaks between residues have no price, and some are in truth long-range NOEs.</summary>
    private const double LinkGainShare = 0.8;

    /// <summary>In units of its gain. Above 1, because a copied residue would bring the gain of its links with it.</summary>
    private const double HighestPrice = 2;

    /// <summary>An option is placed when it keeps this share of its score among those placed before it.</summary>
    private const double LeastShareKept = 0.5;

    private readonly ShiftModel model;
    private readonly List<ResidueOption>[] options;
    private OptionLinks[] links = [];
    private readonly double[] prices;

    private Threader(ShiftModel model, List<ResidueOption>[] options, RunContext run)
    {
        (this.model, this.options) = (model, options);
        prices = [.. model.Gains.Select(gain => gain / 2)];
        Link(Collections.Make(prices.Length, _ => 0.0), run);
    }

    /// <summary>Shifts for the atoms of the residues that could be placed without much conflict.</summary>
    public static double[] Rethread(ShiftModel model, double[] solution, Random random, RunContext run)
    {
        var pool = new ResiduePool(model, random).Options(solution, run);
        var threader = new Threader(model, pool, run);
        var mean = threader.options.Select(options => new double[options.Count]).ToArray();
        for (var pass = 0; pass < Passes; pass++)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            var marginals = threader.Marginals();
            var usage = threader.Usage(marginals);
            if (pass == Passes / 4 || pass == Passes / 2)
            {
                threader.Link(usage, run);
            }

            threader.Reprice(usage, Step * Math.Pow(LastStepShare, pass / (double)Passes));
            for (var position = 0; position < mean.Length && 4 * pass >= 3 * Passes; position++)
            {
                mean[position] = [.. mean[position].Zip(marginals[position], (sum, marginal) => sum + marginal)];
            }
        }

        return threader.Place(mean);
    }

    private static void Normalise(double[] values)
    {
        var total = values.Sum();
        for (var k = 0; k < values.Length; k++)
        {
            values[k] = Math.Max(1e-100, values[k] / total);
        }
    }

    /// <summary>Four sums at once, since each addition would wait for the one before. Unlike vectors, they round alike on every processor.</summary>
    private static double Dot(double[] masses, float[] factors, int row)
    {
        var (a, b, c, d, k) = (0.0, 0.0, 0.0, 0.0, 0);
        for (; k + 3 < masses.Length; k += 4)
        {
            a += masses[k] * factors[row + k];
            b += masses[k + 1] * factors[row + k + 1];
            c += masses[k + 2] * factors[row + k + 2];
            d += masses[k + 3] * factors[row + k + 3];
        }

        for (; k < masses.Length; k++)
        {
            a += masses[k] * factors[row + k];
        }

        return a + b + c + d;
    }

    private double[] Weights(int position)
    {
        var scores = Collections.Make(options[position].Count, k =>
        {
            var score = options[position][k].Score;
            foreach (var peak in options[position][k].Peaks)
            {
                score -= prices[peak];
            }

            return score / Temperature;
        });
        var top = scores.Max();
        return Collections.Make(scores.Length, k => Math.Exp(scores[k] - top));
    }

    private double[][] Marginals()
    {
        var weights = Collections.Make(options.Length, Weights);
        var forward = weights.Select(row => row.ToArray()).ToArray();
        for (var position = 0; position < links.Length; position++)
        {
            var (link, before, after) = (links[position], forward[position], forward[position + 1]);
            var inflow = Collections.Make(link.KeyCount, key => Dot(before, link.Factors, key * before.Length));
            for (var k = 0; k < after.Length; k++)
            {
                after[k] *= inflow[link.KeyOf[k]];
            }

            Normalise(after);
        }

        var backward = Collections.Make(forward[links.Length].Length, _ => 1.0);
        for (var position = links.Length - 1; position >= 0; position--)
        {
            var link = links[position];
            var outflow = new double[link.KeyCount];
            for (var k = 0; k < backward.Length; k++)
            {
                outflow[link.KeyOf[k]] += backward[k] * weights[position + 1][k];
            }

            backward = new double[forward[position].Length];
            for (var key = 0; key < outflow.Length; key++)
            {
                var (factors, row, mass) = (link.Factors, key * backward.Length, outflow[key]);
                for (var k = 0; k < backward.Length; k++)
                {
                    backward[k] += mass * factors[row + k];
                }
            }

            Normalise(backward);
            for (var k = 0; k < backward.Length; k++)
            {
                forward[position][k] *= backward[k];
            }
        }

        Array.ForEach(forward, Normalise);
        return forward;
    }

    /// <summary>A peak that lies within some residue earns a link little.</summary>
    private void Link(double[] usage, RunContext run)
    {
        var worth = Collections.Make(usage.Length, peak =>
            LinkGainShare * model.Gains[peak] * Math.Max(0, 1 - usage[peak])
        );
        links = Collections.Make(options.Length - 1, position =>
        {
            run.Cancellation.ThrowIfCancellationRequested();
            return new OptionLinks(model, position, options[position], options[position + 1], worth, Temperature);
        });
    }

    private double[] Usage(double[][] marginals)
    {
        var usage = new double[prices.Length];
        for (var position = 0; position < options.Length; position++)
        {
            for (var k = 0; k < marginals[position].Length; k++)
            {
                foreach (var peak in marginals[position][k] > 1e-4 ? options[position][k].Peaks : [])
                {
                    usage[peak] += marginals[position][k];
                }
            }
        }

        return usage;
    }

    private void Reprice(double[] usage, double step)
    {
        for (var peak = 0; peak < prices.Length; peak++)
        {
            prices[peak] = Numbers.Clamp(
                prices[peak] + (step * model.Gains[peak] * Math.Min(2, usage[peak] - 1)),
                0,
                HighestPrice * model.Gains[peak]
            );
        }
    }

    private double[] Place(double[][] marginals)
    {
        var state = new ShiftState(model);
        var done = new bool[options.Length];
        var ranked = marginals.SelectMany(
            (row, position) =>
                row.Select((marginal, k) => (Position: position, Option: options[position][k], Marginal: marginal))
                    .OrderByDescending(item => item.Marginal)
                    .Take(4)
        );
        foreach (
            var (position, option, _) in ranked
                .OrderByDescending(item => item.Marginal)
                .Where(item => !done[item.Position])
        )
        {
            var before = state.Mark;
            foreach (
                var (atom, shift) in model
                    .Problem.Molecule.Residue(position)
                    .Zip(option.Shifts, (atom, shift) => (atom.Index, shift))
            )
            {
                state.Set(atom, model.Problem.PeaksOf[atom].Length > 0 ? shift : double.NaN);
            }

            if (!(done[position] = state.Score - before.Score >= LeastShareKept * option.Score))
            {
                state.Undo(before);
            }
        }

        return state.Shifts;
    }
}
