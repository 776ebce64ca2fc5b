using NmrAssign.Proteins;

namespace NmrAssign.SpinSystems.Apsy;

/// <summary>Presents the readings of an amide in APSY lists as a spin system.</summary>
internal static class ApsySpinSystemBuilder
{
    private const double LeastShareOfBest = 0.01;

    /// <summary>The factor on the odds of a backbone amide for each list that shows it.</summary>
    private const double OddsPerList = 15;

    /// <summary>
    /// The share of a pathway's stated probability with which a backbone amide is expected to show it.
    /// </summary>
    private const double DetectionShare = 0.9;

    /// <param name="readings">Likeliest first.</param>
    public static SpinSystem Build(string id, List<(ApsyReading Reading, double Weight)> readings, List<PeakList> lists)
    {
        var (best, bestWeight) = readings[0];
        var kept = readings.FindAll(option => option.Weight >= LeastShareOfBest * bestWeight);
        var total = kept.Sum(option => option.Weight);
        var shown = kept.SelectMany(option => WithEitherGlycineProton(option.Reading, option.Weight / total));
        return new SpinSystem(id, shown.OrderByDescending(reading => reading.Probability))
        {
            Peaks = best.Uses.Select(use => new SpinSystemPeak(use.Peak.Source, use.Atoms)).Freeze(),
            BackboneProbability = BackboneProbability(best, lists),
        };
    }

    /// <summary>Each list that shows the amide speaks for it, and each that does not, against it.</summary>
    private static double BackboneProbability(ApsyReading reading, List<PeakList> lists)
    {
        double odds = 1;
        foreach (var list in lists)
        {
            var isShown = reading.Uses.Any(use => use.Peak.Source.Spectrum == list.Spectrum);
            var detection = DetectionShare * list.Experiment.Pathways.Max(pathway => pathway.Probability);
            odds *= isShown ? OddsPerList : 1 - detection;
        }

        return odds / (1 + odds);
    }

    /// <summary>
    /// The next amide may see only one of a Gly's alpha protons, so either can be the one that links.
    /// </summary>
    private static IEnumerable<SpinSystemReading> WithEitherGlycineProton(ApsyReading reading, double probability)
    {
        var shifts = reading.Shifts.ToList();
        List<List<(RelativeAtom Atom, double Shift)>> variants = [shifts];
        foreach (var (secondProton, _) in shifts.Where(item => item.Atom.Name == SpinSystem.SecondAlphaProton))
        {
            var swapped = variants.ConvertAll(variant =>
                variant.ConvertAll(item => (SwapAlphaProtons(item.Atom, secondProton.Offset), item.Shift))
            );
            variants.AddRange(swapped);
        }

        return variants.Select(variant => new SpinSystemReading(variant, probability / variants.Count));
    }

    private static RelativeAtom SwapAlphaProtons(RelativeAtom atom, int glycineOffset)
    {
        if (atom.Offset != glycineOffset)
        {
            return atom;
        }

        return atom.Name switch
        {
            "HA" => atom with { Name = SpinSystem.SecondAlphaProton },
            SpinSystem.SecondAlphaProton => atom with { Name = "HA" },
            _ => atom,
        };
    }
}
