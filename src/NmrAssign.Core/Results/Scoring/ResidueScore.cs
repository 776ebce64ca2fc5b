namespace NmrAssign;

/// <summary>One residue's part of a score.</summary>
public sealed class ResidueScore
{
    private readonly ResidueAssignment residue;

    internal ResidueScore(ResidueAssignment residue, double typing, double link, bool? isCorrect)
    {
        this.residue = residue;
        Typing = typing;
        Link = link;
        IsCorrect = isCorrect;
    }

    /// <inheritdoc cref="ResidueAssignment.Number"/>
    public int Number => residue.Number;

    /// <inheritdoc cref="ResidueAssignment.Type"/>
    public string Type => residue.Type;

    /// <summary>How much better the spin system's shifts fit here than at arbitrary residues.</summary>
    public double Typing { get; }

    /// <summary>How much better it matches the spin system before it than chance.</summary>
    public double Link { get; }

    /// <summary>The sum of <see cref="Typing"/> and <see cref="Link"/>.</summary>
    public double Total => Typing + Link;

    /// <summary>
    /// Whether the amide agrees with the reference; null where there is no call or the reference cannot tell.
    /// </summary>
    public bool? IsCorrect { get; }

    /// <inheritdoc/>
    public override string ToString() => Text.Invariant($"{residue} {Total:F1}");
}
