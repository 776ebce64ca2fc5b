namespace NmrAssign.Engines.Default.AllAtom;

/// <summary>Gives shifts to units that lack them, each time taking the one that is best tied to what is known.</summary>
internal sealed class UnitGrower(ShiftModel model, ShiftState state, Random random)
{
    private const int Leads = 3;

    private readonly ShiftProposer proposer = new(model, state, random);
    private readonly double[] leads = new double[Leads];
    private readonly double[] follower = new double[3];
    private readonly double[] best = new double[3];
    private readonly List<int> pending = [];

    public void Grow(List<int> units, double noise)
    {
        pending.Clear();
        pending.AddRange(units);
        while (pending.Count > 0)
        {
            var (next, strongest) = (0, -1.0);
            for (var k = 0; k < pending.Count && pending.Count > 1; k++)
            {
                var tie = (0.1 + Tie(model.Units[pending[k]])) * (0.3 + random.NextDouble());
                (next, strongest) = tie > strongest ? (k, tie) : (next, strongest);
            }

            Place(model.Units[pending[next]], noise);
            pending.RemoveAt(next);
        }
    }

    /// <summary>How much the score would fall if an atom had to give up its shift for the next best one, or exchange it within its residue.</summary>
    public double Margin(int atom)
    {
        var (start, shift) = (state.Mark, state.Shifts[atom]);
        state.Set(atom, double.NaN);
        var (bare, runnerUp) = (state.Mark, state.Score);
        var tolerance = Statistics.AtomScales.Tolerance(model.Problem.Molecule.Atoms[atom].Element);
        for (int k = 0, count = WithPartner(atom, proposer.Propose(atom, 0, follower, 2)); k < count; k++)
        {
            state.Set(atom, follower[k]);
            runnerUp = Math.Abs(follower[k] - shift) > tolerance ? Math.Max(runnerUp, state.Score) : runnerUp;
            state.Undo(bare);
        }

        state.Undo(start);
        var molecule = model.Problem.Molecule;
        foreach (
            var other in molecule
                .Residue(molecule.Atoms[atom].Position)
                .Where(other => other.Element == molecule.Atoms[atom].Element)
        )
        {
            if (
                other != molecule.PartnerOf(molecule.Atoms[atom])
                && model.IsFree(other.Index)
                && Math.Abs(state.Shifts[other.Index] - shift) > tolerance
            )
            {
                runnerUp = Math.Max(runnerUp, ScoreIfExchanged(atom, other.Index));
            }
        }

        return state.Score - runnerUp;
    }

    /// <summary>A twin at the same shift moves too.</summary>
    private double ScoreIfExchanged(int first, int second)
    {
        var start = state.Mark;
        IEnumerable<(int Atom, double Shift)> Moves(int from, int to) =>
            new[] { from, model.Twins[from] }
                .Where(atom => atom >= 0 && model.Coincide(from, state.Shifts[from], state.Shifts[atom]))
                .Select(atom => (atom, state.Shifts[to]));
        var moves = Moves(first, second).Concat(Moves(second, first)).ToList();
        moves.ForEach(move => state.Set(move.Atom, double.NaN));
        moves.ForEach(move => state.Set(move.Atom, move.Shift));
        var score = state.Score;
        state.Undo(start);
        return score;
    }

    private double Tie(Unit unit)
    {
        double tie = 0;
        foreach (var atom in unit.Atoms)
        {
            tie += state.Has(atom) ? 0 : Closing(atom);
        }

        return tie;
    }

    /// <summary>The expected number of peaks that lack only this atom.</summary>
    private double Closing(int atom)
    {
        double sum = 0;
        foreach (var peak in model.Problem.PeaksOf[atom])
        {
            sum += state.Unknowns[peak] == 1 ? model.Problem.Expected[peak].Probability : 0;
        }

        return sum;
    }

    /// <summary>Tries a few shifts for the best-tied atom, completes the unit after each, and keeps the best outcome, which may be none.</summary>
    private void Place(Unit unit, double noise)
    {
        var (lead, strongest) = (-1, 0.0);
        foreach (var atom in unit.Atoms)
        {
            var tie = state.Has(atom) ? 0 : Closing(atom) * (0.3 + random.NextDouble());
            (lead, strongest) = tie > strongest ? (atom, tie) : (lead, strongest);
        }

        var start = state.Mark;
        var count = lead < 0 ? 0 : proposer.Propose(lead, noise, leads, Leads);
        var (highest, improved) = (state.Score, false);
        for (var k = 0; k < (count > 0 ? count + 1 : Leads); k++)
        {
            var envied = k < count ? state.Set(lead, leads[k]) : Sow(unit);
            envied += Complete(unit);
            if (state.Score + envied + (noise * ShiftProposer.Gumbel(random)) is var score && score > highest)
            {
                (highest, improved) = (score, true);
                for (var member = 0; member < unit.Atoms.Length; member++)
                {
                    best[member] = state.Shifts[unit.Atoms[member]];
                }
            }

            state.Undo(start);
        }

        for (var member = 0; improved && member < unit.Atoms.Length; member++)
        {
            if (!state.Has(unit.Atoms[member]))
            {
                state.Set(unit.Atoms[member], best[member]);
            }
        }
    }

    /// <summary>Takes two or more shifts at once from a peak, for a unit that no single atom leads into.</summary>
    private double Sow(Unit unit)
    {
        var (chosen, highest) = (-1, 0.0);
        foreach (var peak in unit.Peaks)
        {
            if (state.Unknowns[peak] >= 2)
            {
                var strangers = 0;
                foreach (var atom in model.Problem.Expected[peak].Atoms)
                {
                    strangers += state.Has(atom) || Array.IndexOf(unit.Atoms, atom) >= 0 ? 0 : 1;
                }

                var score = model.Problem.Expected[peak].Probability * random.NextDouble() * (strangers == 0 ? 1 : 0.1);
                (chosen, highest) = score > highest ? (peak, score) : (chosen, highest);
            }
        }

        double envied = 0;
        if (chosen >= 0 && proposer.Seed(chosen) is var point and >= 0)
        {
            var (list, atoms) = (model.Problem.Expected[chosen].List, model.Problem.Expected[chosen].Atoms);
            for (var axis = 0; axis < atoms.Length; axis++)
            {
                envied +=
                    !state.Has(atoms[axis]) && Array.IndexOf(unit.Atoms, atoms[axis]) >= 0
                        ? state.Set(atoms[axis], list.At(point, axis))
                        : 0;
            }
        }

        return envied;
    }

    private double Complete(Unit unit)
    {
        double envied = 0;
        foreach (var atom in unit.Atoms)
        {
            if (state.Has(atom))
            {
                continue;
            }

            var start = state.Mark;
            var (chosen, highest) = (double.NaN, state.Score);
            for (int k = 0, count = WithPartner(atom, proposer.Propose(atom, 0, follower, 1)); k < count; k++)
            {
                var extra = state.Set(atom, follower[k]);
                if (state.Score + extra > highest && k == count - 1)
                {
                    (chosen, envied) = (double.NaN, envied + extra);
                    break;
                }

                (chosen, highest) =
                    state.Score + extra > highest ? (follower[k], state.Score + extra) : (chosen, highest);
                state.Undo(start);
            }

            envied += double.IsNaN(chosen) ? 0 : state.Set(atom, chosen);
        }

        return envied;
    }

    /// <summary>Adds the shift of the atom's partner to the candidates.</summary>
    private int WithPartner(int atom, int count)
    {
        if (model.Partners[atom] >= 0 && state.Has(model.Partners[atom]))
        {
            follower[count++] = state.Shifts[model.Partners[atom]];
        }

        return count;
    }
}
