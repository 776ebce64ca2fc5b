using NmrAssign.Formats.Shifts;
using NmrAssign.Proteins;

namespace NmrAssign.Formats.Star;

/// <summary>Writes NMR-STAR 3: the molecule and its shifts. What only the depositor knows is null.</summary>
internal sealed class NmrStarWriter
{
    /// <summary>The BMRB's stand-in until it gives an accession number.</summary>
    private const string Entry = "NEED_ACC_NUM";

    /// <summary>There is one assembly, one entity, one shift list and so on, each with this ID.</summary>
    private const int OnlyId = 1;

    private const string Chain = "A";
    private const string Entity = "entity_1";
    private const string Conditions = "sample_conditions_1";
    private const string Reference = "chemical_shift_reference_1";

    private const string ShiftTags =
        "ID Entity_assembly_ID Entity_ID Comp_index_ID Seq_ID Comp_ID "
        + "Atom_ID Atom_type Atom_isotope_number "
        + "Val Val_err Assign_fig_of_merit Ambiguity_code "
        + "Auth_seq_ID Auth_comp_ID Auth_atom_ID Entry_ID Assigned_chem_shift_list_ID";

    /// <summary>The loop in which NMR-STAR keeps what NEF says of a sequence, with NEF's names for variants.</summary>
    private const string VariantTags =
        "Assembly_chem_comp_ID Entity_assembly_ID Entity_ID Comp_index_ID Comp_ID Seq_ID "
        + "Auth_asym_ID Auth_seq_ID Auth_comp_ID Auth_variant_ID Sequence_linking Cis_residue Entry_ID Assembly_ID";

    private readonly ProteinSequence sequence;
    private readonly StarText star;

    private NmrStarWriter(ProteinSequence sequence)
    {
        this.sequence = sequence;
        star = new StarText(sequence.Name);
    }

    private string MoleculeName => StarText.Name(sequence.Name) is { Length: > 0 } name ? name : Entity;

    public static string Write(Assignment assignment, IEnumerable<ChemicalShift> shifts)
    {
        var writer = new NmrStarWriter(assignment.Sequence);
        writer.WriteEntry(assignment);
        writer.WriteAssembly();
        writer.WriteEntity();
        writer.WriteConditions();
        writer.WriteShifts(shifts);
        return writer.star.ToString();
    }

    private void StartFrame(string code, string tagCategory, string frameCategory, params (string, object?)[] tags) =>
        star.Frame(
            code,
            tagCategory,
            [("Sf_category", frameCategory), ("Sf_framecode", code), ("Entry_ID", Entry), ("ID", OnlyId), .. tags]
        );

    private void WriteEntry(Assignment assignment) =>
        star.Frame(
            "entry_information",
            "Entry",
            ("Sf_category", "entry_information"),
            ("Sf_framecode", "entry_information"),
            ("ID", Entry),
            ("Title", $"Shifts of {MoleculeName} from NmrAssign {assignment.Version}, method {assignment.Method}"),
            ("NMR_STAR_version", "3.2.1.15"),
            ("Experimental_method", "NMR")
        );

    private void WriteAssembly()
    {
        StartFrame("assembly", "Assembly", "assembly", ("Name", MoleculeName), ("Number_of_components", 1));
        object?[] row =
        [
            OnlyId,
            MoleculeName,
            OnlyId,
            new StarText.FrameReference(Entity),
            Chain,
            "yes",
            Entry,
            OnlyId,
        ];
        star.Loop(
            "Entity_assembly",
            "ID Entity_assembly_name Entity_ID Entity_label Asym_ID Experimental_data_reported Entry_ID Assembly_ID",
            [row]
        );
        if (sequence.Residues.Any(residue => residue.Variant != ResidueVariant.None))
        {
            star.Loop("Chem_comp_assembly", VariantTags, sequence.Residues.Select(VariantRow));
        }
    }

    private object?[] VariantRow(Residue residue, int index)
    {
        object?[] residueCells = [index + 1, OnlyId, OnlyId, index + 1, residue.Type, index + 1];
        object?[] authorCells = [Chain, residue.Number, residue.Type, VariantSpelling.Nef(residue)];
        var isCis = VariantSpelling.IsCis(residue) ? "yes" : "no";
        return [.. residueCells, .. authorCells, NefWriter.Linking(index, sequence.Length), isCis, Entry, OnlyId];
    }

    private void WriteEntity()
    {
        static object?[] IndexRow(Residue residue, int index) =>
            [index + 1, residue.Number, residue.Type, Entry, OnlyId];
        static object?[] PolymerRow(Residue residue, int index) =>
            [null, residue.Type, index + 1, index + 1, Entry, OnlyId];

        var residues = sequence.Residues;
        StartFrame(
            Entity,
            "Entity",
            "entity",
            ("Name", MoleculeName),
            ("Type", "polymer"),
            ("Polymer_type", "polypeptide(L)"),
            ("Polymer_seq_one_letter_code", sequence.Letters),
            ("Nstd_monomer", sequence.Letters.Contains(AminoAcids.Unknown) ? "yes" : "no"),
            ("Number_of_monomers", sequence.Length)
        );
        star.Loop("Entity_comp_index", "ID Auth_seq_ID Comp_ID Entry_ID Entity_ID", residues.Select(IndexRow));
        star.Loop("Entity_poly_seq", "Hetero Mon_ID Num Comp_index_ID Entry_ID Entity_ID", residues.Select(PolymerRow));
    }

    private void WriteConditions()
    {
        StartFrame(Conditions, "Sample_condition_list", "sample_conditions", ("Details", null));
        StartFrame(Reference, "Chem_shift_reference", "chem_shift_reference", ("Details", "As in the peak lists"));
    }

    private void WriteShifts(IEnumerable<ChemicalShift> shifts)
    {
        StartFrame(
            "assigned_chemical_shifts_1",
            "Assigned_chem_shift_list",
            "assigned_chemical_shifts",
            ("Sample_condition_list_ID", OnlyId),
            ("Sample_condition_list_label", new StarText.FrameReference(Conditions)),
            ("Chem_shift_reference_ID", OnlyId),
            ("Chem_shift_reference_label", new StarText.FrameReference(Reference))
        );
        star.Loop("Atom_chem_shift", ShiftTags, ShiftRows(shifts));
    }

    /// <summary>
    /// NMR-STAR counts residues from 1 and names single atoms; the user's numbers and the NEF names go in the author's
    /// columns.
    /// </summary>
    private List<object?[]> ShiftRows(IEnumerable<ChemicalShift> shifts)
    {
        var positions = Enumerable.Range(0, sequence.Length);
        var sequenceIds = positions.ToDictionary(index => sequence.Residues[index].Number, index => index + 1);
        var rows = new List<object?[]>();
        foreach (var shift in shifts)
        {
            var (atoms, ambiguity) = AtomSpelling.Iupac(shift);
            var sequenceId = sequenceIds[shift.Residue];
            object?[] residueCells = [OnlyId, OnlyId, sequenceId, sequenceId, shift.ResidueType];
            object?[] valueCells =
            [
                StarText.Decimals(shift.Shift),
                StarText.Decimals(shift.Uncertainty),
                AtomSpelling.Probability(shift),
                ambiguity,
            ];
            object?[] authorCells = [shift.Residue, shift.ResidueType, shift.Atom];
            foreach (var atom in atoms)
            {
                object?[] atomCells = [atom, atom[0], AtomSpelling.Isotope(shift)];
                rows.Add([rows.Count + 1, .. residueCells, .. atomCells, .. valueCells, .. authorCells, Entry, OnlyId]);
            }
        }

        return rows;
    }
}
