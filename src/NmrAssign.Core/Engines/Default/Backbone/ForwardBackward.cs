using System.Numerics;
using static NmrAssign.Engines.Default.Backbone.BackboneTuning;

namespace NmrAssign.Engines.Default.Backbone;

/// <summary>
/// The forward-backward algorithm, with the masses rescaled at each position. It solves the chain exactly but for the
/// rule that each root is used once, in place of which each candidate has a discount. It runs in <see cref="Lanes"/>.
/// </summary>
internal sealed class ForwardBackward(ChainModel chain)
{
    private readonly Vector4[] forwardGapMass = new Vector4[chain.Length];

    // For each position, the mass at each of its halves: forward mass at first, which the backward pass replaces.
    private readonly Vector4[][] ownMass = [.. chain.Positions.Select(here => new Vector4[here.Own.Count])];
    private readonly Vector4[][] previousMass = [.. chain.Positions.Select(here => new Vector4[here.Previous.Count])];

    // For the link in hand, by mask: the mass that enters it, and the mass that crosses it without an edge.
    private readonly Vector4[] enteringByMask = new Vector4[LinkHalf.MaskCount];
    private readonly Vector4[] unlinkedByMask = new Vector4[LinkHalf.MaskCount];

    /// <summary>For each position and candidate, a factor on its weight. The caller sets these.</summary>
    public Vector4[][] Discounts { get; } = chain.NewCandidateTable<Vector4>();

    /// <summary>For each position and candidate: forward mass during a run, the marginal after it.</summary>
    public Vector4[][] Marginals { get; } = chain.NewCandidateTable<Vector4>();

    /// <summary>Gives each candidate the discount of its root.</summary>
    public void DiscountRoots(Vector4[] rootDiscounts)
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

        var nextGapMass = Vector4.One;
        for (var position = chain.Length - 1; position >= 0; position--)
        {
            var gapMass = BackwardOverLink(position, nextGapMass);
            nextGapMass = BackwardOverCandidates(position, gapMass);
        }
    }

    /// <summary>Takes the latest marginals into a running mean, as its <paramref name="count"/>-th term.</summary>
    public void UpdateMean(Vector4[][] means, int count)
    {
        var share = 1f / count;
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

    private static void Scale(Vector4[] values, Vector4 factor)
    {
        for (var k = 0; k < values.Length; k++)
        {
            values[k] *= factor;
        }
    }

    /// <summary>Carries mass from the position before to this one's previous halves. Returns a gap's mass.</summary>
    private Vector4 ForwardOverLink(int position)
    {
        var massBefore = position == 0 ? [] : ownMass[position - 1];
        var gapBefore = position == 0 ? Vector4.One : forwardGapMass[position - 1];
        var from = chain.OwnHalvesBefore(position);
        var to = chain.Positions[position].Previous;
        var total = CrossUnlinked(gapBefore, massBefore, from, to, chain.MaskFactorsInto(position).Forwards);

        var arriving = previousMass[position];
        var masks = to.Masks;
        for (var half = 0; half < arriving.Length; half++)
        {
            arriving[half] = unlinkedByMask[masks[half]];
        }

        var (starts, targets, weights) = chain.EdgesInto[position];
        for (var own = 0; own < massBefore.Length; own++)
        {
            var mass = massBefore[own];
            if (mass.Total() > Pruning.BeamThreshold)
            {
                var end = starts[own + 1];
                for (var edge = starts[own]; edge < end; edge++)
                {
                    arriving[targets[edge]] += mass * weights[edge];
                }
            }
        }

        return total + (gapBefore * (float)(chain.GapRunFactor(position) - 1));
    }

    /// <summary>Carries mass from a position's previous halves through its candidates to its own halves.</summary>
    private void ForwardOverCandidates(int position, Vector4 arrivingAtGap)
    {
        var here = chain.Positions[position];
        var weights = here.ScaledWeights;
        var discounts = Discounts[position];
        var previousHalf = here.Previous.OfCandidate;
        var arriving = previousMass[position];
        var forward = Marginals[position];
        var gapMass = arrivingAtGap * here.ScaledGapWeight;
        var total = gapMass;
        for (var k = 0; k < forward.Length; k++)
        {
            forward[k] = arriving[previousHalf[k]] * weights[k] * discounts[k];
            total += forward[k];
        }

        var ownHalf = here.Own.OfCandidate;
        var leaving = ownMass[position];
        Array.Clear(leaving, 0, leaving.Length);
        var scale = Vector4.One / total;
        for (var k = 0; k < forward.Length; k++)
        {
            forward[k] *= scale;
            leaving[ownHalf[k]] += forward[k];
        }

        forwardGapMass[position] = gapMass * scale;
    }

    /// <summary>Carries mass from the next position back to this one's own halves. Returns a gap's mass.</summary>
    private Vector4 BackwardOverLink(int position, Vector4 nextGapMass)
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
        var total = CrossUnlinked(nextGapMass, nextMass, from, to, chain.MaskFactorsInto(next).Backwards);

        var (starts, targets, weights) = chain.EdgesInto[next];
        var masks = to.Masks;
        for (var own = 0; own < masses.Length; own++)
        {
            var backwardMass = unlinkedByMask[masks[own]];
            if (masses[own].Total() > Pruning.BeamThreshold)
            {
                var end = starts[own + 1];
                for (var edge = starts[own]; edge < end; edge++)
                {
                    backwardMass += nextMass[targets[edge]] * weights[edge];
                }
            }

            masses[own] = backwardMass;
        }

        return total + (nextGapMass * (float)(chain.GapRunFactor(next) - 1));
    }

    /// <summary>
    /// Carries mass from a position's own halves back to its previous halves, and completes its marginals. Returns the
    /// gap's mass, rescaled with the rest.
    /// </summary>
    private Vector4 BackwardOverCandidates(int position, Vector4 arrivingAtGap)
    {
        var here = chain.Positions[position];
        var weights = here.ScaledWeights;
        var discounts = Discounts[position];
        var marginals = Marginals[position];
        var ownHalf = here.Own.OfCandidate;
        var previousHalf = here.Previous.OfCandidate;
        var arriving = ownMass[position];
        var leaving = previousMass[position];
        Array.Clear(leaving, 0, leaving.Length);
        var marginalTotal = forwardGapMass[position] * arrivingAtGap;
        var gapMass = arrivingAtGap * here.ScaledGapWeight;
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

        Scale(marginals, Vector4.One / marginalTotal);
        Scale(leaving, Vector4.One / leavingTotal);
        return gapMass / leavingTotal;
    }

    /// <summary>
    /// Fills <see cref="unlinkedByMask"/> for the masks of <paramref name="to"/>. Returns all the mass that enters the
    /// link, which is what reaches a gap.
    /// </summary>
    /// <param name="factors">By the mask that is reached, and then the one that is left.</param>
    private Vector4 CrossUnlinked(Vector4 gapMass, Vector4[] masses, LinkHalves from, LinkHalves to, float[][] factors)
    {
        var entering = enteringByMask;
        var masks = from.Masks;
        var total = gapMass;
        Array.Clear(entering, 0, entering.Length);
        for (var half = 0; half < masses.Length; half++)
        {
            entering[masks[half]] += masses[half];
            total += masses[half];
        }

        foreach (var toMask in to.DistinctMasks)
        {
            var row = factors[toMask];
            var unlinked = gapMass;
            foreach (var fromMask in from.DistinctMasks)
            {
                unlinked += entering[fromMask] * row[fromMask];
            }

            unlinkedByMask[toMask] = unlinked;
        }

        return total;
    }
}
