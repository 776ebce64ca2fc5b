namespace NmrAssign;

/// <summary>A spin system that might be at a residue instead.</summary>
public sealed class ResidueAlternative
{
    internal ResidueAlternative(SpinSystem spinSystem, double probability)
    {
        SpinSystem = spinSystem;
        Probability = probability;
    }

    /// <summary>The spin system, read as it would be at this residue.</summary>
    public SpinSystem SpinSystem { get; }

    /// <summary>That it belongs to this residue, from 0 to 1.</summary>
    public double Probability { get; }

    /// <inheritdoc/>
    public override string ToString() => Text.Invariant($"{SpinSystem} ({Probability:F2})");
}
