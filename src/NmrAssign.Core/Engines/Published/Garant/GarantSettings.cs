namespace NmrAssign.Engines.Published.Garant;

/// <summary>
/// The controls of GARANT: Bartels, Güntert, Billeter and Wüthrich, J. Comput. Chem. 18, 139 (1997).
/// </summary>
internal sealed record GarantSettings
{
    /// <summary>A peak lies within this many standard deviations σp of its atoms' shifts (equation 1).</summary>
    public const double ToleranceInDeviations = 4;

    // csharpier-ignore
    /// <summary>The temperatures T(s) in the legend of Figure 2.</summary>
    private static readonly double[] StandardSchedule =
        [2, 2, 2, 1, 1, 1, 0.92, 0.83, 0.75, 0.67, 0.58, 0.5, 0.42, 0.33, 0.25, 0.17, 0.08, 0, 0, 0, 0];

    /// <summary>Null for that of the <see cref="Extensions.SearchPlan"/>.</summary>
    public int? Population { get; init; }

    /// <summary>The temperature of each step.</summary>
    public IReadOnlyList<double> Schedule { get; init; } = StandardSchedule;

    /// <summary>Bounds the time. Null for that of the plan.</summary>
    public int? GenerationsPerStep { get; init; }

    /// <summary>Leaves out all that is in Extensions, except the test of what is reliable.</summary>
    public bool AsPublished { get; init; }

    /// <summary>4σp for protons, in ppm. The paper uses 0.02 to 0.03, by spectrum.</summary>
    public double ProtonTolerance { get; init; } = 0.02;

    /// <summary>4σp for 13C and 15N, in ppm. The paper uses 0.3 to 0.5.</summary>
    public double HeavyTolerance { get; init; } = 0.4;

    /// <summary>False leaves poor atoms as they are (Figure 3B, curve II).</summary>
    public bool UsesLocalOptimization { get; init; } = true;

    /// <summary>False gives each member its former self as its only parent (Figure 3C, curve II).</summary>
    public bool UsesEvolution { get; init; } = true;

    /// <summary>σp, the standard deviation of peak positions on an axis of this element, in ppm.</summary>
    public double ScatterOf(char element) =>
        (element == 'H' ? ProtonTolerance : HeavyTolerance) / ToleranceInDeviations;
}
