namespace NmrAssign;

/// <summary>How one residue's amide differs between two assignments.</summary>
public sealed class ShiftPerturbation
{
    internal ShiftPerturbation(int number, string type)
    {
        Number = number;
        Type = type;
    }

    /// <summary>The residue's number.</summary>
    public int Number { get; }

    /// <summary>Its three-letter type, in the second assignment if that has the residue.</summary>
    public string Type { get; }

    /// <summary>Which assignment of a series is compared with the first, from 1.</summary>
    public int Step { get; internal init; }

    /// <summary>The name of that assignment's 2D list; null if it has none.</summary>
    public string? List { get; internal init; }

    /// <summary>Whether it has an amide in both, or only in one.</summary>
    public PerturbationStatus Status { get; internal init; }

    /// <summary>The change of 1H in ppm: second less first. Null unless it is measured.</summary>
    public double? DeltaH { get; internal init; }

    /// <summary>The same for 15N.</summary>
    public double? DeltaN { get; internal init; }

    /// <summary>The root of the sum of the squares of the 1H change and the weighted 15N change.</summary>
    public double? Combined { get; internal init; }

    /// <summary>The peak's height in the second over that in the first; null where either has none.</summary>
    public double? HeightRatio { get; internal init; }

    /// <summary>The combined change above which one is significant, in ppm.</summary>
    public double Threshold { get; internal init; }

    /// <summary>Whether the combined change is above the threshold.</summary>
    public bool Significant => Combined > Threshold;

    /// <summary>Whether both calls are reliable.</summary>
    public bool Reliable { get; internal init; }

    /// <inheritdoc/>
    public override string ToString() =>
        Combined is null ? Text.Invariant($"{Type}{Number} {Status}") : Text.Invariant($"{Type}{Number} {Combined:F3}");
}
