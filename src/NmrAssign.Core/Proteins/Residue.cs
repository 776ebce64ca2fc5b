using NmrAssign.Proteins;

namespace NmrAssign;

/// <summary>One residue of a sequence.</summary>
public sealed class Residue
{
    internal Residue(int number, char letter, ResidueVariant variant = ResidueVariant.None)
    {
        Number = number;
        Letter = letter;
        Variant = variant;
    }

    /// <summary>Its number in the user's numbering, which need not start at 1.</summary>
    public int Number { get; }

    /// <summary>The one-letter code; X for a non-standard residue.</summary>
    public char Letter { get; }

    /// <summary>The three-letter code, in capitals; UNK for a non-standard residue.</summary>
    public string Type => AminoAcids.CodeOf(Letter);

    internal ResidueVariant Variant { get; }

    /// <inheritdoc/>
    public override string ToString() => Text.Invariant($"{Letter}{Number}");
}
