using NmrAssign.Proteins;
using NmrAssign.Steps.Linking;

namespace NmrAssign.Engines.Published.Match;

/// <summary>
/// The user's controls in Volk et al. (2008). Tolerances are in ppm. Those left null follow from the data: see
/// <see cref="Tolerances"/> and <see cref="ControlParameters"/>.
/// </summary>
internal sealed record MatchSettings
{
    /// <summary>The number of independent optimisation runs.</summary>
    public int EliteCount { get; init; } = 30;

    /// <summary>Of the buffer of candidate fragments, in spin systems.</summary>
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

    /// <summary>Leaves out all that is in Extensions, except the test of what is reliable.</summary>
    public bool AsPublished { get; init; }

    /// <summary>
    /// The windows Δω for H, N, CA, CB, C and HA. One that the user has not set spans at least a step of the grid that
    /// the shifts may lie on.
    /// </summary>
    public double[] Tolerances(LinkModel links) =>
        [
            HTolerance,
            NTolerance,
            CATolerance ?? UsualWindow(LinkAtom.CA, links),
            CBTolerance ?? UsualWindow(LinkAtom.CB, links),
            CTolerance ?? UsualWindow(LinkAtom.C, links),
            HATolerance ?? UsualWindow(LinkAtom.HA, links),
        ];

    private static double UsualWindow(int atom, LinkModel links) =>
        Math.Max(MatchTuning.Links.UsualWindows[atom], MatchTuning.Links.LeastWindowInScales * links.Scale(atom));
}
