using NmrAssign.Proteins;

namespace NmrAssign;

/// <summary>A residue type with its probability.</summary>
public sealed class ResidueTypeProbability
{
    internal ResidueTypeProbability(char letter, double probability)
    {
        Letter = letter;
        Probability = probability;
    }

    /// <summary>The three-letter code, such as ALA.</summary>
    public string Type => AminoAcids.CodeOf(Letter);

    /// <summary>The one-letter code.</summary>
    public char Letter { get; }

    /// <summary>The probability, from 0 to 1, that the residue is of this type.</summary>
    public double Probability { get; }

    /// <inheritdoc/>
    public override string ToString() => Text.Invariant($"{Letter} {Probability:F2}");
}
