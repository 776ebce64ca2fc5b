namespace NmrAssign;

/// <summary>One atom's part of a score.</summary>
public sealed class AtomScore
{
    internal AtomScore(ChemicalShift shift, double typing, double link)
    {
        Shift = shift;
        Typing = typing;
        Link = link;
    }

    /// <summary>The atom, with the shift that was scored.</summary>
    public ChemicalShift Shift { get; }

    /// <summary>The term for how usual the shift is.</summary>
    public double Typing { get; }

    /// <summary>The atom's share of the terms of its peaks.</summary>
    public double Link { get; }

    /// <summary>The sum of <see cref="Typing"/> and <see cref="Link"/>.</summary>
    public double Total => Typing + Link;

    /// <inheritdoc/>
    public override string ToString() => Text.Invariant($"{Shift} {Total:F1}");
}
