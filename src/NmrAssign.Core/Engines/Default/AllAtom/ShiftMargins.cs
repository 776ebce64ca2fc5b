using NmrAssign.Proteins;
using NmrAssign.Statistics;
using static NmrAssign.Engines.Default.AllAtom.AllAtomTuning;

namespace NmrAssign.Engines.Default.AllAtom;

/// <summary>Measures how firmly the score holds each atom at its shift, the others staying as they are.</summary>
internal sealed class ShiftMargins(ShiftModel model, ShiftState state, ShiftProposer proposer)
{
    private readonly Molecule molecule = model.Problem.Molecule;

    /// <summary>The proposed shifts, and the partner's.</summary>
    private readonly double[] rivals = new double[Voting.RivalShifts + 1];

    /// <summary>
    /// How much the score would fall if an atom had to give up its shift for the next best one, or exchange it within
    /// its residue; 0 for an atom without a shift.
    /// </summary>
    public double Of(int atom)
    {
        if (!state.Has(atom))
        {
            return 0;
        }

        var tolerance = AtomScales.Tolerance(molecule.Atoms[atom].Element);
        var runnerUp = BestScoreElsewhere(atom, tolerance);
        foreach (var other in ExchangeCandidates(molecule.Atoms[atom]))
        {
            if (Math.Abs(state.Shifts[other.Index] - state.Shifts[atom]) > tolerance)
            {
                runnerUp = Math.Max(runnerUp, ScoreIfExchanged(atom, other.Index));
            }
        }

        return state.Score - runnerUp;
    }

    /// <summary>The best score with the atom at another shift, or without one.</summary>
    private double BestScoreElsewhere(int atom, double tolerance)
    {
        var start = state.Checkpoint;
        var shift = state.Shifts[atom];
        state.Set(atom, double.NaN);
        var withoutShift = state.Checkpoint;
        var best = state.Score;
        var count = proposer.ProposeWithPartner(atom, rivals, Voting.RivalShifts);
        for (var k = 0; k < count; k++)
        {
            state.Set(atom, rivals[k]);
            if (Math.Abs(rivals[k] - shift) > tolerance)
            {
                best = Math.Max(best, state.Score);
            }

            state.Undo(withoutShift);
        }

        state.Undo(start);
        return best;
    }

    /// <summary>Prochiral partners are not told apart, so exchanging them is no other answer.</summary>
    private IEnumerable<Atom> ExchangeCandidates(Atom atom)
    {
        var partner = molecule.PartnerOf(atom);
        return molecule
            .Residue(atom.Position)
            .Where(other => other.Element == atom.Element && other != partner && model.IsFree(other.Index));
    }

    private double ScoreIfExchanged(int first, int second)
    {
        var start = state.Checkpoint;
        state.SetTogether([.. MoveWithTwin(first, state.Shifts[second]), .. MoveWithTwin(second, state.Shifts[first])]);
        var score = state.Score;
        state.Undo(start);
        return score;
    }

    /// <summary>A twin at the same shift moves too.</summary>
    private IEnumerable<(int Atom, double Shift)> MoveWithTwin(int atom, double newShift)
    {
        yield return (atom, newShift);
        var twin = model.Twins[atom];
        if (twin >= 0 && model.Coincide(atom, state.Shifts[atom], state.Shifts[twin]))
        {
            yield return (twin, newShift);
        }
    }
}
