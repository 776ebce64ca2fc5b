using NmrAssign.ExpectedPeaks;

namespace NmrAssign.Engines.Published.Garant;

/// <summary>
/// The paper's rule against degeneracies: observed peaks that are not yet mapped come first. If an expected peak finds
/// none, it takes one that is already in use with the probability q/3.
/// </summary>
internal sealed class DegeneracyRule(PeakMapping mapping, Random random)
{
    private const double ChancePerWeight = 1.0 / 3;

    /// <summary>The first point that was acceptable but in use.</summary>
    private int fallback = PeakMapping.Unmapped;

    public bool HasFallback => fallback != PeakMapping.Unmapped;

    /// <summary>Starts on another expected peak.</summary>
    public void Reset() => fallback = PeakMapping.Unmapped;

    /// <summary>Whether an otherwise acceptable point is unused. The first that is not becomes the fallback.</summary>
    public bool Accepts(ObservedList list, int point)
    {
        if (mapping.Degeneracy(list, point) == 0)
        {
            return true;
        }

        if (!HasFallback)
        {
            fallback = point;
        }

        return false;
    }

    /// <summary>The fallback with the probability q/3, or else <see cref="PeakMapping.Unmapped"/>.</summary>
    public int DrawFallback(Expectation expected)
    {
        var isTaken = HasFallback && random.NextDouble() < ChancePerWeight * expected.Probability;
        return isTaken ? fallback : PeakMapping.Unmapped;
    }
}
