using NmrAssign.Linking;
using NmrAssign.Proteins;

namespace NmrAssign.Methods.Bayesian;

/// <summary>Solves the chain exactly, but for "each root once", in place of which each root has a price.</summary>
internal sealed class ForwardBackward(ChainModel chain, LinkGraph graph)
{
    /// <summary>Halves with less of the forward mass than this follow no links of their own.</summary>
    private const double Beam = 1e-8;

    private readonly int[] roots = [.. chain.States.Select(state => state.Root)];
    private readonly int[] owns = [.. chain.States.Select(state => state.Own)];
    private readonly int[] previouses = [.. chain.States.Select(state => state.Previous)];
    private readonly double[] gapMass = new double[chain.Length];
    private readonly double[] byOwn = new double[chain.OwnHalves.Length];
    private readonly double[] byPrevious = new double[chain.PreviousHalves.Length];
    private readonly double[] byPort = new double[graph.PortHalves.Length];
    private readonly List<int>[] followed = Collections.Make(chain.Length, _ => new List<int>());

    /// <summary>For each position and candidate: forward mass during a pass, the marginal after it.</summary>
    public float[][] Marginals { get; } = [.. chain.Positions.Select(position => new float[position.States.Length])];

    /// <param name="discounts">The factor on each use of each root.</param>
    public void Run(double[] discounts, CancellationToken cancellation)
    {
        for (var position = 0; position < chain.Length; position++)
        {
            cancellation.ThrowIfCancellationRequested();
            Forward(position, discounts);
        }

        var later = new double[chain.Positions.Max(position => position.States.Length)];
        double laterGap = 0;
        for (var position = chain.Length - 1; position >= 0; position--)
        {
            laterGap = Backward(position, discounts, later, laterGap);
        }
    }

    /// <summary>For each mask, the mass that passes to or from it without a stored edge.</summary>
    private static double[] Unlinked(double[] massByMask)
    {
        var result = new double[LinkAtom.MaskCount];
        for (var mask = 0; mask < result.Length; mask++)
        {
            for (var other = 0; other < result.Length; other++)
            {
                result[mask] += massByMask[other] * ((mask & other) == 0 ? 1 : LinkModel.BrokenRate);
            }
        }

        return result;
    }

    private void Forward(int position, double[] discounts)
    {
        Array.Clear(byPrevious, 0, byPrevious.Length);
        var massByMask = new double[LinkAtom.MaskCount];
        var gapBefore = massByMask[0] = position == 0 ? 1 : gapMass[position - 1];
        if (position > 0)
        {
            FollowLinks(position, massByMask);
        }

        var unlinked = Unlinked(massByMask);
        var (states, weights) = chain.Positions[position];
        var (forward, masks) = (Marginals[position], graph.PreviousMasks);
        var gap = unlinked[0] + (gapBefore * (chain.GapRun(position) - 1));
        var total = gap;
        for (var k = 0; k < states.Length; k++)
        {
            var half = previouses[states[k]];
            total += forward[k] = (float)((byPrevious[half] + unlinked[masks[half]]) * weights[k] * discounts[roots[states[k]]]);
        }

        Scale(forward, 1 / total);
        gapMass[position] = gap / total;
    }

    private static void Scale(float[] values, double factor)
    {
        for (var k = 0; k < values.Length; k++)
        {
            // Denormal numbers are slow, and mean nothing here.
            var value = values[k] * factor;
            values[k] = value < 1e-30 ? 0 : (float)value;
        }
    }

    private void FollowLinks(int position, double[] massByMask)
    {
        Array.Clear(byOwn, 0, byOwn.Length);
        Array.Clear(byPort, 0, byPort.Length);
        var (states, forward, ports) = (chain.Positions[position - 1].States, Marginals[position - 1], byPort);
        for (var k = 0; k < states.Length; k++)
        {
            byOwn[owns[states[k]]] += forward[k];
        }

        followed[position - 1].Clear();
        for (var own = 0; own < byOwn.Length; own++)
        {
            var mass = byOwn[own];
            massByMask[graph.OwnMasks[own]] += mass;
            if (mass > Beam)
            {
                followed[position - 1].Add(own);
                var (targets, densities) = graph.Edges[own];
                for (var edge = 0; edge < targets.Length; edge++)
                {
                    ports[targets[edge]] += mass * densities[edge];
                }
            }
        }

        var (factors, halves) = (graph.PortFactors[position], graph.PortHalves);
        for (var port = 0; port < ports.Length; port++)
        {
            byPrevious[halves[port]] += ports[port] * factors[port];
        }
    }

    /// <summary><paramref name="later"/> holds the next position's backward mass times its factors, and is left holding this one's.</summary>
    private double Backward(int position, double[] discounts, double[] later, double laterGap)
    {
        Array.Clear(byOwn, 0, byOwn.Length);
        var massByMask = new double[LinkAtom.MaskCount];
        var isLast = position == chain.Length - 1;
        massByMask[0] = isLast ? 1 : laterGap;
        if (!isLast)
        {
            TraceLinks(position, later, massByMask);
        }

        var unlinked = Unlinked(massByMask);
        var (states, weights) = chain.Positions[position];
        var (marginals, masks) = (Marginals[position], graph.OwnMasks);
        var gap = unlinked[0] + (isLast ? 0 : laterGap * (chain.GapRun(position + 1) - 1));
        var (total, passed) = (gapMass[position] * gap, gap);
        for (var k = 0; k < states.Length; k++)
        {
            var half = owns[states[k]];
            var backward = byOwn[half] + unlinked[masks[half]];
            total += marginals[k] = (float)(marginals[k] * backward);
            passed += later[k] = backward * weights[k] * discounts[roots[states[k]]];
        }

        Scale(marginals, 1 / total);
        for (var k = 0; k < states.Length; k++)
        {
            later[k] /= passed;
        }

        return gap / passed;
    }

    private void TraceLinks(int position, double[] later, double[] massByMask)
    {
        Array.Clear(byPrevious, 0, byPrevious.Length);
        var states = chain.Positions[position + 1].States;
        for (var k = 0; k < states.Length; k++)
        {
            var half = previouses[states[k]];
            byPrevious[half] += later[k];
            massByMask[graph.PreviousMasks[half]] += later[k];
        }

        var (factors, halves, ports) = (graph.PortFactors[position + 1], graph.PortHalves, byPort);
        for (var port = 0; port < ports.Length; port++)
        {
            ports[port] = byPrevious[halves[port]] * factors[port];
        }

        foreach (var own in followed[position])
        {
            var (targets, densities) = graph.Edges[own];
            double sum = 0;
            for (var edge = 0; edge < targets.Length; edge++)
            {
                sum += ports[targets[edge]] * densities[edge];
            }

            byOwn[own] = sum;
        }
    }
}
