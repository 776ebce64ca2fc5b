using NmrAssign.Engines.Published.Garant.Extensions;

namespace NmrAssign.Engines.Published.Garant;

/// <summary>A finished assignment of the population, with its score taken apart.</summary>
internal sealed class Member
{
    public Member(GarantProblem garant, PeakMapping mapping)
    {
        (Mapping, Terms) = (mapping, mapping.Contributions());
        Score = Terms.Sum(term => (double)term);
        Merits = garant.HasBackbone ? RegionMerits.Of(garant, mapping, Terms) : [];
    }

    public PeakMapping Mapping { get; }

    /// <summary>The contribution of each expected peak, then of each atom.</summary>
    public float[] Terms { get; }

    /// <summary>Equation 5.</summary>
    public double Score { get; }

    /// <summary>For each position, how well the backbone around it is assigned; at most 1.</summary>
    public double[] Merits { get; }
}
