using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign.Checks.Assignments;

/// <summary>Finds shifts that are far from all that their residue's type is known to give.</summary>
internal sealed class OddShifts(ProteinSequence sequence, Sample sample)
{
    /// <summary>In scales of the atom's deposited shifts. Rings move protons, so theirs reach further.</summary>
    private const double HeavyAtomReach = 7;
    private const double ProtonReach = 12;

    /// <summary>How much better another type must fit CA and CB.</summary>
    private const double TypeRatio = 3000;

    /// <summary>Per ppm squared. Shifts that are rarer than this for every type are outliers.</summary>
    private const double LeastTypicalDensity = 1e-3;

    private const int AliphaticMask = (1 << LinkAtom.CA) | (1 << LinkAtom.CB);

    private readonly ResidueModel[] models = [.. AminoAcids.Letters.Select(type => ResidueModel.Of(type, sample))];

    public IEnumerable<AssignmentFinding> In(Assignment assignment)
    {
        var molecule = new Molecule(sequence);
        var priors = AtomPriors.Usual(molecule, sample);
        for (var position = 0; position < sequence.Length; position++)
        {
            var residue = assignment.Residues[position];
            if (OtherType(position, residue) is { } finding)
            {
                yield return finding;
                continue;
            }

            foreach (var shift in residue.Shifts.Where(shift => IsJudged(position, residue, shift)))
            {
                var usual = molecule
                    .Named(position, shift.Atom)
                    .Select(atom => priors[atom.Index])
                    .OfType<ShiftPrior>();
                if (usual.Best(prior => -Distance(shift, prior)) is { } nearest && Distance(shift, nearest) > 1)
                {
                    yield return Outlier(sequence.Residues[position], shift, nearest);
                }
            }
        }
    }

    /// <summary>As a share of the reach.</summary>
    private static double Distance(ChemicalShift shift, ShiftPrior prior) =>
        Math.Abs(shift.Shift - prior.Centre) / prior.Scale / (shift.Atom[0] == 'H' ? ProtonReach : HeavyAtomReach);

    private static AssignmentFinding Outlier(Residue residue, ChemicalShift shift, ShiftPrior usual)
    {
        var reason = Text.Invariant($"{residue} {shift.Atom} at {shift.Shift:F2} ppm is far outside the usual range.");
        var suggestion = Text.Invariant(
            $"It is usually near {usual.Centre:F1} ppm. Look for a typing error, aliasing or a ring beside it."
        );
        return new AssignmentFinding(nameof(Outlier), [residue], reason, suggestion) { Atom = shift.Atom };
    }

    /// <summary>An aliased N is given as picked, and a Cys's CB has two usual ranges.</summary>
    private bool IsJudged(int position, ResidueAssignment residue, ChemicalShift shift) =>
        !(shift.Atom == "N" && residue.SpinSystem?.NitrogenSweepWidth is not null)
        && !(shift.Atom == "CB" && sequence.Letters[position] == AminoAcids.Cysteine);

    private AssignmentFinding? OtherType(int position, ResidueAssignment residue)
    {
        var shifts = BackboneVector
            .LinkShiftsIn(BackboneVector.Of(residue.Shifts, shift => shift.Shift))
            .Only(AliphaticMask);
        var own = ResidueModel.Of(sequence.Letters[position], sample, next: sequence.LetterAt(position + 1));
        var densities = Array.ConvertAll(models, model => model.Density(shifts));
        var best = densities.Max();
        if (best < LeastTypicalDensity || best < TypeRatio * own.Density(shifts))
        {
            return null;
        }

        var likeliest = AminoAcids.CodeOf(AminoAcids.Letters[Array.IndexOf(densities, best)]);
        var reason = $"The CA and CB of {sequence.Residues[position]} are unlike its type's.";
        return new AssignmentFinding("Type", [sequence.Residues[position]], reason, $"They look like {likeliest}.");
    }
}
