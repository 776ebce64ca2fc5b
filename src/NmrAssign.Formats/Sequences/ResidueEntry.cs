using NmrAssign.Formats.Files;

namespace NmrAssign.Formats.Sequences;

/// <summary>A residue as a file names it. Without a number, it follows the one before.</summary>
internal sealed record ResidueEntry(TextLine Line, string Name, int? Number)
{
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
}
