using NmrAssign.Engines.Published.Garant.Extensions;

namespace NmrAssign.Engines.Published.Garant;

/// <summary>A finished assignment of the population, with its score taken apart.</summary>
internal sealed class Member
{
    public Member(GarantProblem garant, PeakMapping mapping)
    {
        Mapping = mapping;
        Contributions = mapping.Contributions(sharesPeaks: !garant.AsPublished);
        Score = Contributions.Sum(contribution => (double)contribution);
        ScoresByRegion = garant.HasBackbone ? RegionScores.Of(garant, mapping, Contributions) : [];
    }

    public PeakMapping Mapping { get; }

    /// <summary>What each expected peak adds to the score, and after those what each atom adds.</summary>
    public float[] Contributions { get; }

    /// <summary>Equation 5.</summary>
    public double Score { get; }

    /// <summary>For each position, its <see cref="RegionScores"/>. Empty without backbone lists.</summary>
    public double[] ScoresByRegion { get; }
}
