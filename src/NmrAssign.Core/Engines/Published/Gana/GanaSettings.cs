using NmrAssign.Proteins;
using NmrAssign.Steps.Linking;

namespace NmrAssign.Engines.Published.Gana;

/// <summary>The parameters of Lin et al. (2005), with the values of their experiments.</summary>
internal sealed record GanaSettings
{
    public int PopulationSize { get; init; } = 600;

    public int Generations { get; init; } = 500;

    /// <summary>Per cent of the offspring.</summary>
    public int CrossoverRate { get; init; } = 70;

    /// <summary>Per thousand loci.</summary>
    public int MutationRate { get; init; } = 2;

    /// <summary>Independent runs, of which the best is taken.</summary>
    public int Rounds { get; init; } = 1;

    /// <summary>
    /// Not in the paper: the factor on <see cref="Extensions.Plausibility"/>. At 0, only the paper's fitness counts.
    /// </summary>
    public double PlausibilityWeight { get; init; } = GanaTuning.UsualPlausibilityWeight;

    /// <summary>Leaves out all that is in Extensions, except the test of what is reliable.</summary>
    public bool AsPublished { get; init; }

    /// <summary>δα in ppm, or null to choose it from the data.</summary>
    public double? CATolerance { get; init; }

    /// <summary>δβ in ppm, or null to choose it from the data.</summary>
    public double? CBTolerance { get; init; }

    /// <summary>The user's thresholds, or else the usual ones, widened if the shifts lie on a coarse grid.</summary>
    public LinkThresholds Thresholds(LinkModel linkModel)
    {
        double Widened(double usual, int atom) =>
            Math.Max(usual, GanaTuning.Thresholds.LeastScales * linkModel.Scale(atom));

        var usualCA = AsPublished ? GanaTuning.Trial.NarrowestCAThreshold : GanaTuning.Thresholds.UsualCA;
        return new LinkThresholds(
            CATolerance ?? Widened(usualCA, LinkAtom.CA),
            CBTolerance ?? Widened(GanaTuning.Thresholds.UsualCB, LinkAtom.CB)
        )
        {
            OfMissing = AsPublished ? Fitness.LowestGrade : null,
        };
    }
}
