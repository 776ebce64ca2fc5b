using static NmrAssign.Engines.Default.Backbone.BackboneTuning;

namespace NmrAssign.Engines.Default.Backbone;

/// <summary>
/// The forward-backward algorithm, with the masses rescaled at each position. It solves the chain exactly but for the
/// rule that each root is used once, in place of which each candidate has a discount.
/// </summary>
internal sealed class ForwardBackward(ChainModel chain)
{
    private readonly double[] forwardGapMass = new double[chain.Length];

    // For each position, the mass at each of its halves: forward mass at first, which the backward pass replaces.
    private readonly double[][] ownMass = [.. chain.Positions.Select(here => new double[here.Own.Count])];
    private readonly double[][] previousMass = [.. chain.Positions.Select(here => new double[here.Previous.Count])];

    // For the link in hand, by mask: the mass that enters it, and the mass that crosses it without an edge.
    private readonly double[] enteringByMask = new double[LinkHalf.MaskCount];
    private readonly double[] unlinkedByMask = new double[LinkHalf.MaskCount];

    /// <summary>For each position and candidate, a factor on its weight. The caller sets these.</summary>
    public double[][] Discounts { get; } = chain.NewCandidateTable();

    /// <summary>For each position and candidate: forward mass during a run, the marginal after it.</summary>
    public double[][] Marginals { get; } = chain.NewCandidateTable();

    /// <summary>Gives each candidate the discount of its root.</summary>
    public void DiscountRoots(double[] rootDiscounts)
    {
        for (var position = 0; position < chain.Length; position++)
        {
            var roots = chain.Positions[position].Roots;
            var discounts = Discounts[position];
            for (var k = 0; k < roots.Length; k++)
            {
                discounts[k] = rootDiscounts[roots[k]];
            }
        }
    }

    public void Run()
    {
        for (var position = 0; position < chain.Length; position++)
        {
            var gapMass = ForwardOverLink(position);
            ForwardOverCandidates(position, gapMass);
        }

        double nextGapMass = 1;
        for (var position = chain.Length - 1; position >= 0; position--)
        {
            var gapMass = BackwardOverLink(position, nextGapMass);
            nextGapMass = BackwardOverCandidates(position, gapMass);
        }
    }

    /// <summary>Takes the latest marginals into a running mean, as its <paramref name="count"/>-th term.</summary>
    public void UpdateMean(double[][] means, int count)
    {
        var share = 1.0 / count;
        for (var position = 0; position < means.Length; position++)
        {
            var mean = means[position];
            var latest = Marginals[position];
            for (var k = 0; k < mean.Length; k++)
            {
                mean[k] += share * (latest[k] - mean[k]);
            }
        }
    }

    private static void Scale(double[] values, double factor)
    {
        for (var k = 0; k < values.Length; k++)
        {
            values[k] *= factor;
        }
    }

    /// <summary>Carries mass from the position before to this one's previous halves. Returns a gap's mass.</summary>
    private double ForwardOverLink(int position)
    {
        var massBefore = position == 0 ? [] : ownMass[position - 1];
        var gapBefore = position == 0 ? 1 : forwardGapMass[position - 1];
        var from = chain.OwnHalvesBefore(position);
        var to = chain.Positions[position].Previous;
        var total = CrossUnlinked(gapBefore, massBefore, from, to, chain.MaskFactorsInto(position), forwards: true);

        var arriving = previousMass[position];
        for (var half = 0; half < arriving.Length; half++)
        {
            arriving[half] = unlinkedByMask[to.Masks[half]];
        }

        var (starts, targets, weights) = chain.EdgesInto[position];
        for (var own = 0; own < massBefore.Length; own++)
        {
            var mass = massBefore[own];
            if (mass > Pruning.BeamThreshold)
            {
                var end = starts[own + 1];
                for (var edge = starts[own]; edge < end; edge++)
                {
                    arriving[targets[edge]] += mass * weights[edge];
                }
            }
        }

        return total + (gapBefore * (chain.GapRunFactor(position) - 1));
    }

    /// <summary>Carries mass from a position's previous halves through its candidates to its own halves.</summary>
    private void ForwardOverCandidates(int position, double gapMass)
    {
        var here = chain.Positions[position];
        var weights = here.Weights;
        var discounts = Discounts[position];
        var previousHalf = here.Previous.OfCandidate;
        var arriving = previousMass[position];
        var forward = Marginals[position];
        var total = gapMass;
        for (var k = 0; k < forward.Length; k++)
        {
            forward[k] = arriving[previousHalf[k]] * weights[k] * discounts[k];
            total += forward[k];
        }

        var ownHalf = here.Own.OfCandidate;
        var leaving = ownMass[position];
        Array.Clear(leaving, 0, leaving.Length);
        var scale = 1 / total;
        for (var k = 0; k < forward.Length; k++)
        {
            forward[k] *= scale;
            leaving[ownHalf[k]] += forward[k];
        }

        forwardGapMass[position] = gapMass * scale;
    }

    /// <summary>Carries mass from the next position back to this one's own halves. Returns a gap's mass.</summary>
    private double BackwardOverLink(int position, double nextGapMass)
    {
        var masses = ownMass[position];
        var next = position + 1;
        if (next == chain.Length)
        {
            for (var own = 0; own < masses.Length; own++)
            {
                masses[own] = nextGapMass;
            }

            return nextGapMass;
        }

        var nextMass = previousMass[next];
        var from = chain.Positions[next].Previous;
        var to = chain.Positions[position].Own;
        var total = CrossUnlinked(nextGapMass, nextMass, from, to, chain.MaskFactorsInto(next), forwards: false);

        var (starts, targets, weights) = chain.EdgesInto[next];
        for (var own = 0; own < masses.Length; own++)
        {
            var forwardMass = masses[own];
            var backwardMass = unlinkedByMask[to.Masks[own]];
            if (forwardMass > Pruning.BeamThreshold)
            {
                var end = starts[own + 1];
                for (var edge = starts[own]; edge < end; edge++)
                {
                    backwardMass += nextMass[targets[edge]] * weights[edge];
                }
            }

            masses[own] = backwardMass;
        }

        return total + (nextGapMass * (chain.GapRunFactor(next) - 1));
    }

    /// <summary>
    /// Carries mass from a position's own halves back to its previous halves, and completes its marginals. Returns the
    /// gap's mass, rescaled with the rest.
    /// </summary>
    private double BackwardOverCandidates(int position, double gapMass)
    {
        var here = chain.Positions[position];
        var weights = here.Weights;
        var discounts = Discounts[position];
        var marginals = Marginals[position];
        var ownHalf = here.Own.OfCandidate;
        var previousHalf = here.Previous.OfCandidate;
        var arriving = ownMass[position];
        var leaving = previousMass[position];
        Array.Clear(leaving, 0, leaving.Length);

        var marginalTotal = forwardGapMass[position] * gapMass;
        var leavingTotal = gapMass;
        for (var k = 0; k < marginals.Length; k++)
        {
            var backward = arriving[ownHalf[k]];
            marginals[k] *= backward;
            marginalTotal += marginals[k];

            var mass = backward * weights[k] * discounts[k];
            leaving[previousHalf[k]] += mass;
            leavingTotal += mass;
        }

        Scale(marginals, 1 / marginalTotal);
        Scale(leaving, 1 / leavingTotal);
        return gapMass / leavingTotal;
    }

    /// <summary>
    /// Fills <see cref="unlinkedByMask"/> for the masks of <paramref name="to"/>. Returns all the mass that enters the
    /// link, which is what reaches a gap.
    /// </summary>
    private double CrossUnlinked(
        double gapMass,
        double[] masses,
        LinkHalves from,
        LinkHalves to,
        MaskFactors factors,
        bool forwards
    )
    {
        var masks = from.Masks;
        var total = gapMass;
        Array.Clear(enteringByMask, 0, enteringByMask.Length);
        for (var half = 0; half < masses.Length; half++)
        {
            enteringByMask[masks[half]] += masses[half];
            total += masses[half];
        }

        foreach (var toMask in to.DistinctMasks)
        {
            unlinkedByMask[toMask] = gapMass;
            foreach (var fromMask in from.DistinctMasks)
            {
                var factor = forwards ? factors.Unlinked(fromMask, toMask) : factors.Unlinked(toMask, fromMask);
                unlinkedByMask[toMask] += enteringByMask[fromMask] * factor;
            }
        }

        return total;
    }
}
