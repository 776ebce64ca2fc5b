using NmrAssign.Proteins;

namespace NmrAssign;

/// <summary>One protein chain, in the user's numbering.</summary>
/// <remarks>In the code, a residue's "position" is its index from 0, whatever its number.</remarks>
public sealed class ProteinSequence
{
    internal ProteinSequence(string name, IEnumerable<Residue> residues)
    {
        Name = name;
        Residues = residues.Freeze();
        Letters = string.Concat(Residues.Select(residue => residue.Letter));
    }

    /// <summary>The name of the protein or chain; empty if it has none.</summary>
    public string Name { get; }

    /// <summary>The residues, from the N-terminus on.</summary>
    public IReadOnlyList<Residue> Residues { get; }

    /// <summary>The one-letter codes of all residues; X for a non-standard one.</summary>
    public string Letters { get; }

    /// <summary>The number of residues.</summary>
    public int Length => Letters.Length;

    /// <summary>How many residues can give a backbone amide peak.</summary>
    internal int AmideCount => Enumerable.Range(0, Length).Count(HasAmide);

    /// <inheritdoc/>
    public override string ToString() => Letters;

    internal static ProteinSequence FromLetters(string letters, string name = "", int firstResidue = 1) =>
        new(name, letters.Select((letter, index) => new Residue(firstResidue + index, letter)));

    /// <summary>The same residues, counted from this number on.</summary>
    internal ProteinSequence NumberedFrom(int first) =>
        new(Name, Residues.Select((residue, index) => new Residue(first + index, residue.Letter, residue.Variant)));

    /// <summary>False for Pro, and for the first residue, whose amine exchanges too fast to be seen.</summary>
    internal bool HasAmide(int position) => position > 0 && Letters[position] != AminoAcids.Proline;

    /// <summary><see cref="AminoAcids.Unknown"/> outside the sequence.</summary>
    internal char LetterAt(int position) => position >= 0 && position < Length ? Letters[position] : AminoAcids.Unknown;
}
