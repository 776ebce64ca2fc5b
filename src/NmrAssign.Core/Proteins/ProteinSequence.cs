using NmrAssign.Proteins;

namespace NmrAssign;

/// <summary>One residue of a sequence.</summary>
public sealed class Residue
{
    internal Residue(int number, char letter) => (Number, Letter) = (number, letter);

    public int Number { get; }

    /// <summary>The one-letter code; X for a non-standard residue.</summary>
    public char Letter { get; }

    /// <summary>The three-letter code, in capitals.</summary>
    public string Type => AminoAcids.CodeOf(Letter);

    public override string ToString() => Text.Invariant($"{Letter}{Number}");
}

/// <summary>One protein chain, in the user's numbering.</summary>
public sealed class ProteinSequence
{
    internal ProteinSequence(string name, IEnumerable<Residue> residues)
    {
        Name = name;
        Residues = residues.Freeze();
        Letters = string.Concat(Residues.Select(residue => residue.Letter));
    }

    public string Name { get; }

    public IReadOnlyList<Residue> Residues { get; }

    public string Letters { get; }

    public int Length => Letters.Length;

    /// <summary>How many residues can give a backbone amide peak.</summary>
    internal int AmideCount => Enumerable.Range(0, Length).Count(HasAmide);

    public override string ToString() => Letters;

    internal static ProteinSequence FromLetters(string letters, string name = "", int firstResidue = 1) =>
        new(name, letters.Select((letter, index) => new Residue(firstResidue + index, letter)));

    /// <summary>The first residue has an amine, which exchanges too fast to be seen.</summary>
    internal bool HasAmide(int position) => position > 0 && Letters[position] != AminoAcids.Proline;

    internal char LetterAt(int position) => position >= 0 && position < Length ? Letters[position] : AminoAcids.Unknown;
}
