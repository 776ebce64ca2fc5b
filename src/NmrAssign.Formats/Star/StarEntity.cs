using NmrAssign.Formats.Files;
using NmrAssign.Formats.Sequences;

namespace NmrAssign.Formats.Star;

/// <summary>A residue of an NMR-STAR entity.</summary>
/// <param name="Index">Its count from 1, by which the other loops refer to it.</param>
/// <param name="Code">The number that we give it, in the sequence and in the shifts.</param>
internal sealed record EntityResidue(StarRow Row, string Name, string? Index, string Code);

/// <summary>A molecule of an NMR-STAR 3 or 2.1 file, and the one place that decides how it is numbered.</summary>
internal sealed class StarEntity
{
    /// <summary>NMR-STAR 2.1 gives a sequence as number, author's number and name. Wider loops hold shifts.</summary>
    private const int MostTagsInOldSequence = 3;

    private readonly string? id;

    /// <summary>The IDs (version 3) or names (version 2.1) of this entity's copies in the assembly.</summary>
    private readonly HashSet<string?> components;

    private StarEntity(StarFile star, StarFrame frame, List<StarRow> rows)
    {
        Frame = frame;
        id = rows[0]["Entity_ID"] ?? frame["ID"];
        components = [.. star.Frames.SelectMany(other => other.Loops).SelectMany(ComponentsIn)];

        var authors = rows.ConvertAll(row => TextLine.ParseInteger(AuthorNumber(row)));
        IsNumberedByAuthor = !authors.Contains(null) && authors.Distinct().Count() == rows.Count;
        Residues = rows.ConvertAll(ResidueOf);
    }

    public StarFrame Frame { get; }

    /// <summary>The authors' numbers count where each residue has one of its own.</summary>
    public bool IsNumberedByAuthor { get; }

    public List<EntityResidue> Residues { get; }

    public bool IsProtein => ResidueNames.AreProtein(Residues.Select(residue => residue.Name));

    public static List<StarEntity> In(StarFile star)
    {
        var entities = new List<StarEntity>();
        foreach (var frame in star.Frames)
        {
            var rows = frame.Loops.Where(IsSequence).SelectMany(loop => loop.Rows);
            var byEntity = rows.GroupBy(row => row["Entity_ID"]);
            entities.AddRange(byEntity.Select(same => new StarEntity(star, frame, [.. same])));
        }

        return entities;
    }

    public static string? AuthorNumber(StarRow row) => row["Auth_seq_ID"] ?? row["Residue_author_seq_code"];

    /// <summary>Whether a row that names this entity or component, or neither, can mean this entity.</summary>
    public bool MayBe(string? entityId, string? component)
    {
        if (entityId is not null && id is not null)
        {
            return entityId == id;
        }

        return component is null || components.Count == 0 || components.Contains(component);
    }

    private static bool IsSequence(StarLoop loop)
    {
        if (loop.Category.Is("Entity_comp_index"))
        {
            return true;
        }

        return loop.Tags.Count <= MostTagsInOldSequence
            && loop.Header.Has("Residue_seq_code")
            && loop.Header.Has("Residue_label");
    }

    private IEnumerable<string?> ComponentsIn(StarLoop loop)
    {
        if (loop.Category.Is("Entity_assembly"))
        {
            return loop.Rows.Where(row => row["Entity_ID"] == id).Select(row => row["ID"]);
        }

        if (loop.Header.Has("Mol_system_component_name") && loop.Header.Has("Mol_label"))
        {
            var own = loop.Rows.Where(row => row["Mol_label"] == "$" + Frame.Name);
            return own.Select(row => row["Mol_system_component_name"]);
        }

        return [];
    }

    private EntityResidue ResidueOf(StarRow row)
    {
        var index = row["ID"] ?? row["Residue_seq_code"];
        var code = IsNumberedByAuthor ? AuthorNumber(row) : index;
        return new EntityResidue(row, row["Comp_ID"] ?? row["Residue_label"] ?? "X", index, code ?? ".");
    }
}
