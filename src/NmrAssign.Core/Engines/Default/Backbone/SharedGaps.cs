using NmrAssign.Proteins;
using static NmrAssign.Engines.Default.Backbone.BackboneTuning;

namespace NmrAssign.Engines.Default.Backbone;

/// <summary>
/// An atom that is broad or unlabelled is missing for both amides that should see it, so a gap that two halves share is
/// evidence of a link.
/// </summary>
internal sealed class SharedGaps
{
    private readonly MaskFactors usual;
    private readonly MaskFactors glycine;

    private SharedGaps(ContingencyTable[] tables)
    {
        usual = new MaskFactors((own, next) => Product(tables, own, next, isGlycine: false));
        glycine = new MaskFactors((own, next) => Product(tables, own, next, isGlycine: true));
    }

    /// <summary>Before there is an answer to count in: every pattern has the factor 1.</summary>
    public static SharedGaps Independent { get; } = Fit([]);

    /// <summary>How much more often than by chance each pattern occurs among these pairs of neighbours.</summary>
    public static SharedGaps Fit(IEnumerable<Neighbours> pairs)
    {
        var tables = Collections.Make(LinkAtom.Count, _ => new ContingencyTable());
        foreach (var pair in pairs)
        {
            for (var atom = 0; atom < LinkAtom.Count; atom++)
            {
                if (Exists(atom, isGlycine: pair.Type == AminoAcids.Glycine))
                {
                    tables[atom].Add(pair.Own.Has(atom), pair.SeenByNext.Has(atom), pair.Probability);
                }
            }
        }

        return new SharedGaps(tables);
    }

    /// <summary>The factors on the link from a residue of this type to the next.</summary>
    public MaskFactors After(char type) => type == AminoAcids.Glycine ? glycine : usual;

    private static bool Exists(int atom, bool isGlycine) => !(isGlycine && atom == LinkAtom.CB);

    private static double Product(ContingencyTable[] tables, int ownMask, int nextMask, bool isGlycine)
    {
        double product = 1;
        for (var atom = 0; atom < LinkAtom.Count; atom++)
        {
            if (Exists(atom, isGlycine))
            {
                product *= tables[atom].ObservedOverExpected(LinkAtom.In(ownMask, atom), LinkAtom.In(nextMask, atom));
            }
        }

        return product;
    }

    /// <summary>For one atom, how often the residue's own amide and the next one each see it or miss it.</summary>
    private sealed class ContingencyTable
    {
        private const double TotalFloor = 1e-9;

        private readonly double[] counts = new double[2 * 2];

        public void Add(bool ownSees, bool nextSees, double weight) => counts[Cell(ownSees, nextSees)] += weight;

        public double ObservedOverExpected(bool ownSees, bool nextSees)
        {
            var row = counts[Cell(ownSees, false)] + counts[Cell(ownSees, true)];
            var column = counts[Cell(false, nextSees)] + counts[Cell(true, nextSees)];
            var expected = row * column / (TotalFloor + counts.Sum());
            var observed = counts[Cell(ownSees, nextSees)];
            return (observed + GapPrior.PatternPseudocount) / (expected + GapPrior.PatternPseudocount);
        }

        private static int Cell(bool ownSees, bool nextSees) => (ownSees ? 2 : 0) + (nextSees ? 1 : 0);
    }
}
