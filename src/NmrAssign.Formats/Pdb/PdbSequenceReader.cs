using System.Text.RegularExpressions;
using NmrAssign.Formats.Files;
using NmrAssign.Formats.Sequences;
using NmrAssign.Formats.Star;
using NmrAssign.Proteins;

namespace NmrAssign.Formats.Pdb;

/// <summary>
/// Reads a chain's sequence from a PDB or mmCIF file, in the authors' numbering and with the residues that the model
/// lacks.
/// </summary>
internal static class PdbSequenceReader
{
    private const int LinesToRecognise = 20_000;

    private static readonly Regex SeqresOrAtom = new(@"^(SEQRES [ \d]{3} |ATOM  [ \d]{5} .{19}[ \d-]{3}\.\d{3})");

    public static bool Recognises(TextFile file) =>
        file
            .Lines.Take(LinesToRecognise)
            .Any(line => line.Content[0] is 'S' or 'A' && SeqresOrAtom.IsMatch(line.Content));

    /// <param name="name">Picks a chain.</param>
    /// <param name="renumbered">Whether the caller numbers the residues anew, which allows insertion codes.</param>
    public static ProteinSequence Read(TextFile file, string? name, bool renumbered)
    {
        var modelled = ModelledResidues(PdbAtoms(file));
        var listed = SeqresResidues(file);
        var forms = PdbForms.Of(file);
        if (listed.Count == 0)
        {
            return FromModel(file, modelled, forms, name, renumbered);
        }

        var chain = PickChain(file, listed, name);
        ResidueList.CheckLength(file, chain.Count);
        var inChain = modelled.FindAll(residue => residue.Chain == chain[0].Chain || chain[0].Chain.Length == 0);
        return ResidueList.Build(file, FromSeqres(chain, inChain, forms, renumbered));
    }

    /// <summary>Null for a STAR file that is no mmCIF.</summary>
    public static ProteinSequence? ReadCif(StarFile star, string? name, bool renumbered)
    {
        var forms = PdbForms.Of(star);
        if (star.Loops("pdbx_poly_seq_scheme").FirstOrDefault() is { } scheme)
        {
            var chain = PickChain(star.File, OnePerNumber(scheme.Rows.Select(SchemeResidue)), name);
            return ResidueList.Build(star.File, chain.ConvertAll(residue => residue.ToEntry(forms, renumbered)));
        }

        if (star.Loops("atom_site").FirstOrDefault() is { } atoms)
        {
            return FromModel(star.File, ModelledResidues(atoms.Rows.Select(CifAtom)), forms, name, renumbered);
        }

        return null;
    }

    /// <summary>The atoms of the first model.</summary>
    private static IEnumerable<(string Atom, ChainResidue Residue)> PdbAtoms(TextFile file)
    {
        foreach (var line in PdbField.AtomRecords(file).Where(PdbField.HasCoordinates))
        {
            var code = PdbField.NumberAndInsertionCode.In(line);
            var residue = new ChainResidue(line, PdbField.ChainIn(line), code, PdbField.ResidueNameIn(line));
            yield return (PdbField.AtomName.In(line), residue);
        }
    }

    private static List<ChainResidue> SeqresResidues(TextFile file)
    {
        var residues = new List<ChainResidue>();
        foreach (var line in file.Lines)
        {
            if (line.Content.Length >= PdbField.SeqresResidueNames.First && line.Begins("SEQRES"))
            {
                var chain = PdbField.SeqresChain.In(line);
                var names = PdbField.SeqresResidueNames.In(line).Split([' '], StringSplitOptions.RemoveEmptyEntries);
                residues.AddRange(names.Select(name => new ChainResidue(line, chain, Code: "", name)));
            }
        }

        return residues;
    }

    private static ChainResidue SchemeResidue(StarRow row)
    {
        var code = row["pdb_seq_num"] + row["pdb_ins_code"];
        return new ChainResidue(row.Line, row["pdb_strand_id"] ?? "", code, row.Required("mon_id"));
    }

    private static (string Atom, ChainResidue Residue) CifAtom(StarRow row)
    {
        var atom = row["label_atom_id"] ?? row["auth_atom_id"] ?? "";
        var chain = row["auth_asym_id"] ?? row["label_asym_id"] ?? "";
        var number = row["auth_seq_id"] ?? row["label_seq_id"];
        var name = row["label_comp_id"] ?? row.Required("auth_comp_id");
        return (atom, new ChainResidue(row.Line, chain, number + row["pdbx_PDB_ins_code"], name));
    }

    /// <summary>Whatever has an alpha carbon, which a calcium ion (atom CA of residue CA) only seems to have.</summary>
    private static List<ChainResidue> ModelledResidues(IEnumerable<(string Atom, ChainResidue Residue)> atoms)
    {
        var alphaCarbons = atoms.Where(site => site.Atom == "CA" && site.Residue.Name != "CA");
        return OnePerNumber(alphaCarbons.Select(site => site.Residue));
    }

    private static List<ChainResidue> OnePerNumber(IEnumerable<ChainResidue> residues) =>
        [.. residues.GroupBy(residue => (residue.Chain, residue.Code)).Select(same => same.First())];

    private static List<ChainResidue> PickChain(TextFile file, List<ChainResidue> residues, string? name)
    {
        var chains = residues.GroupBy(residue => residue.Chain);
        return [.. ResidueList.PickChain(file, chains, residue => residue.Name, name)];
    }

    /// <summary>Residues that the model lacks still lie between their neighbours, and become gaps.</summary>
    private static ProteinSequence FromModel(
        TextFile file,
        List<ChainResidue> modelled,
        PdbForms forms,
        string? name,
        bool renumbered
    )
    {
        var entries = new List<ResidueEntry>();
        long? previousNumber = null;
        foreach (var residue in PickChain(file, modelled, name))
        {
            var missing = (residue.Number - previousNumber - 1) ?? 0;
            if (missing > 0 && entries.Count + missing <= Limits.Residues)
            {
                var gap = new ResidueEntry(residue.Line, AminoAcids.CodeOf(AminoAcids.Unknown), Number: null);
                entries.AddRange(Enumerable.Repeat(gap, (int)missing));
            }

            entries.Add(residue.ToEntry(forms, renumbered));
            previousNumber = residue.Number;
        }

        return ResidueList.Build(file, entries);
    }

    private static List<ResidueEntry> FromSeqres(
        List<ChainResidue> listed,
        List<ChainResidue> modelled,
        PdbForms forms,
        bool renumbered
    )
    {
        var first = FirstNumber(listed, modelled);
        if (first is null && !renumbered)
        {
            listed[0]
                .Line.Warn(
                    "the atoms' numbering does not fit SEQRES, so the chain is numbered from 1. "
                        + "Use -FirstResidue to change that."
                );
        }

        var entries = listed
            .Select((residue, index) => new ResidueEntry(residue.Line, residue.Name, (first ?? 1) + index))
            .ToList();
        var isComplete = modelled.Count == listed.Count;
        for (var k = 0; k < modelled.Count; k++)
        {
            var variants = modelled[k].Variants(forms).ToList();
            var position = isComplete ? k : modelled[k].Number - first;
            if (position is { } place)
            {
                entries[place] = entries[place].With(variants);
            }
            else if (variants.Exists(variant => variant != ResidueVariant.None))
            {
                modelled[k].Line.Warn("the form of this residue is not kept, since its place in SEQRES is not known.");
            }
        }

        return entries;
    }

    /// <summary>SEQRES has no numbers, so it is slid along the modelled residues until all agree.</summary>
    private static int? FirstNumber(List<ChainResidue> listed, List<ChainResidue> modelled)
    {
        if (modelled.FirstOrDefault()?.Number is { } firstModelled)
        {
            for (var unmodelled = 0; unmodelled <= listed.Count - modelled.Count; unmodelled++)
            {
                var first = firstModelled - unmodelled;
                if (modelled.All(residue => IsListed(residue, listed, first)))
                {
                    return first;
                }
            }
        }

        return null;
    }

    /// <summary>SEQRES may say HIS where the atoms say HID.</summary>
    private static bool IsListed(ChainResidue residue, List<ChainResidue> listed, int firstNumber) =>
        residue.Number is { } number
        && listed.ElementAtOrDefault(number - firstNumber) is { } inList
        && ResidueNames.LetterOf(inList.Name) == ResidueNames.LetterOf(residue.Name);

    /// <param name="Code">The residue's number, with its insertion code if it has one.</param>
    private sealed record ChainResidue(TextLine Line, string Chain, string Code, string Name)
    {
        /// <summary>Null where the code is no plain number.</summary>
        public int? Number { get; } = TextLine.ParseInteger(Code);

        public IEnumerable<ResidueVariant> Variants(PdbForms forms) =>
            forms.At(Chain, Code).Append(ResidueNames.VariantOf(Name));

        public ResidueEntry ToEntry(PdbForms forms, bool renumbered) =>
            ResidueEntry.FromCode(Line, Name, Code, renumbered).With(Variants(forms));
    }
}
