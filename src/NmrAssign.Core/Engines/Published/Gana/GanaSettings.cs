using NmrAssign.Proteins;
using NmrAssign.Steps.Linking;

namespace NmrAssign.Engines.Published.Gana;

/// <summary>The controls of Lin et al. (2005), with the values of their experiments.</summary>
internal sealed record GanaSettings
{
    /// <summary>The paper gives no thresholds. These cover its linking errors, and reach its lowest link score.</summary>
    private const double UsualAlphaTolerance = 0.4;
    private const double UsualBetaTolerance = 0.5;

    public int PopulationSize { get; init; } = 600;

    public int Generations { get; init; } = 500;

    /// <summary>Per cent of the offspring.</summary>
    public int CrossoverRate { get; init; } = 70;

    /// <summary>Per thousand loci.</summary>
    public int MutationRate { get; init; } = 2;

    public int Rounds { get; init; } = 1;

    /// <summary>Ours: the factor on <see cref="Plausibility"/>. At 0, chromosomes are ranked by the paper's fitness alone.</summary>
    public double PlausibilityWeight { get; init; } = 2;

    public double? CATolerance { get; init; }

    public double? CBTolerance { get; init; }

    /// <summary>δα and δβ. Unless the user sets them, they span a step of the grid that the shifts may lie on.</summary>
    public (double CA, double CB) Tolerances(LinkModel links) =>
        (
            CATolerance ?? Math.Max(UsualAlphaTolerance, 2.2 * links.Scale(LinkAtom.CA)),
            CBTolerance ?? Math.Max(UsualBetaTolerance, 2.2 * links.Scale(LinkAtom.CB))
        );
}
