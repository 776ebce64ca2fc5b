using NmrAssign.Proteins;

namespace NmrAssign.Engines.Published.Mba;

/// <summary>The controls of the five bounds and of contraction, with the paper's values where it gives them.</summary>
internal sealed record MbaSettings
{
    /// <summary>Bound 1: the match tolerances ξ, in ppm.</summary>
    public LinkShifts Tolerance { get; init; } = new(CA: 0.5, CB: 0.5, C: 0.25, HA: 0.05);

    /// <summary>Bound 2: the quantile of the chi-squared distribution.</summary>
    public double AlignQuantile { get; init; } = 0.9999;

    /// <summary>Bound 4: how many times less probable than the best a mapping may be.</summary>
    public double PosteriorRatio { get; init; } = 100;

    /// <summary>Bound 5: how many more spin systems than the best a mapping may miss.</summary>
    public int ExtraMissing { get; init; } = 1;

    /// <summary>The most strands that contraction may put in a window. It changes the time, not the result.</summary>
    public int StrandLimit { get; init; } = 32;

    /// <summary>Leaves out all additions that can change the result.</summary>
    public bool AsPublished { get; init; }
}
