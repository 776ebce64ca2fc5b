using NmrAssign.Proteins;
using NmrAssign.Steps.Linking;

namespace NmrAssign.Engines.Default.Backbone;

/// <summary>What one root shows of one residue. <paramref name="Mask"/> has a bit for each linking atom, and one for the amide.</summary>
internal sealed record Half(int Root, LinkShifts Shifts, Amide Amide, int Mask)
{
    public const int AmideBit = LinkAtom.MaskCount;
    public const int MaskCount = 2 * LinkAtom.MaskCount;

    public static Half Of(int root, LinkShifts shifts, Amide amide) =>
        new(root, shifts, amide, shifts.Mask | (double.IsNaN(amide.H + amide.N) ? 0 : AmideBit));
}

/// <summary>The distinct halves of one position's candidates, and the one that each candidate has.</summary>
internal sealed record Halves(Half[] Distinct, int[] Of)
{
    public static Halves None { get; } = new([], []);

    public int[] Masks { get; } = [.. Distinct.Select(half => half.Mask)];

    public int[] DistinctMasks { get; } = [.. Distinct.Select(half => half.Mask).Distinct()];
}

/// <summary>
/// The link factors into one position. Halves that have no atom in common, or do not match, have a factor
/// by their masks alone. It is not stored, since a missing shift matches everything. Edges hold what a pair has beyond that.
/// </summary>
internal sealed class ChainLinks
{
    private const double WeakestEdge = 0.3 * LinkModel.BrokenRate;

    public ChainLinks(ChainModel chain, int position, Halves before, Halves here)
    {
        var (model, unlinked) = (chain.Residues.Previous(position), chain.Unlinked(position));
        var inverses = new double[here.Distinct.Length * LinkAtom.MaskCount];
        var (targets, weights) = (new List<int>(), new List<float>());
        var (alphas, betas) = (
            here.Distinct.Select(half => half.Shifts.CA).ToArray(),
            here.Distinct.Select(half => half.Shifts.CB).ToArray()
        );
        var (alphaReach, betaReach) = (chain.Links.Reach(LinkAtom.CA), chain.Links.Reach(LinkAtom.CB));
        Starts = new int[before.Distinct.Length + 1];
        for (var own = 0; own < before.Distinct.Length; own++)
        {
            var (root, shifts, amide, mask) = before.Distinct[own];
            var (alpha, beta, contacts) = (shifts.CA, shifts.CB, chain.Contacts?[root]);
            for (var next = 0; next < alphas.Length; next++)
            {
                var shared = mask & here.Masks[next];
                if (
                    Math.Abs(alpha - alphas[next]) > alphaReach
                    || Math.Abs(beta - betas[next]) > betaReach
                    || (shared == 0 && contacts is null)
                )
                {
                    continue;
                }

                var other = here.Distinct[next];
                var factor = other.Root == root ? 0 : chain.Links.Density(shifts, other.Shifts);
                factor *= (shared & Half.AmideBit) == 0 || factor == 0 ? 1 : LinkModel.AmideRatio(amide, other.Amide);
                if (factor > 0)
                {
                    ref var inverse = ref inverses[(next * LinkAtom.MaskCount) + (shared & ~Half.AmideBit)];
                    inverse = inverse > 0 ? inverse : 1 / Math.Max(1e-20, model.Density(other.Shifts.Only(shared)));
                    factor =
                        (
                            factor
                            * inverse
                            * (contacts is not null && contacts.TryGetValue(other.Root, out var bonus) ? bonus : 1)
                        ) - (shared == 0 ? 1 : 0);
                }

                if (factor > WeakestEdge)
                {
                    targets.Add(next);
                    weights.Add((float)(factor * unlinked.Pattern(mask, other.Mask)));
                }
            }

            Starts[own + 1] = targets.Count;
        }

        (Targets, Weights) = ([.. targets], [.. weights]);
    }

    /// <summary>For each own half of the position before, where its edges start.</summary>
    public int[] Starts { get; }

    public int[] Targets { get; }

    public float[] Weights { get; }
}
