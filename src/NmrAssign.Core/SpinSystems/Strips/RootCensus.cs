using NmrAssign.Statistics;

namespace NmrAssign.SpinSystems.Strips;

/// <summary>How the protein's own amides differ from extra roots (minor forms, impurities, noise) in anchoring and strength.</summary>
internal sealed class RootCensus
{
    private static readonly double[] UsualResidueShares = [0.94, 0.04, 0.02];

    private double[] residueShares = UsualResidueShares;
    private double[]? extraCounts;
    private (double Centre, double Scale) residueStrength = (0, 0.45);
    private (double Centre, double Scale) extraStrength = (-0.8, 0.9);
    private double? residueCount;

    /// <summary>Adds to a strip's readings how it compares with being no residue.</summary>
    public Root Weigh(
        Strip strip,
        List<StripReader.Draft> drafts,
        IReadOnlyList<Strip> all,
        double amideDensity,
        double sideChainIntensity
    )
    {
        var kind = (int)strip.Anchoring;
        var alike = all.Count(other => other.Anchoring == strip.Anchoring);
        var residues = residueCount ?? Math.Max(1, 0.85 * all.Count(other => other.Anchoring == Anchoring.Anchored));
        var extras = extraCounts?[kind] ?? 2 + (alike * (strip.Anchoring == Anchoring.Anchored ? 0.08 : 0.5));
        double Strength((double Centre, double Scale) model) =>
            double.IsNaN(strip.Strength) ? 1 : Numbers.Student(strip.Strength - model.Centre, model.Scale);

        var sideChains = residues * sideChainIntensity * (strip.Anchoring == Anchoring.Anchored ? 1 : 0.1);
        var extraIntensity = (extras * amideDensity) + sideChains;
        var asExtra = extraIntensity * Strength(extraStrength) * drafts.Sum(draft => draft.AsExtra);
        var scale = residueShares[kind] * Strength(residueStrength) / asExtra;
        var total = drafts.Sum(draft => draft.AsResidue);
        var odds = residues * amideDensity * scale * total;
        var readings = drafts.Select(draft => new Reading(
            draft.Own,
            draft.Previous,
            scale * draft.Evidence * draft.Detection.AsResidue,
            draft.AsResidue / total,
            draft.OwnGlycineBonus,
            draft.PreviousGlycineBonus,
            draft.Peaks()
        ));
        return new Root(strip.Amide, [.. readings], odds / (1 + odds), sideChains / extraIntensity / (1 + odds));
    }

    /// <param name="placed">For each strip, the probability that it is a residue.</param>
    public void Learn(IReadOnlyList<Strip> strips, IReadOnlyList<Root> roots, double[] placed)
    {
        const double GuessWeight = 15;
        var all = Enumerable.Range(0, strips.Count).ToList();
        double Extra(int s) =>
            Math.Max(0, 1 - placed[s])
            * (1 - (roots[s].SideChainProbability / Math.Max(1e-9, 1 - roots[s].BackboneProbability)));
        double Count(int kind, Func<int, double> weight) =>
            all.Where(s => (int)strips[s].Anchoring == kind).Sum(weight);

        residueCount = Math.Max(1, placed.Sum());
        residueShares =
        [
            .. UsualResidueShares.Select(
                (usual, kind) =>
                    (Count(kind, s => placed[s]) + (GuessWeight * usual)) / (residueCount.Value + GuessWeight)
            ),
        ];
        extraCounts = Collections.Make(UsualResidueShares.Length, kind => 2 + Count(kind, Extra));

        var measured = all.Where(s => !double.IsNaN(strips[s].Strength)).ToList();
        residueStrength = Numbers.FitStudent(
            [.. measured.Select(s => (strips[s].Strength, placed[s]))],
            (0, 0.45),
            GuessWeight
        );
        extraStrength = Numbers.FitStudent(
            [.. measured.Select(s => (strips[s].Strength, Math.Max(0, 1 - placed[s])))],
            (-0.8, 0.9),
            GuessWeight
        );
    }
}
