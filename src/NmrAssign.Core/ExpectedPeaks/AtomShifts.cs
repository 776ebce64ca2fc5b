using NmrAssign.Proteins;
using NmrAssign.Results;
using NmrAssign.SpinSystems;
using NmrAssign.SpinSystems.Strips;
using NmrAssign.Statistics;

namespace NmrAssign.ExpectedPeaks;

/// <summary>Takes named shifts back to the molecule's atoms.</summary>
internal static class AtomShifts
{
    /// <summary>For each atom, its shift among these, or null.</summary>
    public static ChemicalShift?[] Of(IEnumerable<ChemicalShift> known, Molecule molecule)
    {
        var shifts = new ChemicalShift?[molecule.Atoms.Count];
        var byResidue = known.ToLookup(shift => shift.Residue);
        for (var position = 0; position < molecule.Sequence.Length; position++)
        {
            foreach (var shift in byResidue[molecule.Sequence.Residues[position].Number])
            {
                foreach (var atom in molecule.Meant(position, shift.Atom))
                {
                    shifts[atom.Index] = shift;
                }
            }
        }

        return shifts;
    }

    /// <summary>The referencing of an earlier answer or, without one, what the lists' carbons suggest.</summary>
    public static Sample SampleOf(AssignmentRequest request, Assignment? earlier)
    {
        if (earlier is not null)
        {
            return earlier.Sample;
        }

        var stripLists = request.Lists.Select(StripList.From).OfType<StripList>();
        return SampleGuess.FromPeaks([.. stripLists], request.Deuterated);
    }
}
