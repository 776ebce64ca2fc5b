using NmrAssign.Steps.Linking;

namespace NmrAssign.Engines.Published.Match;

/// <summary>The user's controls in Volk et al. (2008). Those left null follow from the data.</summary>
internal sealed record MatchSettings
{
    /// <summary>The paper gives windows only for the amide. These are for CA, CB, C and HA.</summary>
    private static readonly double[] UsualTolerances = [0.3, 0.4, 0.2, 0.04];

    public int EliteCount { get; init; } = 30;

    public int MaximumFragmentLength { get; init; } = 8;

    public double HTolerance { get; init; } = 0.05;

    public double NTolerance { get; init; } = 0.4;

    public double? CATolerance { get; init; }

    public double? CBTolerance { get; init; }

    public double? CTolerance { get; init; }

    public double? HATolerance { get; init; }

    public int? PopulationSize { get; init; }

    public double? AssignmentThreshold { get; init; }

    public double? PermanentShare { get; init; }

    public double CandidateThreshold { get; init; } = 0.1;

    /// <summary>Δω for H, N, CA, CB, C and HA. Unless the user sets it, it spans a step of the grid that the shifts may lie on.</summary>
    public double[] Tolerances(LinkModel links) =>
        [
            HTolerance,
            NTolerance,
            .. new[] { CATolerance, CBTolerance, CTolerance, HATolerance }.Select(
                (given, atom) => given ?? Math.Max(UsualTolerances[atom], 2.2 * links.Scale(atom))
            ),
        ];
}
