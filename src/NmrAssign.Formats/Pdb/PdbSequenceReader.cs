using System.Text.RegularExpressions;
using NmrAssign.Formats.Files;
using NmrAssign.Formats.Sequences;
using NmrAssign.Formats.Star;
using NmrAssign.Proteins;

namespace NmrAssign.Formats.Pdb;

/// <summary>Reads a chain's sequence from a PDB or mmCIF file, in the authors' numbering and with the residues that the model lacks.</summary>
internal static class PdbSequenceReader
{
    private const int AtomLineLength = 54;

    private static readonly Regex Record = new(@"^(SEQRES [ \d]{3} |ATOM  [ \d]{5} .{19}[ \d-]{3}\.\d{3})");

    public static bool Recognises(TextFile file) =>
        file.Lines.Take(20_000).Any(line => line.Content[0] is 'S' or 'A' && Record.IsMatch(line.Content));

    public static ProteinSequence Read(TextFile file, string? name, bool renumbered)
    {
        var atoms = file
            .Lines.TakeWhile(line => !line.Begins("ENDMDL"))
            .Where(line => line.Content.Length >= AtomLineLength && (line.Begins("ATOM  ") || line.Begins("HETATM")))
            .Select(line =>
                (
                    Atom: Field(line, 12, 4),
                    Site: new Site(line, Field(line, 21, 1), Field(line, 22, 5), Field(line, 17, 3))
                )
            );
        var modelled = Residues(atoms);
        var listed = file
            .Lines.Where(line => line.Content.Length > 19 && line.Begins("SEQRES"))
            .SelectMany(line =>
                Field(line, 19, 51)
                    .Split([' '], StringSplitOptions.RemoveEmptyEntries)
                    .Select(residue => new Site(line, Field(line, 11, 1), "", residue))
            )
            .ToList();
        if (listed.Count == 0)
        {
            return FromModel(file, modelled, name, renumbered);
        }

        var chain = ResidueList.CheckLength(file, [.. Chain(file, listed, name)]);
        var first = renumbered ? 1 : FirstNumber(chain, [.. modelled.Where(site => site.Chain == chain[0].Chain)]);
        return ResidueList.Build(
            file,
            file.Name,
            [.. chain.Select((site, index) => new ResidueEntry(site.Line, site.Name, first + index))]
        );
    }

    /// <summary>Null for a STAR file that is no mmCIF.</summary>
    public static ProteinSequence? ReadCif(StarFile star, string? name, bool renumbered)
    {
        if (star.Loops("pdbx_poly_seq_scheme").FirstOrDefault() is { } scheme)
        {
            var sites = scheme.Rows.Select(row => new Site(
                row.Line,
                row["pdb_strand_id"] ?? "",
                row["pdb_seq_num"] + row["pdb_ins_code"],
                row.Required("mon_id")
            ));
            var entries = Chain(star.File, Distinct(sites), name)
                .Select(site => new ResidueEntry(
                    site.Line,
                    site.Name,
                    ResidueList.Number(site.Line, site.Code, renumbered)
                ));
            return ResidueList.Build(star.File, star.File.Name, [.. entries]);
        }

        var atoms = star.Loops("atom_site")
            .FirstOrDefault()
            ?.Rows.Select(row =>
                (
                    row["label_atom_id"] ?? row["auth_atom_id"] ?? "",
                    new Site(
                        row.Line,
                        row["auth_asym_id"] ?? row["label_asym_id"] ?? "",
                        (row["auth_seq_id"] ?? row["label_seq_id"]) + row["pdbx_PDB_ins_code"],
                        row["label_comp_id"] ?? row.Required("auth_comp_id")
                    )
                )
            );
        return atoms is null ? null : FromModel(star.File, Residues(atoms), name, renumbered);
    }

    private static string Field(TextLine line, int start, int length) =>
        line.Content.Substring(start, Math.Min(length, line.Content.Length - start)).Trim();

    /// <summary>Whatever has an alpha carbon, which a calcium ion only seems to have.</summary>
    private static List<Site> Residues(IEnumerable<(string Atom, Site Site)> atoms) =>
        Distinct(atoms.Where(item => item.Atom == "CA" && item.Site.Name != "CA").Select(item => item.Site));

    private static List<Site> Distinct(IEnumerable<Site> sites) =>
        [.. sites.GroupBy(site => (site.Chain, site.Code), (_, same) => same.First())];

    private static IGrouping<string, Site> Chain(TextFile file, List<Site> sites, string? name) =>
        ResidueList.Chain(file, sites.GroupBy(site => site.Chain), site => site.Name, name);

    private static ProteinSequence FromModel(TextFile file, List<Site> modelled, string? name, bool renumbered)
    {
        var chain = Chain(file, modelled, name).ToList();
        var entries = new List<ResidueEntry>();
        foreach (var (site, index) in chain.Select((site, index) => (site, index)))
        {
            // Residues that the model lacks still lie between their neighbours.
            var missing =
                index > 0
                    ? (long?)TextLine.ParseInteger(site.Code) - TextLine.ParseInteger(chain[index - 1].Code) - 1
                    : 0;
            var gap = new ResidueEntry(site.Line, AminoAcids.CodeOf(AminoAcids.Unknown), null);
            entries.AddRange(
                Enumerable.Repeat(gap, missing > 0 && entries.Count + missing <= Limits.Residues ? (int)missing : 0)
            );
            entries.Add(new ResidueEntry(site.Line, site.Name, ResidueList.Number(site.Line, site.Code, renumbered)));
        }

        return ResidueList.Build(file, file.Name, entries);
    }

    /// <summary>SEQRES has no numbers, so it is slid along the modelled residues until all agree.</summary>
    private static int FirstNumber(IReadOnlyList<Site> chain, List<Site> modelled)
    {
        var numbers = modelled.Select(site => TextLine.ParseInteger(site.Code)).ToList();
        for (var lead = 0; lead <= chain.Count - modelled.Count && numbers.FirstOrDefault() is { } start; lead++)
        {
            if (
                modelled
                    .Select((site, k) => chain.ElementAtOrDefault(numbers[k] - start + lead ?? -1)?.Name == site.Name)
                    .All(agrees => agrees)
            )
            {
                return start - lead;
            }
        }

        chain[0]
            .Line.Warn(
                "the atoms' numbering does not fit SEQRES, so the chain is numbered from 1. Use -FirstResidue to change that."
            );
        return 1;
    }

    private sealed record Site(TextLine Line, string Chain, string Code, string Name);
}
