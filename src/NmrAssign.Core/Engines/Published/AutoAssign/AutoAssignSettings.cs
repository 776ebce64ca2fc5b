using NmrAssign.Proteins;

namespace NmrAssign.Engines.Published.AutoAssign;

/// <summary>The paper's controls, with its values where it gives them. Tolerances are in ppm.</summary>
internal sealed record AutoAssignSettings
{
    /// <summary>Between a peak and its root.</summary>
    public double HTolerance { get; init; } = 0.025;

    /// <summary>Between a peak and its root.</summary>
    public double NTolerance { get; init; } = 0.35;

    /// <summary>Between matching rungs.</summary>
    public LinkShifts Tolerance { get; init; } = new(CA: 0.5, CB: 0.5, C: 0.25, HA: 0.05);

    /// <summary>A ladder keeps its likeliest residue types until their probabilities add up to this.</summary>
    public double TypeCoverage { get; init; } = 0.9999;

    /// <summary>How many spin systems count as strong, as a share of the assignable sites.</summary>
    public double StrongFraction { get; init; } = 0.9;

    /// <summary>
    /// The lowest match score of a link. The paper gives no value; this is about one tolerance in each of two rungs.
    /// </summary>
    public double MatchThreshold { get; init; } = 0.85;

    /// <summary>In how many steps a match cycle lowers its threshold to <see cref="MatchThreshold"/>.</summary>
    public int MatchIterations { get; init; } = 6;

    /// <summary>The last stage to run.</summary>
    public int Stage { get; init; } = Stages.Count;

    /// <summary>Leaves out all that is in Extensions, except the test of what is reliable.</summary>
    public bool AsPublished { get; init; }
}
