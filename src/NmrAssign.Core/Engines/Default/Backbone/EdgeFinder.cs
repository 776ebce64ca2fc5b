using NmrAssign.Proteins;
using NmrAssign.Statistics;
using NmrAssign.Steps.Linking;
using static NmrAssign.Engines.Default.Backbone.BackboneTuning;

namespace NmrAssign.Engines.Default.Backbone;

/// <summary>Finds the <see cref="LinkEdges"/> into one position, by matching its halves with those before.</summary>
internal sealed class EdgeFinder
{
    private const double DensityFloor = 1e-20;

    /// <summary>Leaves room in single precision for the sums of <see cref="ForwardBackward"/>.</summary>
    private const double StrongestEdge = 1e20;

    private readonly ChainModel chain;
    private readonly ResidueModel linkedResidue;
    private readonly MaskFactors maskFactors;
    private readonly LinkHalves ownHalves;
    private readonly LinkHalves nextHalves;

    // The next halves' CA and CB rule out most pairs, so they are laid out for a quick scan.
    private readonly double[] nextAlphas;
    private readonly double[] nextBetas;

    /// <summary>For each next half and set of shared atoms; 0 until it is needed.</summary>
    private readonly double[] inverseDensities;

    private readonly List<int> targets = [];
    private readonly List<float> weights = [];

    public EdgeFinder(ChainModel chain, int position)
    {
        this.chain = chain;
        linkedResidue = chain.Residues.Previous(position);
        maskFactors = chain.MaskFactorsInto(position);
        ownHalves = chain.OwnHalvesBefore(position);
        nextHalves = chain.Positions[position].Previous;
        nextAlphas = Array.ConvertAll(nextHalves.Distinct, half => half.Shifts.CA);
        nextBetas = Array.ConvertAll(nextHalves.Distinct, half => half.Shifts.CB);
        inverseDensities = new double[nextHalves.Count * LinkAtom.MaskCount];
    }

    public LinkEdges Find()
    {
        var starts = new int[ownHalves.Count + 1];
        for (var own = 0; own < ownHalves.Count; own++)
        {
            AddEdgesFrom(ownHalves.Distinct[own]);
            starts[own + 1] = targets.Count;
        }

        return new LinkEdges(starts, [.. targets], [.. weights]);
    }

    private void AddEdgesFrom(LinkHalf own)
    {
        var alpha = own.Shifts.CA;
        var beta = own.Shifts.CB;
        var alphaReach = chain.Links.Reach(LinkAtom.CA);
        var betaReach = chain.Links.Reach(LinkAtom.CB);
        var contacts = chain.Settings.Contacts?[own.Root];
        for (var next = 0; next < nextAlphas.Length; next++)
        {
            // A missing shift is NaN, and so is never out of reach.
            if (Math.Abs(alpha - nextAlphas[next]) > alphaReach || Math.Abs(beta - nextBetas[next]) > betaReach)
            {
                continue;
            }

            var nextMask = nextHalves.Masks[next];
            if ((own.Mask & nextMask) == 0 && contacts is null)
            {
                continue;
            }

            var factor = EdgeFactor(own, next, contacts);
            if (factor > Pruning.WeakestEdge)
            {
                targets.Add(next);
                weights.Add((float)Math.Min(StrongestEdge, factor * maskFactors.Pattern(own.Mask, nextMask)));
            }
        }
    }

    /// <summary>The likelihood ratio of two halves being one residue, beyond what they have without an edge.</summary>
    private double EdgeFactor(LinkHalf own, int next, Dictionary<int, double>? contacts)
    {
        var other = nextHalves.Distinct[next];
        if (other.Root == own.Root)
        {
            return 0;
        }

        var shared = own.Mask & other.Mask;
        var match = chain.Links.Density(own.Shifts, other.Shifts);
        if (match > 0 && (shared & LinkHalf.AmideBit) != 0)
        {
            match *= LinkModel.AmideRatio(own.Amide, other.Amide);
        }

        if (match == 0)
        {
            return 0;
        }

        var ratio = match * InverseDensity(next, LinkHalf.WithoutAmide(shared));
        if (contacts is not null && contacts.TryGetValue(other.Root, out var contactFactor))
        {
            ratio *= contactFactor;
        }

        // Halves without a common atom have the factor 1 already.
        return shared == 0 ? ratio - 1 : ratio;
    }

    /// <summary>One over the density of the shared shifts for the residue's type: how telling a match is.</summary>
    private double InverseDensity(int next, int sharedAtoms)
    {
        var cell = (next * LinkAtom.MaskCount) + sharedAtoms;
        if (inverseDensities[cell] == 0)
        {
            var density = linkedResidue.Density(nextHalves.Distinct[next].Shifts.Only(sharedAtoms));
            inverseDensities[cell] = 1 / Math.Max(DensityFloor, density);
        }

        return inverseDensities[cell];
    }
}
