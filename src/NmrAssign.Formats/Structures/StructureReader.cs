using System.Numerics;
using System.Text.RegularExpressions;
using NmrAssign.Formats.Files;
using NmrAssign.Proteins;

namespace NmrAssign.Formats.Structures;

/// <summary>Reads the coordinates of the first model of a PDB or mmCIF file.</summary>
internal static class StructureReader
{
    private const string Category = "_atom_site.";

    private static readonly Regex CifWord = new("""'.*?'(?=\s|$)|".*?"(?=\s|$)|\S+""", RegexOptions.CultureInvariant);

    public static Structure Read(TextFile file)
    {
        var sites = file.Lines.Any(line => line.Content.TrimStart().Begins(Category)) ? CifSites(file) : PdbSites(file);
        var chains = sites.Where(site => LetterOf(site.Type) is not null).GroupBy(site => site.Chain)
            .Select(chain => chain.GroupBy(site => site.Residue).ToList())
            .Select(residues => new StructureChain(
                string.Concat(residues.Select(residue => LetterOf(residue.First().Type))),
                [.. residues.Select(residue => Atoms([.. residue]))]))
            .ToList();
        return chains.Count > 0 ? new Structure(file.Path, chains) : throw file.Fail("this is not a PDB or mmCIF file with the atoms of a protein.");
    }

    private static char? LetterOf(string type) => type switch
    {
        "MSE" => 'M',
        "CYX" or "CYSS" => 'C',
        "HID" or "HIE" or "HIP" or "HSD" or "HSE" or "HSP" => 'H',
        _ => type.Length >= 3 ? AminoAcids.LetterOf(type.Substring(0, 3)) : null,
    };

    /// <summary>Of alternative locations the first counts. Older files write HN for H, and 1HB for HB1.</summary>
    private static Dictionary<string, Vector3> Atoms(List<Site> sites) => sites
        .GroupBy(site => site.Atom == "HN" ? "H" : char.IsDigit(site.Atom.FirstOrDefault()) ? site.Atom.Substring(1) + site.Atom[0] : site.Atom)
        .ToDictionary(same => same.Key, same => same.First().Point);

    private static Vector3 Point(TextLine line, Func<int, string> coordinate)
    {
        float Axis(int axis) => (float)line.NumberFrom(coordinate(axis), "a coordinate");
        return new Vector3(Axis(0), Axis(1), Axis(2));
    }

    private static IEnumerable<Site> PdbSites(TextFile file) => file.Lines
        .TakeWhile(line => !line.Content.Begins("ENDMDL"))
        .Where(line => line.Content.Begins("ATOM ") || line.Content.Begins("HETATM"))
        .Select(line =>
        {
            string Field(int start, int length) => line.Content.Length >= 54
                ? line.Content.Substring(start, length).Trim()
                : throw line.Fail("the line ends before its coordinates do.");
            return new Site(Field(21, 1), Field(22, 5), Field(17, 4), Field(12, 4), Point(line, axis => Field(30 + (8 * axis), 8)));
        });

    private static IEnumerable<Site> CifSites(TextFile file)
    {
        static bool IsTag(TextLine line) => line.Content.TrimStart().Begins(Category);
        var table = file.Lines.SkipWhile(line => !IsTag(line)).ToList();
        var tags = table.TakeWhile(IsTag).Select(line => line.Content.Trim().Substring(Category.Length)).ToList();
        var (cells, firstModel) = (new List<string>(), default(string));
        foreach (var line in table.Skip(tags.Count).TakeWhile(line => !Regex.IsMatch(line.Content, @"^\s*(#|_|loop_|data_)")))
        {
            cells.AddRange(CifWord.Matches(line.Content).Cast<Match>().Select(word => word.Value.Trim('"')));
            if (cells.Count < tags.Count)
            {
                continue;
            }

            string? Cell(params string[] names) =>
                names.Select(name => tags.FindIndex(tag => tag.Is(name))).Where(k => k >= 0).Select(k => cells[k]).FirstOrDefault();
            string Needed(params string[] names) => Cell(names) ?? throw line.Fail($"the atom table has no {names[0]}.");
            if (cells.Count > tags.Count)
            {
                throw line.Fail(Text.Invariant($"an atom needs {tags.Count} values, but this one has {cells.Count}."));
            }

            if ((firstModel ??= Cell("pdbx_PDB_model_num")) == Cell("pdbx_PDB_model_num"))
            {
                yield return new Site(
                    Cell("label_asym_id", "auth_asym_id") ?? "",
                    Needed("label_seq_id", "auth_seq_id") + Cell("pdbx_PDB_ins_code"),
                    Needed("label_comp_id", "auth_comp_id"),
                    Needed("label_atom_id", "auth_atom_id"),
                    Point(line, axis => Needed("Cartn_" + "xyz"[axis])));
            }

            cells.Clear();
        }

        if (cells.Count > 0)
        {
            throw file.Fail("the atom table ends in the middle of an atom.");
        }
    }

    private sealed record Site(string Chain, string Residue, string Type, string Atom, Vector3 Point);
}
