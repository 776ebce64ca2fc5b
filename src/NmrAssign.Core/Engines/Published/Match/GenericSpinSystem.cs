using NmrAssign.Proteins;

namespace NmrAssign.Engines.Published.Match;

/// <summary>One state of a generic spin system.</summary>
/// <param name="Shifts">Six atoms each of residues i − 1, i and i + 1; NaN where unseen.</param>
/// <param name="LogPrior">Relative to the likeliest state.</param>
internal sealed record SpinState(SpinSystemReading Reading, double[] Shifts, double LogPrior);

/// <summary>Module 2 of Volk et al. (2008), Equations 1 to 3. The degenerate states are the spin system's likelier readings.</summary>
internal sealed class GenericSpinSystem
{
    public const int AtomCount = 6;
    public const int Slots = 3 * AtomCount;

    private const double LeastRelativeProbability = 0.03;
    private const int MostStates = 8;

    public static readonly IReadOnlyList<string> Atoms = ["H", "N", .. LinkAtom.Names];

    private static readonly string[] SlotNames = Collections.Make(Slots, slot =>
        new RelativeAtom(Atoms[slot % AtomCount], OffsetOf(slot)).ToString()
    );

    public GenericSpinSystem(SpinSystem system)
    {
        System = system;
        var highest = system.Readings.Max(reading => reading.Probability);

        // Equally likely readings, such as the alternatives in a table, all stay.
        States =
        [
            .. system
                .Readings.OrderByDescending(reading => reading.Probability)
                .Where(
                    (reading, rank) =>
                        reading.Probability >= highest
                        || (rank < MostStates && reading.Probability >= LeastRelativeProbability * highest)
                )
                .Select(reading => new SpinState(
                    reading,
                    Array.ConvertAll(SlotNames, reading.Shift),
                    highest > 0 ? Math.Log(reading.Probability / highest) : 0
                )),
        ];
    }

    public SpinSystem System { get; }

    public SpinState[] States { get; }

    public static int OffsetOf(int slot) => (slot / AtomCount) - 1;
}
