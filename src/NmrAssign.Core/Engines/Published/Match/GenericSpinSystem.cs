using NmrAssign.Proteins;

namespace NmrAssign.Engines.Published.Match;

/// <summary>One state of a generic spin system.</summary>
/// <param name="Shifts">By slot; NaN where unseen.</param>
/// <param name="LogPrior">Relative to the likeliest state.</param>
internal sealed record SpinState(SpinSystemReading Reading, double[] Shifts, double LogPrior)
{
    public bool Shows(int slot) => !double.IsNaN(Shifts[slot]);
}

/// <summary>
/// Module 2 of Volk et al. (2008), Equations 1 to 3. A system has 18 slots for shifts: the six <see cref="Atoms"/> of
/// residue i − 1, then those of i, then those of i + 1. Its degenerate states are the spin system's likelier readings.
/// </summary>
internal sealed class GenericSpinSystem
{
    public const int AtomCount = 6;
    public const int SlotCount = 3 * AtomCount;

    /// <summary>The index of N in <see cref="Atoms"/>.</summary>
    public const int Nitrogen = 1;

    /// <summary>The index of CA, with which the linking atoms start.</summary>
    public const int FirstLinkAtom = 2;

    public static readonly IReadOnlyList<string> Atoms = ["H", "N", .. LinkAtom.Names];

    private static readonly string[] SlotNames = Collections.Make(SlotCount, NameOf);

    public GenericSpinSystem(SpinSystem given)
    {
        Given = given;
        var highest = given.Readings.Max(reading => reading.Probability);
        var likeliestFirst = given.Readings.OrderByDescending(reading => reading.Probability);
        var kept = likeliestFirst.Where((reading, rank) => IsLikelyEnough(reading, rank, highest));
        States = [.. kept.Select(reading => StateOf(reading, highest))];
    }

    public SpinSystem Given { get; }

    /// <summary>Likeliest first.</summary>
    public SpinState[] States { get; }

    public static int AtomOf(int slot) => slot % AtomCount;

    /// <summary>−1, 0 or 1, for residue i − 1, i or i + 1.</summary>
    public static int OffsetOf(int slot) => (slot / AtomCount) - 1;

    private static string NameOf(int slot) => new RelativeAtom(Atoms[AtomOf(slot)], OffsetOf(slot)).ToString();

    private static bool IsLikelyEnough(SpinSystemReading reading, int rank, double highest)
    {
        // Equally likely readings, such as the alternatives in a table, all stay.
        if (reading.Probability >= highest)
        {
            return true;
        }

        return rank < MatchTuning.States.MostPerSystem
            && reading.Probability >= MatchTuning.States.LeastRelativeProbability * highest;
    }

    private static SpinState StateOf(SpinSystemReading reading, double highest)
    {
        var logPrior = highest > 0 ? Math.Log(reading.Probability / highest) : 0;
        return new SpinState(reading, Array.ConvertAll(SlotNames, reading.Shift), logPrior);
    }
}
