using System.Numerics;
using NmrAssign.Formats.Files;
using NmrAssign.Formats.Star;
using NmrAssign.Proteins;

namespace NmrAssign.Formats.Structures;

/// <summary>Reads the coordinates of the first model of a PDB or mmCIF file.</summary>
internal static class StructureReader
{
    public static Structure Read(TextFile file)
    {
        var sites = StarFile.Recognises(file) ? CifSites(file) : PdbSites(file);
        var chains = sites
            .Where(site => LetterOf(site.Type) is not null)
            .GroupBy(site => site.Chain)
            .Select(chain => chain.GroupBy(site => site.Residue).ToList())
            .Select(residues => new StructureChain(
                string.Concat(residues.Select(residue => LetterOf(residue.First().Type))),
                [.. residues.Select(residue => Atoms([.. residue]))]
            ))
            .ToList();
        return chains.Count > 0
            ? new Structure(file.Path, chains)
            : throw file.Fail("this is not a PDB or mmCIF file with the atoms of a protein.");
    }

    private static char? LetterOf(string type) =>
        type switch
        {
            "MSE" => 'M',
            "CYX" or "CYSS" => 'C',
            "HID" or "HIE" or "HIP" or "HSD" or "HSE" or "HSP" => 'H',
            _ => type.Length >= 3 ? AminoAcids.LetterOf(type.Substring(0, 3)) : null,
        };

    /// <summary>Of alternative locations the first counts. Older files write HN for H, and 1HB for HB1.</summary>
    private static Dictionary<string, Vector3> Atoms(List<Site> sites) =>
        sites
            .GroupBy(site =>
                site.Atom == "HN" ? "H"
                : char.IsDigit(site.Atom.FirstOrDefault()) ? site.Atom.Substring(1) + site.Atom[0]
                : site.Atom
            )
            .ToDictionary(same => same.Key, same => same.First().Point);

    private static Vector3 Point(TextLine line, Func<int, string> coordinate)
    {
        float Axis(int axis) => (float)line.NumberFrom(coordinate(axis), "a coordinate");
        return new Vector3(Axis(0), Axis(1), Axis(2));
    }

    private static IEnumerable<Site> PdbSites(TextFile file) =>
        file
            .Lines.TakeWhile(line => !line.Content.Begins("ENDMDL"))
            .Where(line =>
                (line.Content.Begins("ATOM") && char.IsWhiteSpace(line.Content.ElementAtOrDefault(4)))
                || line.Content.Begins("HETATM")
            )
            .Select(line =>
            {
                string Field(int start, int length) =>
                    line.Content.Length >= 54
                        ? line.Content.Substring(start, length).Trim()
                        : throw line.Fail("the line ends before its coordinates do.");
                return new Site(
                    Field(21, 1),
                    Field(22, 5),
                    Field(17, 4),
                    Field(12, 4),
                    Point(line, axis => Field(30 + (8 * axis), 8))
                );
            });

    private static IEnumerable<Site> CifSites(TextFile file)
    {
        const string Model = "pdbx_PDB_model_num";
        var rows = new StarFile(file).Loops("atom_site").SelectMany(loop => loop.Rows).ToList();
        return rows.Where(row => row[Model] == rows[0][Model])
            .Select(row => new Site(
                row["label_asym_id"] ?? row["auth_asym_id"] ?? "",
                (row["label_seq_id"] ?? row["auth_seq_id"]) + row["pdbx_PDB_ins_code"],
                row["label_comp_id"] ?? row.Required("auth_comp_id"),
                row["label_atom_id"] ?? row.Required("auth_atom_id"),
                Point(row.Line, axis => row.Required("Cartn_" + "xyz"[axis]))
            ));
    }

    private sealed record Site(string Chain, string Residue, string Type, string Atom, Vector3 Point);
}
