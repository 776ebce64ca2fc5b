using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign.Engines.Published.AutoAssign.Extensions;

/// <summary>Input of ready-made spin systems, such as the rows of a table. The paper starts from peaks only.</summary>
internal static class GivenSpinSystems
{
    /// <summary>Keeps the odds against an impossible reading finite.</summary>
    private const double LeastProbability = 1e-9;

    public static GenericSpinSystem ToGeneric(SpinSystem given, CarbonOffset offset) =>
        new(given.Amide)
        {
            Given = given,
            IsSideChain = given.IsSideChain,
            Strength = given.Shifts.Count * (given.BackboneProbability ?? 1),
            Options = LadderCandidate.ToOptions(Candidates(given), offset),
        };

    /// <summary>The system whole, as the reading that holds the most rungs of these ladders.</summary>
    public static SpinSystem ReadAs(SpinSystem given, LinkShifts ca, LinkShifts co)
    {
        var best = given.Readings.Best(reading => EqualRungs(reading.Own, ca) + EqualRungs(reading.Previous, co));
        return given.ReadAs(best!);
    }

    private static int EqualRungs(LinkShifts first, LinkShifts second) =>
        Enumerable.Range(0, LinkAtom.Count).Count(atom => first[atom] == second[atom]);

    /// <summary>Each reading, and the first without each one of its rungs.</summary>
    private static IEnumerable<LadderCandidate> Candidates(SpinSystem given)
    {
        var firstProbability = given.Readings[0].Probability + LeastProbability;
        foreach (var reading in given.Readings)
        {
            var logOddsAgainst = Math.Log(firstProbability / (reading.Probability + LeastProbability));
            var penalty = logOddsAgainst / AutoAssignTuning.Penalties.ReadingLogOddsPerPeak;
            yield return new LadderCandidate(reading.Own, reading.Previous, penalty);
        }

        foreach (var ca in WithoutOneRung(given.Own))
        {
            yield return new LadderCandidate(ca, given.Previous, AutoAssignTuning.Penalties.IgnoredShift);
        }

        foreach (var co in WithoutOneRung(given.Previous))
        {
            yield return new LadderCandidate(given.Own, co, AutoAssignTuning.Penalties.IgnoredShift);
        }
    }

    private static IEnumerable<LinkShifts> WithoutOneRung(LinkShifts ladder) =>
        Enumerable.Range(0, LinkAtom.Count).Where(ladder.Has).Select(atom => ladder.With(atom, double.NaN));
}
