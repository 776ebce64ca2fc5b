using NmrAssign.Formats.Files;
using NmrAssign.Formats.Pdb;
using NmrAssign.Formats.Sequences;

namespace NmrAssign.Formats.Star;

/// <summary>Reads a chain from NEF, NMR-STAR 3 or 2.1, or mmCIF.</summary>
internal static class StarSequenceReader
{
    /// <summary>NMR-STAR 2.1 gives a sequence as number, author's number and name. Wider loops hold shifts.</summary>
    private const int MostTagsInOldSequence = 3;

    /// <param name="name">Picks a chain or an entity.</param>
    /// <param name="renumbered">Whether the caller numbers the residues anew, which allows insertion codes.</param>
    public static ProteinSequence Read(StarFile star, string? name, bool renumbered)
    {
        if (star.Loops("nef_sequence").FirstOrDefault() is { } nef)
        {
            return ReadNef(star.File, nef, name, renumbered);
        }

        return ReadNmrStar(star, name, renumbered)
            ?? PdbSequenceReader.ReadCif(star, name, renumbered)
            ?? throw star.File.Fail("the file holds no sequence.");
    }

    /// <summary>Whether shifts may go by the authors' numbers, and still agree with the file's sequence.</summary>
    public static bool NumbersByAuthor(StarFile star)
    {
        var firstSequence = star.Frames.SelectMany(frame => frame.Loops).FirstOrDefault(IsNmrStarSequence);
        return firstSequence is null || HasUniqueAuthorNumbers(firstSequence);
    }

    public static string? AuthorNumber(StarRow row) => row["Auth_seq_ID"] ?? row["Residue_author_seq_code"];

    public static bool HasAuthorNumbers(StarLoop loop) => loop.Rows.All(row => TextLine.IsInteger(AuthorNumber(row)));

    private static ProteinSequence ReadNef(TextFile file, StarLoop loop, string? name, bool renumbered)
    {
        var chains = loop.Rows.GroupBy(row => row["chain_code"] ?? "");
        var chain = ResidueList.PickChain(file, chains, NefResidueName, name);
        file.WarnLeftOut([.. chain.Where(IsLinkerOrLigand).Select(row => row.Line.Number)], "are linkers or ligands");

        var entries = chain
            .Where(row => !IsLinkerOrLigand(row))
            .Select(row =>
                ResidueEntry.FromCode(row.Line, NefResidueName(row), row.Required("sequence_code"), renumbered)
            );
        return ResidueList.Build(file, [.. entries]);
    }

    private static string NefResidueName(StarRow row) => row["residue_name"] ?? row.Required("residue_type");

    private static bool IsLinkerOrLigand(StarRow row) =>
        row["linking"] is "dummy" or "single" && ResidueList.LetterOf(NefResidueName(row)) is null;

    /// <summary>Null for a file without entities.</summary>
    private static ProteinSequence? ReadNmrStar(StarFile star, string? name, bool renumbered)
    {
        var residues = new List<(string Entity, ResidueEntry Entry)>();
        foreach (var frame in star.Frames)
        {
            var entries = frame.Loops.Where(IsNmrStarSequence).SelectMany(loop => NmrStarEntries(loop, renumbered));
            residues.AddRange(entries.Select(entry => (frame.Name, entry)));
        }

        if (residues.Count == 0)
        {
            return null;
        }

        var entities = residues.GroupBy(residue => residue.Entity, residue => residue.Entry);
        var chain = ResidueList.PickChain(star.File, entities, entry => entry.Name, name);
        return ResidueList.Build(star.File, [.. chain]);
    }

    private static IEnumerable<ResidueEntry> NmrStarEntries(StarLoop loop, bool renumbered)
    {
        var byAuthor = HasUniqueAuthorNumbers(loop);
        foreach (var row in loop.Rows)
        {
            var name = row["Comp_ID"] ?? row.Required("Residue_label");
            var code = byAuthor ? AuthorNumber(row) : row["ID"] ?? row["Residue_seq_code"];
            yield return ResidueEntry.FromCode(row.Line, name, code ?? ".", renumbered);
        }
    }

    private static bool IsNmrStarSequence(StarLoop loop)
    {
        if (loop.Category.Is("Entity_comp_index"))
        {
            return true;
        }

        return loop.Tags.Count <= MostTagsInOldSequence
            && loop.Header.Has("Residue_seq_code")
            && loop.Header.Has("Residue_label");
    }

    private static bool HasUniqueAuthorNumbers(StarLoop loop) =>
        HasAuthorNumbers(loop) && loop.Rows.Select(AuthorNumber).Distinct().Count() == loop.Cells.Count;
}
