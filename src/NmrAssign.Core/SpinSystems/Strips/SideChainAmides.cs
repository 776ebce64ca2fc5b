using NmrAssign.Proteins;
using NmrAssign.Statistics;
using Tuning = NmrAssign.SpinSystems.Strips.GroupingTuning.SideChains;

namespace NmrAssign.SpinSystems.Strips;

/// <summary>Recognises the N-H groups of side chains, which show in the same spectra as backbone amides.</summary>
internal static class SideChainAmides
{
    // Side-chain peaks per backbone amide in a protein of average composition.
    private const double AmideProtonsPerResidue = 0.17;
    private const double IndolesPerResidue = 0.015;
    private const double GuanidinesPerResidue = 0.03;

    /// <summary>The width in ppm of the 15N window in which backbone amides are recorded.</summary>
    private const double NitrogenWindow = 30;

    // Asn and Gln NH2, Trp NE1 and Arg NE.
    private static readonly Region AmideRegion = new(H: 7.2, ScaleH: 0.45, N: 112.3, ScaleN: 1.5);
    private static readonly Region IndoleRegion = new(H: 10.15, ScaleH: 0.35, N: 129.4, ScaleN: 1.3);
    private static readonly Region GuanidineRegion = new(H: 7.35, ScaleH: 0.35, N: 84.7, ScaleN: 1.2);

    /// <summary>How far apart the two protons of an NH2 lie.</summary>
    private static readonly PpmRange AmideProtonSplitting = new(0.1, 1.8);

    /// <summary>CA, CB and CG.</summary>
    private static readonly PpmRange[] AsparagineCarbons = [new(49, 58), new(35, 43), new(173, 180)];

    /// <summary>CB or CG, and CD.</summary>
    private static readonly PpmRange[] GlutamineCarbons = [new(25, 38), new(177, 183)];
    private static readonly PpmRange ArginineCZ = new(156, 163);

    /// <summary>CD, CG and CZ.</summary>
    private static readonly PpmRange[] ArginineCarbons = [new(41, 45), new(24, 30), ArginineCZ];

    /// <summary>
    /// How many side-chain groups per backbone amide and ppm squared would be expected here, times how much better than
    /// an arbitrary extra root they explain the strip.
    /// </summary>
    /// <param name="nearestPeaks">The peaks that each strip is nearest to.</param>
    public static double Intensity(
        Strip strip,
        IReadOnlyDictionary<Strip, List<StripPeak>> nearestPeaks,
        CarbonOffset offset
    )
    {
        var amide = strip.Amide;
        var carbons = Carbons(nearestPeaks[strip], offset);
        var partners = nearestPeaks.Keys.Where(other => CouldShareNitrogen(amide, other.Amide));
        var partnerCarbons = partners.Select(partner => Carbons(nearestPeaks[partner], offset)).ToList();
        return AmideIntensity(amide, carbons, partnerCarbons)
            + IndoleIntensity(amide, carbons)
            + GuanidineIntensity(amide, carbons);
    }

    private static double AmideIntensity(Amide amide, List<double> carbons, List<List<double>> partnerCarbons)
    {
        var carbonRatio = Math.Max(CarbonRatio(carbons, AsparagineCarbons), CarbonRatio(carbons, GlutamineCarbons));
        var partnerRatio = PartnerRatio(carbons, partnerCarbons);
        return AmideProtonsPerResidue * AmideRegion.Density(amide) * partnerRatio * carbonRatio;
    }

    private static double IndoleIntensity(Amide amide, List<double> carbons)
    {
        var carbonRatio = carbons.Count == 0 ? Tuning.IndoleWithoutCarbons : Tuning.CarbonsMisfit;
        return IndolesPerResidue * IndoleRegion.Density(amide) * carbonRatio;
    }

    private static double GuanidineIntensity(Amide amide, List<double> carbons)
    {
        // Arg NE is usually folded into the window unannounced, and then only its carbons can give it away.
        var foldedDensity = carbons.Count > 0 ? GuanidineRegion.ProtonDensity(amide) / NitrogenWindow : 0;
        var density = GuanidineRegion.Density(amide) + foldedDensity;
        var zetaRatio = carbons.Any(ArginineCZ.Contains) ? Tuning.GuanidineWithCZ : 1;
        return GuanidinesPerResidue * density * CarbonRatio(carbons, ArginineCarbons) * zetaRatio;
    }

    private static double CarbonRatio(List<double> carbons, PpmRange[] expected)
    {
        if (carbons.Count == 0)
        {
            return 1;
        }

        var allFit = carbons.All(shift => expected.Any(range => range.Contains(shift)));
        return allFit ? Tuning.CarbonsFit : Tuning.CarbonsMisfit;
    }

    /// <summary>The two protons of an NH2 give two strips at one nitrogen, with the same carbons.</summary>
    private static double PartnerRatio(List<double> carbons, List<List<double>> partnerCarbons)
    {
        if (partnerCarbons.Count == 0)
        {
            return Tuning.NoPartner;
        }

        var hasSameCarbons = partnerCarbons.Any(others => ShareHalf(carbons, others));
        return hasSameCarbons ? Tuning.PartnerWithSameCarbons : Tuning.PartnerAtSameNitrogen;
    }

    private static bool CouldShareNitrogen(Amide amide, Amide other) =>
        Math.Abs(Numbers.Wrap(other.N - amide.N, amide.SweepN)) < Tuning.SameNitrogen
        && AmideProtonSplitting.Contains(Math.Abs(other.H - amide.H));

    private static bool ShareHalf(List<double> carbons, List<double> others)
    {
        var shared = carbons.Count(shift => others.Any(other => Math.Abs(other - shift) < Tuning.SameCarbon));
        return shared > 0 && shared >= Math.Max(carbons.Count, others.Count) / 2.0;
    }

    /// <summary>The carbon shifts among a strip's peaks, correctly referenced.</summary>
    private static List<double> Carbons(List<StripPeak> peaks, CarbonOffset offset)
    {
        var carbons = new List<double>();
        foreach (var peak in peaks)
        {
            var atom = peak.List.Channels[0].Atom;
            if (atom != LinkAtom.HA)
            {
                carbons.Add(peak.X - offset.Of(atom));
            }
        }

        return carbons;
    }

    private sealed record PpmRange(double Low, double High)
    {
        public bool Contains(double value) => value > Low && value < High;
    }

    /// <summary>
    /// Where a kind of group lies in the H-N plane: the centres and scales of two Student-t densities.
    /// </summary>
    private sealed record Region(double H, double ScaleH, double N, double ScaleN)
    {
        public double ProtonDensity(Amide amide) => Numbers.Student(amide.H - H, ScaleH);

        public double Density(Amide amide) =>
            ProtonDensity(amide) * Numbers.Student(Numbers.Wrap(amide.N - N, amide.SweepN), ScaleN);
    }
}
