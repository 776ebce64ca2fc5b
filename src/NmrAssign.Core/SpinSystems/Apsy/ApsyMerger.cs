using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign.SpinSystems.Apsy;

/// <summary>Joins the spin systems of APSY lists to those that 2D and 3D lists of the same sample give.</summary>
internal static class ApsyMerger
{
    private const int MostReadings = 24;

    /// <summary>The squared distance, in APSY windows, within which a broader 3D position can be the same amide.</summary>
    private const double Reach = 4;

    /// <summary>The factors on a pair of readings for each atom on which they agree or disagree.</summary>
    private const double Agreement = 10;
    private const double Disagreement = 0.01;

    public static List<SpinSystem> Merge(
        IReadOnlyList<SpinSystem> apsy,
        IReadOnlyList<SpinSystem> strips,
        RunContext run
    )
    {
        // Several may take the same partner: APSY resolves amides that overlap in a strip.
        var partners = run.InParallel(apsy.Count, k =>
            strips
                .Where(strip => ApsyPeak.Separation(strip.Amide, apsy[k].Amide) < Reach)
                .Select(strip => Tuple.Create(strip, Pairs(apsy[k], strip).Sum(pair => pair.Weight)))
                .Where(option => option.Item2 > Disagreement)
                .Best(option => Math.Log(option.Item2) - (2 * ApsyPeak.Separation(option.Item1.Amide, apsy[k].Amide)))
                ?.Item1
        );
        return
        [
            .. apsy.Select((system, k) => (System: system, Partner: partners[k]))
                .Concat(strips.Except(partners).Select(strip => (System: strip!, Partner: (SpinSystem?)null)))
                .OrderBy(item => item.System.N)
                .ThenBy(item => item.System.H)
                .Select((item, index) => Join(Text.Invariant($"S{index + 1}"), item.System, item.Partner)),
        ];
    }

    private static IEnumerable<(SpinSystemReading Apsy, SpinSystemReading Strip, double Weight)> Pairs(
        SpinSystem apsy,
        SpinSystem strip
    ) =>
        apsy.Readings.SelectMany(
            _ => strip.Readings,
            (first, second) =>
                (
                    first,
                    second,
                    first
                        .Atoms.Where(item =>
                            item.Atom.Name is not ("H" or "N") && second.Shifts.ContainsKey(item.Atom.ToString())
                        )
                        .Aggregate(first.Probability * second.Probability, (weight, item) =>
                            weight * (Agree(item, second) ? Agreement : Disagreement)
                        )
                )
        );

    private static bool Agree((RelativeAtom Atom, double Shift) item, SpinSystemReading reading) =>
        Math.Abs(item.Shift - reading.Shift(item.Atom.ToString())) <= AtomScales.Tolerance(item.Atom.Nucleus);

    private static SpinSystem Join(string id, SpinSystem system, SpinSystem? strip)
    {
        if (strip is null)
        {
            return new SpinSystem(id, system.Readings)
            {
                Peaks = system.Peaks,
                IsSideChain = system.IsSideChain,
                BackboneProbability = system.BackboneProbability,
                NitrogenSweepWidth = system.NitrogenSweepWidth,
            };
        }

        var pairs = Pairs(system, strip).OrderByDescending(pair => pair.Weight).Take(MostReadings).ToList();
        var total = pairs.Sum(pair => pair.Weight);

        // Where both show an atom, the sharper APSY value stands.
        var readings = pairs.ConvertAll(pair => new SpinSystemReading(
            pair.Apsy.Atoms.Concat(pair.Strip.Atoms.Where(item => !pair.Apsy.Shifts.ContainsKey(item.Atom.ToString()))),
            pair.Weight / total,
            pair.Strip.Own.Blurred & ~pair.Apsy.Own.Mask,
            pair.Strip.Previous.Blurred & ~pair.Apsy.Previous.Mask
        ));
        var stripPeaks = strip
            .ReadAs(pairs[0].Strip)
            .Peaks.Where(peak =>
                peak.RelativeAtoms.All(atom =>
                    atom.Name is "H" or "N" || Agree((atom, pairs[0].Strip.Shift(atom.ToString())), readings[0])
                )
            );
        return new SpinSystem(id, readings)
        {
            Peaks = system.ReadAs(pairs[0].Apsy).Peaks.Concat(stripPeaks).Freeze(),
            BackboneProbability = 1 - ((1 - system.BackboneProbability) * (1 - strip.BackboneProbability)),
        };
    }
}
