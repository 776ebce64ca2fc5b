namespace NmrAssign;

/// <summary>One complete way to place the spin systems, from a method that returns several.</summary>
public sealed class ResidueMapping
{
    internal ResidueMapping(IEnumerable<SpinSystem?> spinSystems, double score, double? probability)
    {
        SpinSystems = spinSystems.Freeze();
        Score = score;
        Probability = probability;
    }

    /// <summary>One for each residue of the sequence; null where it has none.</summary>
    public IReadOnlyList<SpinSystem?> SpinSystems { get; }

    /// <summary>The method's own score; higher is better.</summary>
    public double Score { get; }

    /// <summary>That this mapping is the right one, from 0 to 1; null where the method cannot tell.</summary>
    public double? Probability { get; }

    /// <inheritdoc/>
    public override string ToString() => string.Join(" ", SpinSystems.Select(system => system?.Id ?? "-"));
}
