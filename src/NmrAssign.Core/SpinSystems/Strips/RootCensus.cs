using NmrAssign.Statistics;
using Tuning = NmrAssign.SpinSystems.Strips.GroupingTuning.Census;

namespace NmrAssign.SpinSystems.Strips;

/// <summary>
/// How the protein's own amides differ from extra roots (minor forms, impurities, noise) in anchoring and strength.
/// </summary>
internal sealed class RootCensus
{
    private const double LeastDivisor = 1e-9;

    private (double Centre, double Scale) residueStrength = Tuning.UsualResidueStrength;
    private (double Centre, double Scale) extraStrength = Tuning.UsualExtraStrength;
    private IReadOnlyList<double> residueShareByAnchoring = Tuning.UsualResidueShares;

    // Null until they are learnt.
    private double? residueCount;
    private double[]? extraCountByAnchoring;

    /// <summary>Makes a root of a strip, by weighing its readings against its being no residue.</summary>
    /// <param name="amideDensity">The prior density of backbone amides at the strip.</param>
    /// <param name="sideChainIntensity">From <see cref="SideChainAmides.Intensity"/>.</param>
    public Root Weigh(
        Strip strip,
        List<DraftReading> drafts,
        IReadOnlyList<Strip> all,
        double amideDensity,
        double sideChainIntensity
    )
    {
        var anchoring = strip.Anchoring;
        var residues = residueCount ?? GuessResidueCount(all);
        var extras = extraCountByAnchoring?[(int)anchoring] ?? GuessExtraCount(all, anchoring);

        var sideChainFactor = anchoring == Anchoring.Anchored ? 1 : Tuning.UnanchoredSideChainFactor;
        var sideChains = residues * sideChainIntensity * sideChainFactor;
        var extraIntensity = (extras * amideDensity) + sideChains;
        var asExtra = extraIntensity * StrengthDensity(strip, extraStrength) * drafts.Sum(draft => draft.AsExtra);

        var scale = residueShareByAnchoring[(int)anchoring] * StrengthDensity(strip, residueStrength) / asExtra;
        var asResidue = drafts.Sum(draft => draft.AsResidue);
        var backboneOdds = residues * amideDensity * scale * asResidue;
        return new Root(
            strip.Amide,
            [.. drafts.Select(draft => draft.ToReading(scale, asResidue))],
            BackboneProbability: backboneOdds / (1 + backboneOdds),
            SideChainProbability: sideChains / extraIntensity / (1 + backboneOdds)
        );
    }

    /// <param name="placed">For each strip, the probability that it is a residue.</param>
    public void Learn(IReadOnlyList<Strip> strips, IReadOnlyList<Root> roots, double[] placed)
    {
        var anchoringCount = Tuning.UsualResidueShares.Count;
        var residues = new double[anchoringCount];
        var extras = new double[anchoringCount];
        var residueStrengths = new List<(double Strength, double Weight)>();
        var extraStrengths = new List<(double Strength, double Weight)>();
        for (var s = 0; s < strips.Count; s++)
        {
            var strip = strips[s];
            var unplaced = Math.Max(0, 1 - placed[s]);
            residues[(int)strip.Anchoring] += placed[s];
            extras[(int)strip.Anchoring] += unplaced * (1 - SideChainProbabilityIfNoResidue(roots[s]));
            if (!double.IsNaN(strip.Strength))
            {
                residueStrengths.Add((strip.Strength, placed[s]));
                extraStrengths.Add((strip.Strength, unplaced));
            }
        }

        var total = Math.Max(1, placed.Sum());
        residueCount = total;
        residueShareByAnchoring = Collections.Make(anchoringCount, k =>
            (residues[k] + (Tuning.GuessWeight * Tuning.UsualResidueShares[k])) / (total + Tuning.GuessWeight)
        );
        extraCountByAnchoring = [.. extras.Select(count => Tuning.ExtraPseudocount + count)];
        residueStrength = Numbers.FitStudent(residueStrengths, Tuning.UsualResidueStrength, Tuning.GuessWeight);
        extraStrength = Numbers.FitStudent(extraStrengths, Tuning.UsualExtraStrength, Tuning.GuessWeight);
    }

    private static double GuessResidueCount(IReadOnlyList<Strip> all) =>
        Math.Max(1, Tuning.ResidueShareOfAnchored * all.Count(strip => strip.Anchoring == Anchoring.Anchored));

    private static double GuessExtraCount(IReadOnlyList<Strip> all, Anchoring anchoring)
    {
        var share = anchoring == Anchoring.Anchored ? Tuning.ExtraShareOfAnchored : Tuning.ExtraShareOfUnanchored;
        return Tuning.ExtraPseudocount + (all.Count(strip => strip.Anchoring == anchoring) * share);
    }

    private static double StrengthDensity(Strip strip, (double Centre, double Scale) model) =>
        double.IsNaN(strip.Strength) ? 1 : Numbers.Student(strip.Strength - model.Centre, model.Scale);

    private static double SideChainProbabilityIfNoResidue(Root root) =>
        root.SideChainProbability / Math.Max(LeastDivisor, 1 - root.BackboneProbability);
}
