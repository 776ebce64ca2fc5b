using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign.SpinSystems.Apsy;

/// <summary>Joins the spin systems of APSY lists to those that 2D and 3D lists of the same sample give.</summary>
internal static class ApsyMerger
{
    private const int MostReadings = 24;

    /// <summary>
    /// The squared distance, in APSY windows, within which a broader 3D position can be the same amide.
    /// </summary>
    private const double MostSeparation = 4;

    /// <summary>What a partner loses in log weight for each unit of that squared distance.</summary>
    private const double SeparationPenalty = 2;

    // The factors on a pair of readings for each atom on which they agree or disagree.
    private const double Agreement = 10;
    private const double Disagreement = 0.01;

    public static List<SpinSystem> Merge(
        IReadOnlyList<SpinSystem> apsy,
        IReadOnlyList<SpinSystem> strips,
        RunContext run
    )
    {
        // Several may take the same partner: APSY resolves amides that overlap in a strip.
        var partners = run.InParallel(apsy.Count, k => FindPartner(apsy[k], strips));
        var matched = apsy.Select((system, k) => (System: system, Partner: partners[k])).ToList();
        foreach (var strip in strips.Where(strip => !partners.Contains(strip)))
        {
            matched.Add((strip, null));
        }

        var merged = new List<SpinSystem>();
        foreach (var (system, partner) in matched.OrderBy(item => item.System.N).ThenBy(item => item.System.H))
        {
            var id = Text.Invariant($"S{merged.Count + 1}");
            merged.Add(partner is null ? system.Renamed(id) : Join(id, system, partner));
        }

        return merged;
    }

    /// <summary>The strip that agrees best in its shifts and its amide; null when none agrees.</summary>
    private static SpinSystem? FindPartner(SpinSystem apsy, IReadOnlyList<SpinSystem> strips)
    {
        SpinSystem? best = null;
        var bestScore = double.NegativeInfinity;
        foreach (var strip in strips.Where(strip => ApsyPeak.Separation(strip.Amide, apsy.Amide) < MostSeparation))
        {
            var weight = Pairs(apsy, strip).Sum(pair => pair.Weight);
            var score = Math.Log(weight) - (SeparationPenalty * ApsyPeak.Separation(strip.Amide, apsy.Amide));
            if (weight > Disagreement && score > bestScore)
            {
                best = strip;
                bestScore = score;
            }
        }

        return best;
    }

    private static IEnumerable<ReadingPair> Pairs(SpinSystem apsy, SpinSystem strip)
    {
        foreach (var apsyReading in apsy.Readings)
        {
            foreach (var stripReading in strip.Readings)
            {
                yield return new ReadingPair(apsyReading, stripReading, PairWeight(apsyReading, stripReading));
            }
        }
    }

    private static double PairWeight(SpinSystemReading apsy, SpinSystemReading strip)
    {
        var weight = apsy.Probability * strip.Probability;
        foreach (var (atom, _) in apsy.Atoms)
        {
            if (!ApsyPeak.IsAmideAtom(atom) && strip.Shows(atom))
            {
                weight *= AgreeOn(atom, apsy, strip) ? Agreement : Disagreement;
            }
        }

        return weight;
    }

    private static bool AgreeOn(RelativeAtom atom, SpinSystemReading first, SpinSystemReading second) =>
        Math.Abs(first.ShiftOf(atom) - second.ShiftOf(atom)) <= AtomScales.Tolerance(atom.Nucleus);

    private static SpinSystem Join(string id, SpinSystem apsy, SpinSystem strip)
    {
        var pairs = Pairs(apsy, strip).OrderByDescending(pair => pair.Weight).Take(MostReadings).ToList();
        var total = pairs.Sum(pair => pair.Weight);
        var readings = pairs.ConvertAll(pair => Combine(pair, pair.Weight / total));

        var best = pairs[0];
        bool IsKept(RelativeAtom atom) => ApsyPeak.IsAmideAtom(atom) || AgreeOn(atom, best.Strip, readings[0]);

        var stripPeaks = strip.ReadAs(best.Strip).Peaks.Where(peak => peak.RelativeAtoms.All(IsKept));
        return new SpinSystem(id, readings)
        {
            Peaks = apsy.ReadAs(best.Apsy).Peaks.Concat(stripPeaks).Freeze(),
            BackboneProbability = 1 - ((1 - apsy.BackboneProbability) * (1 - strip.BackboneProbability)),
        };
    }

    /// <summary>Where both show an atom, the sharper APSY value stands.</summary>
    private static SpinSystemReading Combine(ReadingPair pair, double probability)
    {
        var (apsy, strip, _) = pair;
        var shifts = apsy.Atoms.Concat(strip.Atoms.Where(item => !apsy.Shows(item.Atom)));
        var ownBlurred = strip.Own.Blurred & ~apsy.Own.Mask;
        var previousBlurred = strip.Previous.Blurred & ~apsy.Previous.Mask;
        return new SpinSystemReading(shifts, probability, ownBlurred, previousBlurred);
    }

    private readonly record struct ReadingPair(SpinSystemReading Apsy, SpinSystemReading Strip, double Weight);
}
