using NmrAssign.Formats.Shifts;
using NmrAssign.Proteins;

namespace NmrAssign.Formats.Star;

/// <summary>Writes NMR-STAR 3: the molecule and its shifts. What only the depositor knows is null.</summary>
internal static class NmrStarWriter
{
    /// <summary>The BMRB's stand-in until it gives an accession number.</summary>
    private const string Entry = "NEED_ACC_NUM";
    private const string Entity = "entity_1";
    private const string Conditions = "sample_conditions_1";
    private const string Reference = "chemical_shift_reference_1";

    public static string Write(Assignment assignment, IEnumerable<ChemicalShift> shifts)
    {
        var sequence = assignment.Sequence;
        var star = new StarText(sequence.Name);
        star.Frame(
            "entry_information",
            "Entry",
            ("Sf_category", "entry_information"),
            ("Sf_framecode", "entry_information"),
            ("ID", Entry),
            ("Title", $"Shifts of {sequence.Name} from NmrAssign {assignment.Version}, method {assignment.Method}"),
            ("NMR_STAR_version", "3.2.1.15"),
            ("Experimental_method", "NMR")
        );
        WriteMolecule(star, sequence);
        Frame(star, Conditions, "Sample_condition_list", "sample_conditions", ("Details", null));
        Frame(star, Reference, "Chem_shift_reference", "chem_shift_reference", ("Details", "As in the peak lists"));
        Frame(
            star,
            "assigned_chemical_shifts_1",
            "Assigned_chem_shift_list",
            "assigned_chemical_shifts",
            ("Sample_condition_list_ID", 1),
            ("Sample_condition_list_label", new StarText.FrameReference(Conditions)),
            ("Chem_shift_reference_ID", 1),
            ("Chem_shift_reference_label", new StarText.FrameReference(Reference))
        );

        // NMR-STAR counts residues from 1 and names single atoms; the user's numbers and the NEF names go in the author's columns.
        var places = sequence
            .Residues.Select((residue, index) => (residue.Number, index))
            .ToDictionary(item => item.Number, item => item.index + 1);
        var atoms = shifts.SelectMany(
            shift => AtomSpelling.Iupac(shift).Atoms,
            (shift, name) => (Shift: shift, Name: name)
        );
        star.Loop(
            "Atom_chem_shift",
            "ID Entity_assembly_ID Entity_ID Comp_index_ID Seq_ID Comp_ID Atom_ID Atom_type Atom_isotope_number Val Val_err Assign_fig_of_merit "
                + "Ambiguity_code Auth_seq_ID Auth_comp_ID Auth_atom_ID Entry_ID Assigned_chem_shift_list_ID",
            atoms.Select(
                object?[] (atom, index) =>
                    [
                        index + 1,
                        1,
                        1,
                        places[atom.Shift.Residue],
                        places[atom.Shift.Residue],
                        atom.Shift.ResidueType,
                        atom.Name,
                        atom.Name[0],
                        AtomSpelling.Isotope(atom.Shift),
                        StarText.Decimals(atom.Shift.Shift),
                        StarText.Decimals(atom.Shift.Uncertainty),
                        AtomSpelling.Probability(atom.Shift),
                        AtomSpelling.Iupac(atom.Shift).Ambiguity,
                        atom.Shift.Residue,
                        atom.Shift.ResidueType,
                        atom.Shift.Atom,
                        Entry,
                        1,
                    ]
            )
        );
        return star.ToString();
    }

    private static void Frame(
        StarText star,
        string code,
        string category,
        string kind,
        params (string, object?)[] tags
    ) =>
        star.Frame(
            code,
            category,
            [("Sf_category", kind), ("Sf_framecode", code), ("Entry_ID", Entry), ("ID", 1), .. tags]
        );

    private static void WriteMolecule(StarText star, ProteinSequence sequence)
    {
        var name = sequence.Name.Length > 0 ? sequence.Name : Entity;
        Frame(star, "assembly", "Assembly", "assembly", ("Name", name), ("Number_of_components", 1));
        star.Loop(
            "Entity_assembly",
            "ID Entity_assembly_name Entity_ID Entity_label Asym_ID Experimental_data_reported Entry_ID Assembly_ID",
            [
                [1, name, 1, new StarText.FrameReference(Entity), "A", "yes", Entry, 1],
            ]
        );
        Frame(
            star,
            Entity,
            "Entity",
            "entity",
            ("Name", name),
            ("Type", "polymer"),
            ("Polymer_type", "polypeptide(L)"),
            ("Polymer_seq_one_letter_code", sequence.Letters),
            ("Nstd_monomer", sequence.Letters.Contains(AminoAcids.Unknown) ? "yes" : "no"),
            ("Number_of_monomers", sequence.Length)
        );
        star.Loop(
            "Entity_comp_index",
            "ID Auth_seq_ID Comp_ID Entry_ID Entity_ID",
            sequence.Residues.Select(object?[] (residue, index) => [index + 1, residue.Number, residue.Type, Entry, 1])
        );
        star.Loop(
            "Entity_poly_seq",
            "Hetero Mon_ID Num Comp_index_ID Entry_ID Entity_ID",
            sequence.Residues.Select(object?[] (residue, index) => [null, residue.Type, index + 1, index + 1, Entry, 1])
        );
    }
}
