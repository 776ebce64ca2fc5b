using NmrAssign.Formats.Files;
using NmrAssign.Proteins;

namespace NmrAssign.Formats.Sequences;

/// <summary>A residue as a file names it. Without a number, it follows the one before.</summary>
internal sealed record ResidueEntry(TextLine Line, string Name, int? Number)
{
    /// <summary>What the file says of the residue elsewhere than in its name.</summary>
    public ResidueVariant Variant { get; init; }

    public string? Chain { get; init; }

    /// <summary>Whether the name is a one-letter code that is not standard.</summary>
    public bool IsUnknownLetter { get; private init; }

    /// <param name="code">The file's number for the residue, which may have an insertion code, as in 24B.</param>
    /// <param name="renumbered">Whether the caller numbers the residues anew, the only way to take such codes.</param>
    public static ResidueEntry FromCode(TextLine line, string name, string code, bool renumbered)
    {
        if (renumbered)
        {
            return new ResidueEntry(line, name, Number: null);
        }

        if (TextLine.ParseInteger(code) is not { } number)
        {
            throw line.Fail(
                $"{TextLine.Quote(code)} is not a plain residue number. Number the chain anew with -FirstResidue."
            );
        }

        return new ResidueEntry(line, name, number);
    }

    /// <summary>Takes the name for a one-letter code, which in most formats would be a nucleotide.</summary>
    public ResidueEntry AsLetter() =>
        ResidueNames.LetterOfAny(Name) is { } letter
            ? this with
            {
                Name = AminoAcids.CodeOf(letter),
            }
            : this with
            {
                IsUnknownLetter = SequenceLine.IsLetter(Name),
            };

    public ResidueEntry With(IEnumerable<ResidueVariant> variants) =>
        this with
        {
            Variant = variants.Aggregate(Variant, (all, variant) => all | variant),
        };
}
