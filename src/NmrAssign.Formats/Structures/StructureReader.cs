using System.Numerics;
using NmrAssign.Formats.Files;
using NmrAssign.Formats.Pdb;
using NmrAssign.Formats.Sequences;
using NmrAssign.Formats.Star;
using NmrAssign.Proteins;

namespace NmrAssign.Formats.Structures;

/// <summary>Reads the coordinates of a PDB or mmCIF file.</summary>
internal static class StructureReader
{
    private const string ModelTag = "pdbx_PDB_model_num";

    /// <summary>Further models of an ensemble, or frames of a trajectory, would add only time.</summary>
    private const int MostModels = 10;

    public static Structure Read(TextFile file)
    {
        var sites = StarFile.Recognises(file)
            ? CifModels(file)
            : PdbField.Models(file).Select(model => model.Select(PdbSite));
        var models = sites.Take(MostModels).Select(ChainsOf).Where(chains => chains.Count > 0).ToList();
        if (models.Count == 0)
        {
            throw file.Fail("this is not a PDB or mmCIF file with the atoms of a protein.");
        }

        return new Structure(file.Path, models[0]) { FurtherModels = [.. models.Skip(1)] };
    }

    private static List<StructureChain> ChainsOf(IEnumerable<AtomSite> model) =>
        model
            .Where(site => ResidueNames.LetterOf(site.ResidueName) is not null)
            .GroupBy(site => site.Chain)
            .Select(ChainOf)
            .ToList();

    private static StructureChain ChainOf(IEnumerable<AtomSite> sites)
    {
        var residues = sites.GroupBy(site => site.ResidueCode).ToList();
        var letters = string.Concat(residues.Select(residue => ResidueNames.LetterOf(residue.First().ResidueName)));
        return new StructureChain(letters, [.. residues.Select(PointsByAtom)])
        {
            BFactors = [.. residues.Select(residue => residue.Select(site => site.BFactor ?? double.NaN).ToArray())],
        };
    }

    /// <summary>Of alternative locations the first counts.</summary>
    private static Dictionary<string, Vector3> PointsByAtom(IEnumerable<AtomSite> sites) =>
        sites.GroupBy(site => ModernName(site.Atom)).ToDictionary(same => same.Key, same => same.First().Point);

    /// <summary>Older files write HN for H, and 1HB for HB1.</summary>
    private static string ModernName(string atom)
    {
        if (atom == "HN")
        {
            return "H";
        }

        return char.IsDigit(atom.FirstOrDefault()) ? atom.Substring(1) + atom[0] : atom;
    }

    private static AtomSite PdbSite(TextLine line)
    {
        if (!PdbField.HasCoordinates(line))
        {
            throw line.Fail("the line ends before its coordinates do.");
        }

        float Read(PdbField field) => Coordinate(line, field.In(line));
        return new AtomSite(
            PdbField.ChainIn(line),
            PdbField.NumberAndInsertionCode.In(line),
            PdbField.ResidueNameIn(line),
            PdbField.AtomName.In(line),
            new Vector3(Read(PdbField.X), Read(PdbField.Y), Read(PdbField.Z)),
            TextLine.ParseNumber(PdbField.BFactor.In(line))
        );
    }

    private static IEnumerable<IEnumerable<AtomSite>> CifModels(TextFile file)
    {
        var rows = new StarFile(file).Loops("atom_site").SelectMany(loop => loop.Rows);
        return rows.GroupBy(row => row[ModelTag]).Select(model => model.Select(CifSite));
    }

    private static AtomSite CifSite(StarRow row)
    {
        float Read(string tag) => Coordinate(row.Line, row.Required(tag));
        var number = row["label_seq_id"] ?? row["auth_seq_id"];
        return new AtomSite(
            row["label_asym_id"] ?? row["auth_asym_id"] ?? "",
            number + row["pdbx_PDB_ins_code"],
            row["label_comp_id"] ?? row.Required("auth_comp_id"),
            row["label_atom_id"] ?? row.Required("auth_atom_id"),
            new Vector3(Read("Cartn_x"), Read("Cartn_y"), Read("Cartn_z")),
            TextLine.ParseNumber(row["B_iso_or_equiv"])
        );
    }

    private static float Coordinate(TextLine line, string word) => (float)line.NumberFrom(word, "a coordinate");

    /// <param name="ResidueCode">The residue's number, with its insertion code if it has one.</param>
    private sealed record AtomSite(
        string Chain,
        string ResidueCode,
        string ResidueName,
        string Atom,
        Vector3 Point,
        double? BFactor
    );
}
