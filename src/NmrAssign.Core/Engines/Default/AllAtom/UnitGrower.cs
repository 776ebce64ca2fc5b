using static NmrAssign.Engines.Default.AllAtom.AllAtomTuning;

namespace NmrAssign.Engines.Default.AllAtom;

/// <summary>
/// Gives shifts to units that lack them, by randomised greedy construction. It goes by <i>support</i>: the expected
/// number of an atom's peaks whose other shifts are all known.
/// </summary>
internal sealed class UnitGrower(ShiftModel model, ShiftState state, Random random)
{
    private readonly ShiftProposer proposer = new(model, state, random);
    private readonly List<int> pending = [];
    private readonly double[] leadShifts = new double[Growth.LeadCandidates];
    private readonly double[] bestShifts = new double[Unit.MostAtoms];

    /// <summary>For each atom after the first: the best proposal, and its partner's shift.</summary>
    private readonly double[] candidates = new double[2];

    /// <summary>Takes the shifts of the units' free atoms away.</summary>
    public void Clear(List<int> units)
    {
        foreach (var unit in units)
        {
            foreach (var atom in model.Units[unit].Atoms)
            {
                ClearAtom(atom);
            }
        }
    }

    /// <summary>Takes an atom's shift away, unless it is fixed.</summary>
    public void ClearAtom(int atom)
    {
        if (model.IsFree(atom))
        {
            state.Set(atom, double.NaN);
        }
    }

    /// <param name="noise">The scale of the Gumbel noise on the scores of competing shifts.</param>
    public void Grow(List<int> units, double noise)
    {
        pending.Clear();
        pending.AddRange(units);
        while (pending.Count > 0)
        {
            var next = pending.Count == 1 ? 0 : BestSupportedPending();
            GrowUnit(model.Units[pending[next]], noise);
            pending.RemoveAt(next);
        }
    }

    /// <summary>An index into <see cref="pending"/>.</summary>
    private int BestSupportedPending()
    {
        var best = 0;
        var highest = double.NegativeInfinity;
        for (var k = 0; k < pending.Count; k++)
        {
            var support = (Growth.BaseSupport + Support(model.Units[pending[k]])) * RandomFactor();
            if (support > highest)
            {
                best = k;
                highest = support;
            }
        }

        return best;
    }

    /// <summary>-1 if none of the unit's open atoms has support.</summary>
    private int BestSupportedAtom(Unit unit)
    {
        var best = -1;
        double highest = 0;
        foreach (var atom in unit.Atoms)
        {
            var support = state.Has(atom) ? 0 : Support(atom) * RandomFactor();
            if (support > highest)
            {
                best = atom;
                highest = support;
            }
        }

        return best;
    }

    private double RandomFactor() => Growth.LeastRandomFactor + random.NextDouble();

    private double Support(Unit unit)
    {
        double support = 0;
        foreach (var atom in unit.Atoms)
        {
            if (!state.Has(atom))
            {
                support += Support(atom);
            }
        }

        return support;
    }

    private double Support(int atom)
    {
        double support = 0;
        foreach (var peak in model.Problem.PeaksOf[atom])
        {
            if (state.Unknowns[peak] == 1)
            {
                support += model.Problem.Expected[peak].Probability;
            }
        }

        return support;
    }

    /// <summary>
    /// Tries a few shifts for the best supported atom and then a seed peak, or only seed peaks if there are no such
    /// shifts. Completes the unit after each, and keeps the best outcome, which may be none.
    /// </summary>
    private void GrowUnit(Unit unit, double noise)
    {
        var lead = BestSupportedAtom(unit);
        var leadCount = lead < 0 ? 0 : proposer.Propose(lead, noise, leadShifts, Growth.LeadCandidates, Growth.LeadLag);
        var seeds = random.NextDouble() < Growth.SeedChance ? 1 : 0;
        var trials = leadCount > 0 ? leadCount + seeds : Growth.LeadCandidates;
        var start = state.Checkpoint;
        var highest = state.Score;
        for (var trial = 0; trial < trials; trial++)
        {
            var takeoverBonus = trial < leadCount ? state.Set(lead, leadShifts[trial]) : SeedFromPeak(unit);
            takeoverBonus += Complete(unit);
            var score = state.Score + takeoverBonus + (noise * Gumbel.Draw(random));
            if (score > highest)
            {
                if (trial == trials - 1)
                {
                    // The winner is already in place.
                    return;
                }

                highest = score;
                RememberShifts(unit);
            }

            state.Undo(start);
        }

        if (highest > start.Score)
        {
            RestoreShifts(unit);
        }
    }

    private void RememberShifts(Unit unit)
    {
        for (var k = 0; k < unit.Atoms.Length; k++)
        {
            bestShifts[k] = state.Shifts[unit.Atoms[k]];
        }
    }

    private void RestoreShifts(Unit unit)
    {
        for (var k = 0; k < unit.Atoms.Length; k++)
        {
            if (!state.Has(unit.Atoms[k]))
            {
                state.Set(unit.Atoms[k], bestShifts[k]);
            }
        }
    }

    /// <summary>Takes two or more shifts at once from a peak, for a unit that no single atom leads into.</summary>
    /// <returns>The takeover bonus.</returns>
    private double SeedFromPeak(Unit unit)
    {
        var peak = DrawSeedPeak(unit);
        var point = peak < 0 ? -1 : proposer.ProposePoint(peak);
        if (point < 0)
        {
            return 0;
        }

        var expected = model.Problem.Expected[peak];
        double takeoverBonus = 0;
        for (var axis = 0; axis < expected.Atoms.Length; axis++)
        {
            var atom = expected.Atoms[axis];
            if (!state.Has(atom) && unit.Contains(atom))
            {
                takeoverBonus += state.Set(atom, expected.List.At(point, axis));
            }
        }

        return takeoverBonus;
    }

    /// <summary>One of the unit's expected peaks that lack two or more shifts, or -1.</summary>
    private int DrawSeedPeak(Unit unit)
    {
        var best = -1;
        double highest = 0;
        foreach (var peak in unit.Peaks)
        {
            if (state.Unknowns[peak] < 2)
            {
                continue;
            }

            var expected = model.Problem.Expected[peak];
            var weight = HasOpenAtomOutside(unit, expected.Atoms) ? Growth.OutsideSeedWeight : 1;
            var score = expected.Probability * random.NextDouble() * weight;
            if (score > highest)
            {
                best = peak;
                highest = score;
            }
        }

        return best;
    }

    private bool HasOpenAtomOutside(Unit unit, int[] atoms)
    {
        foreach (var atom in atoms)
        {
            if (!state.Has(atom) && !unit.Contains(atom))
            {
                return true;
            }
        }

        return false;
    }

    /// <returns>The takeover bonus.</returns>
    private double Complete(Unit unit)
    {
        double takeoverBonus = 0;
        foreach (var atom in unit.Atoms)
        {
            if (!state.Has(atom))
            {
                takeoverBonus += SetBestShift(atom);
            }
        }

        return takeoverBonus;
    }

    /// <summary>Leaves the atom without a shift if none raises the score.</summary>
    /// <returns>The takeover bonus.</returns>
    private double SetBestShift(int atom)
    {
        var start = state.Checkpoint;
        var best = double.NaN;
        var highest = state.Score;
        var count = proposer.ProposeWithPartner(atom, candidates, wanted: 1);
        for (var k = 0; k < count; k++)
        {
            var takeoverBonus = state.Set(atom, candidates[k]);
            var score = state.Score + takeoverBonus;
            if (score > highest)
            {
                if (k == count - 1)
                {
                    // The winner is already in place.
                    return takeoverBonus;
                }

                best = candidates[k];
                highest = score;
            }

            state.Undo(start);
        }

        return double.IsNaN(best) ? 0 : state.Set(atom, best);
    }
}
