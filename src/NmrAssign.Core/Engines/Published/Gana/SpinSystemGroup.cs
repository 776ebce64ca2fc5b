using NmrAssign.Proteins;

namespace NmrAssign.Engines.Published.Gana;

/// <summary>The paper's SSGroup: one amide with its alternative intra- and inter-residue pairs of CA and CB.</summary>
internal sealed class SpinSystemGroup
{
    /// <summary>The only linking atoms that GANA reads.</summary>
    public const int CarbonMask = (1 << LinkAtom.CA) | (1 << LinkAtom.CB);

    public SpinSystemGroup(SpinSystem system)
    {
        var highestProbability = system.Readings.Max(reading => reading.Probability);
        var leastProbability = GanaTuning.LeastRelativeReadingProbability * highestProbability;
        System = system;
        Readings = [.. system.Readings.Where((reading, rank) => rank == 0 || reading.Probability >= leastProbability)];
        Intra = [.. Readings.Select(reading => reading.Own.Only(CarbonMask)).Distinct()];
        Inter = [.. Readings.Select(reading => reading.Previous.Only(CarbonMask)).Distinct()];
    }

    public SpinSystem System { get; }

    /// <summary>The system's first reading, and the others that are likely enough to count as alternatives.</summary>
    public SpinSystemReading[] Readings { get; }

    /// <summary>SS_intra: the alternatives for the amide's own residue.</summary>
    public LinkShifts[] Intra { get; }

    /// <summary>SS_inter: the alternatives for the preceding residue.</summary>
    public LinkShifts[] Inter { get; }

    public bool ShowsCarbons => Intra.Concat(Inter).Any(shifts => shifts.Mask != 0);
}
