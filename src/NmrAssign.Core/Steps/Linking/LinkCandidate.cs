using NmrAssign.SpinSystems;

namespace NmrAssign.Steps.Linking;

/// <summary>Two spin systems, by their indices, of which the second may follow the first.</summary>
/// <param name="Ratio">The likelihood ratio against their being unrelated, summed over their readings.</param>
/// <param name="FromReading">With <paramref name="ToReading"/>, the pair of readings that adds most to it.</param>
/// <param name="Probability">Set by <see cref="LinkCompetition"/>.</param>
internal readonly record struct LinkCandidate(
    int From,
    int To,
    double Ratio,
    Reading FromReading,
    Reading ToReading,
    double Probability = 0
)
{
    /// <summary>Whether a peak ties the two amides to each other.</summary>
    public bool HasContact { get; init; }

    /// <summary>Whether the two match on some atom, and better than by chance.</summary>
    public bool IsSupported => Ratio > 1 && (HasContact || (FromReading.Own.Mask & ToReading.Previous.Mask) != 0);
}
