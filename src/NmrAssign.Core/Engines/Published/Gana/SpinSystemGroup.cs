using NmrAssign.Proteins;

namespace NmrAssign.Engines.Published.Gana;

/// <summary>The paper's SSGroup: one amide with its alternative intra- and inter-residue pairs of CA and CB.</summary>
internal sealed class SpinSystemGroup
{
    /// <summary>GANA weighs all alternatives alike, so readings far less likely than the best are left out.</summary>
    private const double LeastRelativeProbability = 0.1;
    private const int Carbons = (1 << LinkAtom.CA) | (1 << LinkAtom.CB);

    public SpinSystemGroup(SpinSystem system)
    {
        System = system;
        var least = LeastRelativeProbability * system.Readings.Max(reading => reading.Probability);
        Readings = [.. system.Readings.Where((reading, k) => k == 0 || reading.Probability >= least)];
        Intra = [.. Readings.Select(reading => reading.Own.Only(Carbons)).Distinct()];
        Inter = [.. Readings.Select(reading => reading.Previous.Only(Carbons)).Distinct()];
    }

    public SpinSystem System { get; }

    public SpinSystemReading[] Readings { get; }

    public LinkShifts[] Intra { get; }

    public LinkShifts[] Inter { get; }

    public bool ShowsCarbons => Intra.Concat(Inter).Any(shifts => shifts.Mask != 0);
}
