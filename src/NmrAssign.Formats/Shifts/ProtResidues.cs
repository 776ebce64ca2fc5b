using NmrAssign.Formats.Files;
using NmrAssign.Formats.Sequences;
using NmrAssign.Proteins;

namespace NmrAssign.Formats.Shifts;

/// <summary>Makes sense of what stands around the residue numbers of an XEASY atom list.</summary>
internal static class ProtResidues
{
    /// <param name="rows">Each with the words after its residue number.</param>
    public static List<ShiftRow> Resolve(List<(ShiftRow Row, string[] Extras)> rows)
    {
        var resolved = new List<ShiftRow>();
        var unused = new List<(TextLine Line, string Word)>();
        foreach (var (row, extras) in rows)
        {
            var type = row.Type ?? Array.Find(extras, IsResidueName);
            var letter = ResidueNames.LetterOf(type ?? "") ?? AminoAcids.Unknown;
            var others = extras.Where(word => word != type && !word.Is(letter.ToString())).ToList();
            var chain = row.Chain ?? others.Find(SequenceLine.IsLetter);
            resolved.Add(row with { Type = type, Chain = chain });

            // CYANA may add a digit that marks a stereospecific assignment.
            var unknown = others.Where(word => word != chain && word is not [>= '0' and <= '9']);
            unused.AddRange(unknown.Select(word => (row.Line, word)));
        }

        foreach (var (line, word) in unused.Take(1))
        {
            line.Warn($"columns after the residue, such as {TextLine.Quote(word)}, are left out.");
        }

        return ChainsAreTypes(resolved)
            ? resolved.ConvertAll(row => row with { Type = row.Type ?? row.Chain, Chain = null })
            : resolved;
    }

    private static bool IsResidueName(string word) =>
        ResidueNames.LetterOf(word) is not null || (word.Length == ResidueNames.CodeLength && word.All(char.IsUpper));

    /// <summary>The letter in K4 is a residue's type where it changes with most residues.</summary>
    private static bool ChainsAreTypes(List<ShiftRow> rows)
    {
        var letters = rows.Select(row => (row.Chain, row.Code)).Distinct().Select(residue => residue.Chain).ToList();
        var changes = letters.Zip(letters.Skip(1), (before, after) => before != after).Count(differs => differs);
        var isOnePerNumber = rows.Select(row => row.Code).Distinct().Count() == letters.Count;
        return isOnePerNumber && 2 * changes >= letters.Count && !letters.Contains(null) && !letters.Contains("B");
    }
}
