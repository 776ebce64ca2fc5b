using NmrAssign.Proteins;
using NmrAssign.Steps.Linking;

namespace NmrAssign.Engines.Default.Backbone;

/// <summary>The factor on a link for which atoms its two halves show, with that of a broken link where they show a common one.</summary>
internal sealed class MaskFactors(Func<int, int, double> pattern)
{
    private readonly double[] patterns = Collections.Make(Half.MaskCount * Half.MaskCount, cell =>
        pattern(cell / Half.MaskCount, cell % Half.MaskCount)
    );

    public double Pattern(int ownMask, int nextMask) => patterns[(ownMask * Half.MaskCount) + nextMask];

    public double Unlinked(int ownMask, int nextMask) =>
        Pattern(ownMask, nextMask) * ((ownMask & nextMask) == 0 ? 1 : LinkModel.BrokenRate);
}

/// <summary>An atom that is broad or unlabelled is missing for both amides that should see it, so a shared gap is evidence of a link.</summary>
internal sealed class SharedGaps
{
    /// <summary>Added to each count, which keeps a pattern that is rare anyway near to chance.</summary>
    private const double GuessWeight = 1;

    private readonly MaskFactors usual;
    private readonly MaskFactors glycine;

    /// <param name="factor">For an atom, and whether the residue's own amide and the next one see it.</param>
    private SharedGaps(Func<int, bool, bool, double> factor)
    {
        MaskFactors Without(int absent) =>
            new(
                (own, next) =>
                    Enumerable
                        .Range(0, LinkAtom.Count)
                        .Where(atom => atom != absent)
                        .Aggregate(1.0, (product, atom) =>
                            product * factor(atom, LinkAtom.In(own, atom), LinkAtom.In(next, atom))
                        )
            );
        (usual, glycine) = (Without(-1), Without(LinkAtom.CB));
    }

    public static SharedGaps Independent { get; } = new((_, _, _) => 1);

    /// <summary>How much more often than by chance each pattern occurs among these pairs of neighbours.</summary>
    public static SharedGaps Fit(IEnumerable<Neighbours> pairs)
    {
        static int Cell(bool own, bool next) => (own ? 2 : 0) + (next ? 1 : 0);
        var counts = Collections.Make(LinkAtom.Count, _ => new double[4]);
        foreach (var (type, own, seenByNext, weight) in pairs)
        {
            for (var atom = 0; atom < LinkAtom.Count; atom++)
            {
                counts[atom][Cell(own.Has(atom), seenByNext.Has(atom))] +=
                    atom == LinkAtom.CB && type == AminoAcids.Glycine ? 0 : weight;
            }
        }

        return new SharedGaps(
            (atom, own, next) =>
            {
                var cells = counts[atom];
                var expected =
                    (cells[Cell(own, false)] + cells[Cell(own, true)])
                    * (cells[Cell(false, next)] + cells[Cell(true, next)])
                    / (1e-9 + cells.Sum());
                return (cells[Cell(own, next)] + GuessWeight) / (expected + GuessWeight);
            }
        );
    }

    public MaskFactors After(char type) => type == AminoAcids.Glycine ? glycine : usual;
}

/// <summary>A residue as its own amide and the next one see it, with the probability of that pair.</summary>
internal sealed record Neighbours(char Type, LinkShifts Own, LinkShifts SeenByNext, double Weight);
