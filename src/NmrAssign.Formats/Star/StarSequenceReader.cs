using NmrAssign.Formats.Files;
using NmrAssign.Formats.Pdb;
using NmrAssign.Formats.Sequences;

namespace NmrAssign.Formats.Star;

/// <summary>Reads a chain from NEF, NMR-STAR 3 or 2.1, or mmCIF.</summary>
internal static class StarSequenceReader
{
    public static ProteinSequence Read(StarFile star, string? name, bool renumbered)
    {
        var file = star.File;
        if (star.Loops("nef_sequence").FirstOrDefault() is { } nef)
        {
            static string TypeOf(StarRow row) => row["residue_name"] ?? row.Required("residue_type");
            var chain = ResidueList
                .Chain(file, nef.Rows.GroupBy(row => row["chain_code"] ?? ""), TypeOf, name)
                .ToLookup(row => row["linking"] is "dummy" or "single" && ResidueList.LetterOf(TypeOf(row)) is null);
            file.WarnLeftOut([.. chain[true].Select(row => row.Line.Number)], "are linkers or ligands");
            var entries = chain[false]
                .Select(row => new ResidueEntry(
                    row.Line,
                    TypeOf(row),
                    ResidueList.Number(row.Line, row.Required("sequence_code"), renumbered)
                ));
            return ResidueList.Build(file, file.Name, [.. entries]);
        }

        var entities = Entities(star)
            .SelectMany(entity =>
                entity.Loop.Rows.Select(row =>
                    (
                        entity.Frame,
                        Entry: new ResidueEntry(
                            row.Line,
                            row["Comp_ID"] ?? row.Required("Residue_label"),
                            ResidueList.Number(
                                row.Line,
                                (entity.ByAuthor ? AuthorNumber(row) : row["ID"] ?? row["Residue_seq_code"]) ?? ".",
                                renumbered
                            )
                        )
                    )
                )
            )
            .GroupBy(item => item.Frame.Name, item => item.Entry)
            .ToList();
        return entities.Count > 0
            ? ResidueList.Build(file, file.Name, [.. ResidueList.Chain(file, entities, entry => entry.Name, name)])
            : PdbSequenceReader.ReadCif(star, name, renumbered) ?? throw file.Fail("the file holds no sequence.");
    }

    /// <summary>Whether shifts should go by the authors' numbers, so that they agree with the file's sequence.</summary>
    public static bool NumbersByAuthor(StarFile star) => Entities(star).Take(1).All(entity => entity.ByAuthor);

    public static string? AuthorNumber(StarRow row) => row["Auth_seq_ID"] ?? row["Residue_author_seq_code"];

    public static bool HasAuthorNumbers(StarLoop loop) =>
        loop.Rows.All(row => TextLine.ParseInteger(AuthorNumber(row) ?? "") is not null);

    private static IEnumerable<(StarFrame Frame, StarLoop Loop, bool ByAuthor)> Entities(StarFile star) =>
        from frame in star.Frames
        from loop in frame.Loops
        where
            loop.Category.Is("Entity_comp_index")
            || (loop.Tags.Count <= 3 && loop.Header.Has("Residue_seq_code") && loop.Header.Has("Residue_label"))
        select (
            frame,
            loop,
            HasAuthorNumbers(loop) && loop.Rows.Select(AuthorNumber).Distinct().Count() == loop.Starts.Count
        );
}
