using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign.SpinSystems.Strips;

/// <summary>Recognises the N-H groups of side chains, which show in the same spectra as backbone amides.</summary>
internal static class SideChainAmides
{
    // Side-chain peaks per backbone amide in a protein of average composition.
    private const double AmideProtonsPerResidue = 0.17;
    private const double IndolesPerResidue = 0.015;
    private const double GuanidinesPerResidue = 0.03;

    private const double SameNitrogen = 0.15;
    private const double NitrogenWindow = 30;

    /// <summary>
    /// How many side-chain groups per backbone amide and ppm squared would be expected here, times how much better than
    /// an arbitrary extra root they explain the strip.
    /// </summary>
    /// <param name="shown">The peaks that each strip is nearest to.</param>
    public static double Intensity(Strip strip, IReadOnlyDictionary<Strip, List<StripPeak>> shown, CarbonOffset offset)
    {
        var amide = strip.Amide;
        var carbons = Carbons(shown[strip], offset);
        double Position(double h, double scaleH, double n, double scaleN) =>
            Numbers.Student(amide.H - h, scaleH) * Numbers.Student(Numbers.Wrap(amide.N - n, amide.SweepN), scaleN);
        double Signature(params (double Low, double High)[] ranges) =>
            carbons.Count == 0 ? 1
            : carbons.All(shift => ranges.Any(range => shift > range.Low && shift < range.High)) ? 8
            : 0.03;

        var partners = shown
            .Keys.Where(other =>
                Math.Abs(Numbers.Wrap(other.Amide.N - amide.N, amide.SweepN)) < SameNitrogen
                && Math.Abs(other.Amide.H - amide.H) is > 0.1 and < 1.8
            )
            .ToList();
        var twinned = partners.Any(other =>
            Carbons(shown[other], offset) is { Count: > 0 } theirs
            && carbons.Count(shift => theirs.Any(their => Math.Abs(their - shift) < 0.2))
                >= Math.Max(1, Math.Max(carbons.Count, theirs.Count) / 2.0)
        );
        var pairing =
            twinned ? 100
            : partners.Count > 0 ? 3
            : 0.2;

        // Asn shows its CA, CB and CG; Gln its CB, CG and CD.
        var amideGroup =
            AmideProtonsPerResidue
            * Position(7.2, 0.45, 112.3, 1.5)
            * pairing
            * Math.Max(Signature((49, 58), (35, 43), (173, 180)), Signature((25, 38), (177, 183)));
        var indole = IndolesPerResidue * Position(10.15, 0.35, 129.4, 1.3) * (carbons.Count == 0 ? 3 : 0.03);

        // Arg NE lies near 85 ppm, but is usually folded into the window unannounced. It shows CD, CG and CZ.
        var folded = carbons.Count > 0 ? Numbers.Student(amide.H - 7.35, 0.35) / NitrogenWindow : 0;
        var guanidine =
            GuanidinesPerResidue
            * (Position(7.35, 0.35, 84.7, 1.2) + folded)
            * Signature((41, 45), (24, 30), (156, 163))
            * (carbons.Any(shift => shift is > 156 and < 163) ? 100 : 1);
        return amideGroup + indole + guanidine;
    }

    private static List<double> Carbons(List<StripPeak> peaks, CarbonOffset offset) =>
        [
            .. peaks
                .Where(peak => peak.List.Channels[0].Atom != LinkAtom.HA)
                .Select(peak => peak.X - offset.Of(peak.List.Channels[0].Atom)),
        ];
}
