using NmrAssign.Proteins;
using static NmrAssign.Engines.Default.AllAtom.AllAtomTuning;

namespace NmrAssign.Engines.Default.AllAtom;

/// <summary>
/// Takes over the better parts of another solution. One residue alone seldom gains, since others hold its peaks; so a
/// graft grows by the residues that are most entangled with it (an ejection chain), and is cut where it scored best.
/// </summary>
internal sealed class Graft
{
    private readonly ShiftModel model;
    private readonly Molecule molecule;
    private readonly ShiftState state;
    private readonly ShiftState donor;

    /// <summary>The positions at which the two solutions differ.</summary>
    private readonly List<int> differing;

    /// <summary>For two of those, how many peaks the one has in the donor and the other here, or the reverse.</summary>
    private readonly double[][] entanglement;

    public Graft(ShiftModel model, ShiftState state, ShiftState donor)
    {
        this.model = model;
        this.state = state;
        this.donor = donor;
        molecule = model.Problem.Molecule;
        differing = [.. Enumerable.Range(0, molecule.Sequence.Length).Where(Differs)];
        entanglement = Collections.Make(differing.Count, _ => new double[differing.Count]);
        var holders = differing
            .SelectMany((position, index) => PeaksOf(position, state).Select(peak => (Peak: peak, Index: index)))
            .ToLookup(held => held.Peak, held => held.Index);
        for (var index = 0; index < differing.Count; index++)
        {
            foreach (var other in PeaksOf(differing[index], donor).SelectMany(peak => holders[peak]))
            {
                entanglement[index][other]++;
                entanglement[other][index] += Grafting.ReverseWeight;
            }
        }
    }

    /// <summary>Keeps each graft that raises the score.</summary>
    public void Improve()
    {
        for (var first = 0; first < differing.Count; first++)
        {
            if (Differs(differing[first]))
            {
                GrowFrom(first);
            }
        }
    }

    private void GrowFrom(int first)
    {
        var best = state.Checkpoint;
        var pull = new double[differing.Count];
        pull[first] = 1;
        for (var length = 0; length < Grafting.Longest && pull.Max() > 0; length++)
        {
            var next = Array.IndexOf(pull, pull.Max());
            pull[next] = double.NegativeInfinity;
            for (var other = 0; other < pull.Length; other++)
            {
                pull[other] += entanglement[next][other];
            }

            TakeOver(differing[next]);
            best = state.Score > best.Score ? state.Checkpoint : best;
        }

        state.Undo(best);
        state.Commit();
    }

    private void TakeOver(int position)
    {
        var atoms = molecule.Residue(position).Select(atom => atom.Index).Where(DiffersAt);
        state.SetTogether([.. atoms.Select(atom => (atom, donor.Shifts[atom]))]);
    }

    private bool Differs(int position) =>
        molecule.Residue(position).Any(atom => DiffersAt(atom.Index) && !IsSwappedWithTwin(atom.Index));

    private bool IsSwappedWithTwin(int atom) =>
        model.Twins[atom] is >= 0 and var twin
        && model.Coincide(atom, state.Shifts[atom], donor.Shifts[twin])
        && model.Coincide(atom, state.Shifts[twin], donor.Shifts[atom]);

    private bool DiffersAt(int atom) =>
        (state.Has(atom) || donor.Has(atom)) && !model.Coincide(atom, state.Shifts[atom], donor.Shifts[atom]);

    /// <summary>The observed peaks of the position's atoms that differ.</summary>
    private IEnumerable<int> PeaksOf(int position, ShiftState solution) =>
        molecule
            .Residue(position)
            .Where(atom => DiffersAt(atom.Index))
            .SelectMany(atom => model.Problem.PeaksOf[atom.Index])
            .Where(solution.IsMatched)
            .Select(solution.ObservedPeakOf)
            .Distinct();
}
