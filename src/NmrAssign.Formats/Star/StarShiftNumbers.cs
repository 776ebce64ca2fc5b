using NmrAssign.Formats.Files;
using NmrAssign.Formats.Sequences;

namespace NmrAssign.Formats.Star;

/// <summary>A row of NMR-STAR shifts with its residue number, which is empty where it has none.</summary>
internal sealed record NumberedShift(StarRow Row, string Code);

/// <summary>Gives each NMR-STAR shift the number that its residue has in the file's sequence.</summary>
internal static class StarShiftNumbers
{
    /// <summary>The ways in which a row may refer to a residue. The dictionary's own comes first.</summary>
    private static readonly Reference[] References =
    [
        new(row => row["Comp_index_ID"] ?? Count(row), residue => residue.Index),
        new(Count, residue => residue.Index),
        new(StarEntity.AuthorNumber, residue => residue.Code),
        new(Count, residue => residue.Code),
    ];

    public static string? Chain(StarRow row) => row["Entity_assembly_ID"] ?? row["Entity_ID"];

    public static string? Type(StarRow row) => row["Comp_ID"] ?? row["Residue_label"];

    /// <summary>The chain that is read as the file's sequence comes first.</summary>
    public static List<NumberedShift> Of(StarFile star, StarFrame frame, StarLoop loop)
    {
        var entities = StarEntity.In(star).OrderByDescending(entity => entity.IsProtein).ToList();
        var byAuthor = entities.Count == 0 && HasAuthorNumbers(loop);
        var chains = new List<(int Place, List<NumberedShift> Shifts)>();
        foreach (var chain in loop.Rows.GroupBy(Chain))
        {
            var rows = chain.ToList();
            var component = rows[0]["Entity_assembly_ID"] ?? frame["Mol_system_component_name"];
            var named = entities.FindAll(entity => entity.MayBe(rows[0]["Entity_ID"], component));
            if ((BestMatch(rows, named) ?? BestMatch(rows, entities)) is { } match)
            {
                WarnOfConflicts(rows, match);
                var shifts = rows.ConvertAll(row => new NumberedShift(row, match.ResidueOf(row)?.Code ?? ""));
                chains.Add((entities.IndexOf(match.Entity), shifts));
                continue;
            }

            if (entities.Count > 0 && rows.Exists(IsAminoAcid))
            {
                rows[0].Line.Warn("these shifts fit no sequence of the file, and keep their own residue numbers.");
            }

            chains.Add((entities.Count, rows.ConvertAll(row => AsStated(row, byAuthor))));
        }

        return [.. chains.OrderBy(chain => chain.Place).SelectMany(chain => chain.Shifts)];
    }

    private static string? Count(StarRow row) => row["Seq_ID"] ?? row["Comp_index_ID"] ?? row["Residue_seq_code"];

    private static bool IsAminoAcid(StarRow row) =>
        Type(row) is not { } type || ResidueNames.LetterOf(type) is not null;

    private static bool HasAuthorNumbers(StarLoop loop)
    {
        var rows = loop.Rows.Any(IsAminoAcid) ? loop.Rows.Where(IsAminoAcid) : loop.Rows;
        return rows.All(row => TextLine.IsInteger(StarEntity.AuthorNumber(row))) || rows.All(row => Count(row) is null);
    }

    private static NumberedShift AsStated(StarRow row, bool byAuthor) =>
        new(row, (byAuthor ? StarEntity.AuthorNumber(row) : Count(row)) ?? "");

    /// <summary>Null unless the residue types of at least half the rows agree with an entity.</summary>
    private static Match? BestMatch(List<StarRow> rows, List<StarEntity> entities) =>
        entities
            .SelectMany(entity => References.Select(reference => new Match(entity, reference)))
            .Select(match => (Match: match, Agreeing: rows.Count(match.Agrees)))
            .Where(scored => 2 * scored.Agreeing >= rows.Count)
            .OrderByDescending(scored => scored.Agreeing)
            .Select(scored => scored.Match)
            .FirstOrDefault();

    private static void WarnOfConflicts(List<StarRow> rows, Match match)
    {
        var placed = rows.FindAll(row => match.ResidueOf(row) is not null);
        foreach (var row in placed.Where(row => !match.Agrees(row)).Take(1))
        {
            var residue = match.ResidueOf(row)!;
            row.Line.Warn($"residue {residue.Code} is {Type(row)} here, but {residue.Name} in the sequence.");
        }

        bool HasOtherNumber(StarRow row) =>
            StarEntity.AuthorNumber(row) is { } author && author != match.ResidueOf(row)!.Code;
        foreach (var row in placed.Where(row => match.Entity.IsNumberedByAuthor && HasOtherNumber(row)).Take(1))
        {
            row.Line.Warn(
                $"the authors number this residue {StarEntity.AuthorNumber(row)} here, "
                    + $"but {match.ResidueOf(row)!.Code} in the sequence. The sequence's numbers are used."
            );
        }
    }

    private sealed record Reference(Func<StarRow, string?> InRow, Func<EntityResidue, string?> InEntity);

    private sealed record Match(StarEntity Entity, Reference Reference)
    {
        private readonly ILookup<int?, EntityResidue> residues = Entity.Residues.ToLookup(residue =>
            TextLine.ParseInteger(Reference.InEntity(residue))
        );

        public EntityResidue? ResidueOf(StarRow row) =>
            TextLine.ParseInteger(Reference.InRow(row)) is { } number ? residues[number].FirstOrDefault() : null;

        public bool Agrees(StarRow row)
        {
            if (ResidueOf(row) is not { } residue)
            {
                return false;
            }

            return Type(row) is not { } type
                || ResidueNames.LetterOfAny(type) == ResidueNames.LetterOfAny(residue.Name);
        }
    }
}
