namespace NmrAssign.Engines.Published.Garant;

/// <summary>The controls of GARANT: Bartels, Güntert, Billeter and Wüthrich, J. Comput. Chem. 18, 139 (1997).</summary>
internal sealed record GarantSettings
{
    /// <summary>A peak lies within this many standard deviations of its atoms' shifts (equation 1).</summary>
    public const double Gate = 4;

    public const int Parents = 30;

    /// <summary>The paper gives no population. Backbone lists guide the search, which then needs a smaller one.</summary>
    public const int StandardPopulation = 100;
    public const int BackbonePopulation = 30;

    /// <summary>The share of atoms that count as poorly assigned.</summary>
    public const double PoorShare = 0.2;

    /// <summary>Times q, the chance that a peak which is already mapped is taken when no other is left.</summary>
    public const double DegenerateShare = 1.0 / 3;

    /// <summary>Figure 2.</summary>
    public static readonly IReadOnlyList<double> StandardSchedule =
    [
        2,
        2,
        2,
        1,
        1,
        1,
        0.92,
        0.83,
        0.75,
        0.67,
        0.58,
        0.5,
        0.42,
        0.33,
        0.25,
        0.17,
        0.08,
        0,
        0,
        0,
        0,
    ];

    /// <summary>Null for the standard one.</summary>
    public int? Population { get; init; }

    public IReadOnlyList<double> Schedule { get; init; } = StandardSchedule;

    /// <summary>Not in the paper, which leaves a step only when the mean score falls. This bounds the time.</summary>
    public int GenerationsPerStep { get; init; } = 12;

    /// <summary>4σ for protons, in ppm. The paper uses 0.02 to 0.03, by spectrum.</summary>
    public double ProtonTolerance { get; init; } = 0.02;

    /// <summary>The same for 13C and 15N, where the paper uses 0.3 to 0.5.</summary>
    public double HeavyTolerance { get; init; } = 0.4;

    public bool UsesLocalOptimization { get; init; } = true;

    public bool UsesEvolution { get; init; } = true;

    /// <summary>The chances that the mappings of equivalent peaks, and all peaks in range, are considered.</summary>
    public static (double Equivalent, double Any) Chances(double temperature) =>
        temperature > 0 ? (Math.Pow(0.5, 1 / temperature), Math.Pow(0.3, 1 / temperature)) : (0, 0);

    public double ScatterOf(char element) => (element == 'H' ? ProtonTolerance : HeavyTolerance) / Gate;
}
