using NmrAssign.Formats.Files;
using NmrAssign.Formats.Sequences;
using NmrAssign.Proteins;

namespace NmrAssign.Formats.Star;

/// <summary>Reads a chain from NEF.</summary>
internal static class NefSequenceReader
{
    private const string Sulphur = "SG";

    /// <param name="name">Picks a chain.</param>
    /// <param name="renumbered">Whether the caller numbers the residues anew, which allows insertion codes.</param>
    public static ProteinSequence Read(StarFile star, StarLoop loop, string? name, bool renumbered)
    {
        var file = star.File;
        var chains = InIndexOrder(loop).GroupBy(row => row["chain_code"] ?? "");
        var chain = ResidueList.PickChain(file, chains, ResidueName, name);
        file.WarnLeftOut([.. chain.Where(IsLinkerOrLigand).Select(row => row.Line.Number)], "are linkers or ligands");

        var rows = chain.Where(row => !IsLinkerOrLigand(row)).ToList();
        WarnOfLinking(rows);
        var partners = SulphurPartners(star, chain.Key);
        return ResidueList.Build(file, rows.ConvertAll(row => Entry(row, partners, renumbered)));
    }

    private static IEnumerable<StarRow> InIndexOrder(StarLoop loop)
    {
        static int? Index(StarRow row) => TextLine.ParseInteger(row["index"] ?? row["ordinal"]);
        return loop.Rows.All(row => Index(row) is not null) ? loop.Rows.OrderBy(Index) : loop.Rows;
    }

    private static string ResidueName(StarRow row) => row["residue_name"] ?? row.Required("residue_type");

    private static string? Linking(StarRow row) => row["linking"]?.ToUpperInvariant();

    private static bool IsLinkerOrLigand(StarRow row) =>
        Linking(row) is "DUMMY" or "SINGLE" or "NONLINEAR" && ResidueNames.LetterOf(ResidueName(row)) is null;

    private static ResidueEntry Entry(StarRow row, ILookup<string?, string?> partners, bool renumbered)
    {
        var code = row.Required("sequence_code");
        var variant = NefVariant.Read(row.Line, row["residue_variant"], row["cis_peptide"]);
        if (partners[code].Contains(Sulphur))
        {
            variant |= ResidueVariant.Oxidised;
        }
        else if (partners.Contains(code))
        {
            // A Cys that binds a metal lacks HG too.
            variant &= ~ResidueVariant.Oxidised;
        }

        return ResidueEntry.FromCode(row.Line, ResidueName(row), code, renumbered) with
        {
            Variant = variant,
        };
    }

    /// <summary>The atoms that each SG of the chain is linked to, by sequence code.</summary>
    private static ILookup<string?, string?> SulphurPartners(StarFile star, string chain)
    {
        (string Own, string Other)[] ends = [("_1", "_2"), ("_2", "_1")];
        return star.Loops("nef_covalent_links")
            .SelectMany(loop => loop.Rows)
            .SelectMany(row => ends.Select(end => (Row: row, end.Own, end.Other)))
            .Where(link => link.Row["chain_code" + link.Own] == chain && link.Row["atom_name" + link.Own] == Sulphur)
            .ToLookup(link => link.Row["sequence_code" + link.Own], link => link.Row["atom_name" + link.Other]);
    }

    private static void WarnOfLinking(List<StarRow> rows)
    {
        if (rows.Count > 0 && Linking(rows[0]) == "CYCLIC")
        {
            rows[0].Line.Warn("the chain is cyclic, but is read as if it were open before this residue.");
        }

        for (var k = 1; k < rows.Count; k++)
        {
            var before = rows[k - 1];
            var after = rows[k];

            // Both residues at a break may be marked.
            var followsBreak = k > 1 && Linking(rows[k - 2]) == "BREAK";
            var isBreak = Linking(before) == "BREAK" && !followsBreak;
            if (isBreak || Linking(before) is "END" or "SINGLE" || Linking(after) is "START" or "SINGLE")
            {
                before.Line.Warn(
                    $"the chain has a break between residues {before["sequence_code"]} and {after["sequence_code"]}. "
                        + "A sequence is one chain, so the two are taken to be neighbours."
                );
            }
        }
    }
}
