using NmrAssign.Formats.Pdb;
using NmrAssign.Formats.Sequences;
using NmrAssign.Proteins;

namespace NmrAssign.Formats.Star;

/// <summary>Reads a chain from NEF, NMR-STAR 3 or 2.1, or mmCIF.</summary>
internal static class StarSequenceReader
{
    /// <summary>The tags for each end of a bond, in version 3 and in version 2.1.</summary>
    private static readonly (string Suffix, string Prefix)[] BondEnds = [("_1", "Atom_one_"), ("_2", "Atom_two_")];

    /// <param name="name">Picks a chain or an entity.</param>
    /// <param name="renumbered">Whether the caller numbers the residues anew, which allows insertion codes.</param>
    public static ProteinSequence Read(StarFile star, string? name, bool renumbered)
    {
        if (star.Loops("nef_sequence").FirstOrDefault() is { } nef)
        {
            return NefSequenceReader.Read(star, nef, name, renumbered);
        }

        return ReadNmrStar(star, name, renumbered)
            ?? PdbSequenceReader.ReadCif(star, name, renumbered)
            ?? throw star.File.Fail("the file holds no sequence.");
    }

    /// <summary>Null for a file without entities.</summary>
    private static ProteinSequence? ReadNmrStar(StarFile star, string? name, bool renumbered)
    {
        var entities = StarEntity.In(star);
        if (entities.Count == 0)
        {
            return null;
        }

        var chains = entities.SelectMany(entity => entity.Residues.GroupBy(_ => entity.Frame.Name));
        var first = ResidueList.PickChain(star.File, chains, residue => residue.Name, name).First();
        var chosen = entities.First(entity => entity.Residues[0] == first);

        var stated = Disulphides(star, chosen).Concat(StatedForms(star, chosen));
        var variants = stated.ToLookup(form => form.Index, form => form.Variant);
        var thiolState = chosen.Frame["Thiol_state"] ?? chosen.Frame["Mol_thiol_state"];
        var ofAll = thiolState.Is("all disulfide bound") ? ResidueVariant.Oxidised : ResidueVariant.None;
        var entries = chosen.Residues.ConvertAll(residue =>
            ResidueEntry
                .FromCode(residue.Row.Line, residue.Name, residue.Code, renumbered)
                .With([ofAll, FormIn(residue.Row), .. variants[residue.Index]])
        );
        return ResidueList.Build(star.File, entries);
    }

    private static ResidueVariant FormIn(StarRow row) =>
        NefVariant.Read(row.Line, row["Auth_variant_ID"], row["Cis_residue"]);

    private static IEnumerable<(string? Index, ResidueVariant Variant)> StatedForms(StarFile star, StarEntity entity) =>
        star.Loops("Chem_comp_assembly")
            .SelectMany(loop => loop.Rows)
            .Where(row => entity.MayBe(row["Entity_ID"], row["Entity_assembly_ID"]))
            .Select(row => (row["Comp_index_ID"] ?? row["Seq_ID"], FormIn(row)));

    private static IEnumerable<(string? Index, ResidueVariant Variant)> Disulphides(StarFile star, StarEntity entity)
    {
        var ofAssembly = star
            .Frames.SelectMany(frame => frame.Loops)
            .Where(loop => loop.Category.Is("Bond") || loop.Header.Has("Bond_type"));
        var ofEntity = entity.Frame.Loops.Where(loop => loop.Category.Is("Entity_bond"));
        foreach (var row in ofAssembly.Concat(ofEntity).SelectMany(loop => loop.Rows).Where(IsDisulphide))
        {
            foreach (var (suffix, prefix) in BondEnds)
            {
                var component = row["Entity_assembly_ID" + suffix] ?? row[prefix + "mol_system_component_name"];
                var index = row["Comp_index_ID" + suffix] ?? row["Seq_ID" + suffix] ?? row[prefix + "residue_seq_code"];
                if (entity.MayBe(row["Entity_ID" + suffix], component))
                {
                    yield return (index, ResidueVariant.Oxidised);
                }
            }
        }
    }

    private static bool IsDisulphide(StarRow row)
    {
        var type = row["Type"] ?? row["Bond_type"] ?? "";
        var atoms = BondEnds.Select(end => row["Atom_ID" + end.Suffix] ?? row[end.Prefix + "atom_name"]);
        return type.Begins("disul") || atoms.All(atom => atom.Is("SG"));
    }
}
