namespace NmrAssign;

/// <summary>One atom's part of a score.</summary>
public sealed class AtomScore
{
    internal AtomScore(ChemicalShift shift, double typing, double link) =>
        (Shift, Typing, Link) = (shift, typing, link);

    public ChemicalShift Shift { get; }

    /// <summary>The term for how usual the shift is.</summary>
    public double Typing { get; }

    /// <summary>The atom's share of the terms of its peaks.</summary>
    public double Link { get; }

    public double Total => Typing + Link;

    public override string ToString() => Text.Invariant($"{Shift} {Total:F1}");
}
