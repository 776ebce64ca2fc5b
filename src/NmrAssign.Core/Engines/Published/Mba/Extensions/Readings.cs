using NmrAssign.Proteins;
using NmrAssign.Statistics;
using Tuning = NmrAssign.Engines.Published.Mba.MbaTuning.Input;

namespace NmrAssign.Engines.Published.Mba.Extensions;

/// <summary>
/// The paper assumes spin systems that are "correctly and unambiguously compiled". Ours come from peaks, and where
/// those leave a strip's reading open, a mapping may take any of the likely ones.
/// </summary>
internal static class Readings
{
    /// <summary>The spin system as read in each other likely way, best first.</summary>
    public static IEnumerable<SpinSystem> AlternativesOf(SpinSystem system)
    {
        var likely = system.Readings.Where(reading => IsLikely(reading, system)).ToList();

        // Readings that hardly differ would only multiply the mappings.
        var distinct = likely.Where((reading, rank) => !likely.Take(rank).Any(better => AreAlike(better, reading)));
        return distinct.Skip(1).Take(Tuning.MostAlternatives).Select(system.ReadAs);
    }

    public static int CountShifts(LinkShifts shifts) => Enumerable.Range(0, LinkAtom.Count).Count(shifts.Has);

    /// <summary>A reading must have as many shifts as the best, or the penalty would decide between them.</summary>
    private static bool IsLikely(SpinSystemReading reading, SpinSystem system) =>
        reading.Probability >= Tuning.LeastReadingOdds * system.Readings[0].Probability
        && CountShifts(reading.Own) + CountShifts(reading.Previous)
            == CountShifts(system.Own) + CountShifts(system.Previous);

    private static bool AreAlike(SpinSystemReading first, SpinSystemReading second) =>
        AreAlike(first.Own, second.Own) && AreAlike(first.Previous, second.Previous);

    private static bool AreAlike(LinkShifts first, LinkShifts second)
    {
        bool Differs(int atom) =>
            Math.Abs(first[atom] - second[atom]) > Tuning.AlikeShare * AtomScales.Resolution(atom);

        return first.Mask == second.Mask && !Enumerable.Range(0, LinkAtom.Count).Any(Differs);
    }
}
