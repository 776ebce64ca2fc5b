namespace NmrAssign.Engines.Default.Backbone;

/// <summary>Solves the chain exactly but for "each root once", in place of which each candidate has a discount.</summary>
internal sealed class ForwardBackward(ChainModel chain)
{
    /// <summary>Halves with less of the forward mass than this follow no links of their own.</summary>
    private const double Beam = 1e-11;

    private readonly double[] gapMass = new double[chain.Length];
    private readonly double[][] byOwn =
    [
        .. chain.Positions.Select(position => new double[position.Own.Distinct.Length]),
    ];
    private readonly double[][] byPrevious =
    [
        .. chain.Positions.Select(position => new double[position.Previous.Distinct.Length]),
    ];
    private readonly double[] massByMask = new double[Half.MaskCount];
    private readonly double[] unlinked = new double[Half.MaskCount];

    /// <summary>For each position and candidate.</summary>
    public double[][] Discounts { get; } = [.. chain.Positions.Select(position => new double[position.States.Length])];

    /// <summary>For each position and candidate: forward mass during a pass, the marginal after it.</summary>
    public double[][] Marginals { get; } = [.. chain.Positions.Select(position => new double[position.States.Length])];

    public void Run()
    {
        for (var position = 0; position < chain.Length; position++)
        {
            Forward(position);
        }

        double laterGap = 1;
        for (var position = chain.Length - 1; position >= 0; position--)
        {
            laterGap = Backward(position, laterGap);
        }
    }

    /// <summary>Leaves for each mask of <paramref name="to"/> the mass that reaches it without a stored edge, and returns what reaches a gap.</summary>
    private double Unlinked(double gap, double[] masses, Halves from, Halves to, MaskFactors factors, bool forwards)
    {
        var (masks, total) = (from.Masks, gap);
        Array.Clear(massByMask, 0, massByMask.Length);
        for (var half = 0; half < masses.Length; half++)
        {
            massByMask[masks[half]] += masses[half];
            total += masses[half];
        }

        foreach (var mask in to.DistinctMasks)
        {
            unlinked[mask] = gap;
            foreach (var other in from.DistinctMasks)
            {
                unlinked[mask] +=
                    massByMask[other] * (forwards ? factors.Unlinked(other, mask) : factors.Unlinked(mask, other));
            }
        }

        return total;
    }

    private void Forward(int position)
    {
        var (here, links, inflow) = (chain.Positions[position], chain.LinksInto[position], byPrevious[position]);
        var (before, gapBefore) = position == 0 ? ([], 1) : (byOwn[position - 1], gapMass[position - 1]);
        var toGap = Unlinked(
            gapBefore,
            before,
            position == 0 ? Halves.None : chain.Positions[position - 1].Own,
            here.Previous,
            chain.Unlinked(position),
            true
        );
        for (var half = 0; half < inflow.Length; half++)
        {
            inflow[half] = unlinked[here.Previous.Masks[half]];
        }

        var (starts, targets, factors) = (links.Starts, links.Targets, links.Weights);
        for (var own = 0; own < before.Length; own++)
        {
            var mass = before[own];
            for (int edge = starts[own], end = mass > Beam ? starts[own + 1] : 0; edge < end; edge++)
            {
                inflow[targets[edge]] += mass * factors[edge];
            }
        }

        var (forward, discounts, weights, outflow) = (
            Marginals[position],
            Discounts[position],
            here.Weights,
            byOwn[position]
        );
        var (previous, owns) = (here.Previous.Of, here.Own.Of);
        var gap = toGap + (gapBefore * (chain.GapRun(position) - 1));
        var total = gap;
        for (var k = 0; k < forward.Length; k++)
        {
            total += forward[k] = inflow[previous[k]] * weights[k] * discounts[k];
        }

        Array.Clear(outflow, 0, outflow.Length);
        var scale = 1 / total;
        for (var k = 0; k < forward.Length; k++)
        {
            outflow[owns[k]] += forward[k] *= scale;
        }

        gapMass[position] = gap * scale;
    }

    /// <summary>Takes the next position's backward masses from <see cref="byPrevious"/>, and leaves this one's there.</summary>
    private double Backward(int position, double laterGap)
    {
        var (here, isLast, backward) = (chain.Positions[position], position == chain.Length - 1, byOwn[position]);
        var later = isLast ? [] : byPrevious[position + 1];
        var toGap = Unlinked(
            laterGap,
            later,
            isLast ? Halves.None : chain.Positions[position + 1].Previous,
            here.Own,
            chain.Unlinked(position + 1),
            false
        );
        var links = chain.LinksInto[isLast ? position : position + 1];
        var (starts, targets, factors) = (links.Starts, links.Targets, links.Weights);
        for (var own = 0; own < backward.Length; own++)
        {
            var sum = unlinked[here.Own.Masks[own]];
            for (
                int edge = isLast ? 0 : starts[own], end = !isLast && backward[own] > Beam ? starts[own + 1] : 0;
                edge < end;
                edge++
            )
            {
                sum += later[targets[edge]] * factors[edge];
            }

            backward[own] = sum;
        }

        var (marginals, discounts, weights, passed) = (
            Marginals[position],
            Discounts[position],
            here.Weights,
            byPrevious[position]
        );
        var (previous, owns) = (here.Previous.Of, here.Own.Of);
        var gap = toGap + (isLast ? 0 : laterGap * (chain.GapRun(position + 1) - 1));
        var (total, passedTotal) = (gapMass[position] * gap, gap);
        Array.Clear(passed, 0, passed.Length);
        for (var k = 0; k < marginals.Length; k++)
        {
            var mass = backward[owns[k]] * weights[k] * discounts[k];
            total += marginals[k] *= backward[owns[k]];
            passed[previous[k]] += mass;
            passedTotal += mass;
        }

        Scale(marginals, 1 / total);
        Scale(passed, 1 / passedTotal);
        return gap / passedTotal;
    }

    private static void Scale(double[] values, double factor)
    {
        for (var k = 0; k < values.Length; k++)
        {
            values[k] *= factor;
        }
    }
}
