using NmrAssign.ExpectedPeaks;

namespace NmrAssign.Engines.Default.AllAtom;

/// <summary>Shifts for some of the atoms, with their score kept up to date and a journal to undo changes by.</summary>
internal sealed class ShiftState
{
    private readonly ShiftModel model;
    private readonly Expectation[] expected;
    private readonly List<JournalEntry> journal = [];

    /// <summary>For each expected peak, what it adds to the score, apart from the gain of its observed peak.</summary>
    private readonly double[] terms;

    /// <summary>For each observed peak, the expected peak that last found it unexplained.</summary>
    private readonly int[] owners;

    /// <summary>
    /// For each atom, whether it coincides with an earlier twin, whose peaks then stand for both: the same peak cannot
    /// be missed twice.
    /// </summary>
    private readonly bool[] isRedundant;

    // Buffers for looking up peaks.
    private readonly double[] position = new double[ObservedList.MostDimensions];
    private readonly int[] found;
    private readonly double[] distances;

    public ShiftState(ShiftModel model)
    {
        var problem = model.Problem;
        this.model = model;
        expected = problem.Expected;
        Shifts = Collections.Make(model.Fixed.Length, _ => double.NaN);
        Matches = Collections.Make(expected.Length, _ => -1);
        Unknowns = [.. model.AtomCounts];
        isRedundant = new bool[Shifts.Length];
        Claims = new int[problem.ObservedCount];
        terms = new double[expected.Length];
        owners = new int[problem.ObservedCount];
        found = new int[problem.MostPoints];
        distances = new double[problem.MostPoints];
    }

    public double Score { get; private set; }

    /// <summary>For each atom, its shift, or NaN.</summary>
    public double[] Shifts { get; }

    /// <summary>For each expected peak, the point of its list that it lies on, or -1.</summary>
    public int[] Matches { get; }

    /// <summary>For each expected peak, how many of its atoms have no shift.</summary>
    public int[] Unknowns { get; }

    /// <summary>For each observed peak, how many expected peaks lie on it.</summary>
    public int[] Claims { get; }

    /// <summary>
    /// The share of its gain that a peak is worth when it is already explained; above 0 only while a move takes peaks
    /// over. This <i>takeover bonus</i> steers the move, but never enters <see cref="Score"/>.
    /// </summary>
    public double TakeoverWorth { get; set; }

    public Checkpoint Checkpoint => new(journal.Count, Score);

    /// <param name="shifts">For each atom, its shift or NaN. A fixed atom gets its own instead.</param>
    public static ShiftState Of(ShiftModel model, double[] shifts)
    {
        var state = new ShiftState(model);
        foreach (var atom in model.Units.SelectMany(unit => unit.Atoms))
        {
            state.Set(atom, model.IsFree(atom) ? shifts[atom] : model.Fixed[atom]);
        }

        state.MatchAllAgain();
        return state;
    }

    /// <summary>The matches depend on the order of the changes, so the shifts alone would make no copy.</summary>
    public ShiftState Copy()
    {
        var copy = new ShiftState(model) { Score = Score };
        Shifts.CopyTo(copy.Shifts, 0);
        Matches.CopyTo(copy.Matches, 0);
        Unknowns.CopyTo(copy.Unknowns, 0);
        Claims.CopyTo(copy.Claims, 0);
        terms.CopyTo(copy.terms, 0);
        owners.CopyTo(copy.owners, 0);
        isRedundant.CopyTo(copy.isRedundant, 0);
        return copy;
    }

    /// <summary>A copy without the free shifts of some residues.</summary>
    public ShiftState Without(IEnumerable<int> positions)
    {
        var copy = Copy();
        var atoms = positions.SelectMany(model.Problem.Molecule.Residue).Select(atom => atom.Index);
        copy.SetTogether([.. atoms.Where(model.IsFree).Select(atom => (atom, double.NaN))]);
        copy.MatchAllAgain();
        return copy;
    }

    /// <summary>Lets each expected peak choose again, since points may have been freed since it last did.</summary>
    public void MatchAllAgain()
    {
        for (var peak = 0; peak < expected.Length; peak++)
        {
            if (Unknowns[peak] == 0)
            {
                ChangeMatch(peak, point: -1, term: 0);
                Match(peak);
            }
        }

        Commit();
    }

    public bool Has(int atom) => !double.IsNaN(Shifts[atom]);

    public bool IsMatched(int peak) => Matches[peak] >= 0;

    /// <summary>The observed peak that a matched expected peak lies on.</summary>
    public int ObservedPeakOf(int peak) => expected[peak].List.PeakOf[Matches[peak]];

    /// <summary>What one more expected peak would get for lying on an observed one.</summary>
    public double Worth(int observed) =>
        Claims[observed] == 0 ? model.Gains[observed] : TakeoverWorth * model.Gains[observed];

    /// <summary>The expected peak that first took an observed one, if it still lies there; otherwise -1.</summary>
    public int Owner(int observed)
    {
        var owner = owners[observed];
        return IsMatched(owner) && ObservedPeakOf(owner) == observed ? owner : -1;
    }

    /// <summary>An observed peak is divided among the expected peaks that lie on it.</summary>
    public double ShareOfPeaksFound(int[] peaks)
    {
        double total = 0;
        double share = 0;
        foreach (var peak in peaks)
        {
            var probability = expected[peak].Probability;
            total += probability;
            if (IsMatched(peak))
            {
                share += probability / Claims[ObservedPeakOf(peak)];
            }
        }

        return share / total;
    }

    /// <summary>Gives an atom a shift, or with NaN takes it away.</summary>
    /// <returns>The takeover bonus of the peaks that this matches.</returns>
    public double Set(int atom, double shift)
    {
        var twin = model.Twins[atom];
        var hasLaterTwin = twin > atom;
        var twinWasRedundant = hasLaterTwin && isRedundant[twin];
        if (Has(atom))
        {
            RemoveShift(atom);
        }

        var takeoverBonus = double.IsNaN(shift) ? 0 : AddShift(atom, shift);
        if (hasLaterTwin && isRedundant[twin] != twinWasRedundant)
        {
            MatchAgain(twin);
        }

        return takeoverBonus;
    }

    /// <summary>Clears all the atoms first, so that their old shifts do not hold peaks against the new ones.</summary>
    public void SetTogether(List<(int Atom, double Shift)> changes)
    {
        foreach (var (atom, _) in changes)
        {
            Set(atom, double.NaN);
        }

        foreach (var (atom, shift) in changes)
        {
            Set(atom, shift);
        }
    }

    /// <param name="shifts">In the order of the residue's atoms. Those that are fixed or not shown get none.</param>
    public void SetResidue(int residuePosition, double[] shifts)
    {
        var atoms = model.Problem.Molecule.Residue(residuePosition);
        for (var k = 0; k < atoms.Count; k++)
        {
            var atom = atoms[k].Index;
            if (model.IsFree(atom))
            {
                Set(atom, model.Problem.Shows(atom) ? shifts[k] : double.NaN);
            }
        }
    }

    /// <summary>What a residue would add, which has no free shifts now.</summary>
    public ResidueOption Try(int residuePosition, double[] shifts)
    {
        var before = Checkpoint;
        SetResidue(residuePosition, shifts);
        var option = new ResidueOption(shifts, Score - before.Score, ClaimedSince(before));
        Undo(before);
        return option;
    }

    /// <summary>The observed peaks that have been explained since a checkpoint.</summary>
    public int[] ClaimedSince(Checkpoint checkpoint)
    {
        var claimed = new List<int>();
        for (var k = checkpoint.Entries; k < journal.Count; k++)
        {
            var peak = journal[k].Index;
            if (!journal[k].IsShift && IsMatched(peak) && owners[ObservedPeakOf(peak)] == peak)
            {
                claimed.Add(ObservedPeakOf(peak));
            }
        }

        return [.. claimed];
    }

    /// <summary>Forgets the journal: what has been done can no longer be undone.</summary>
    public void Commit() => journal.Clear();

    public void Undo(Checkpoint checkpoint)
    {
        for (var k = journal.Count - 1; k >= checkpoint.Entries; k--)
        {
            var entry = journal[k];
            if (entry.IsShift)
            {
                StoreShift(entry.Index, entry.Value);
            }
            else
            {
                StoreMatch(entry.Index, entry.Point, entry.Value);
            }
        }

        journal.RemoveRange(checkpoint.Entries, journal.Count - checkpoint.Entries);
        Score = checkpoint.Score;
    }

    private void RemoveShift(int atom)
    {
        Score -= model.Prior(atom, Shifts[atom], Shifts);
        ChangeShift(atom, double.NaN);
        foreach (var peak in model.Problem.PeaksOf[atom])
        {
            var wasComplete = Unknowns[peak] == 1;
            if (wasComplete)
            {
                ChangeMatch(peak, point: -1, term: 0);
            }
        }
    }

    private double AddShift(int atom, double shift)
    {
        Score += model.Prior(atom, shift, Shifts);
        ChangeShift(atom, shift);
        double takeoverBonus = 0;
        foreach (var peak in model.Problem.PeaksOf[atom])
        {
            if (Unknowns[peak] == 0)
            {
                takeoverBonus += Match(peak);
            }
        }

        return takeoverBonus;
    }

    private void MatchAgain(int atom)
    {
        foreach (var peak in model.Problem.PeaksOf[atom])
        {
            if (Unknowns[peak] == 0)
            {
                ChangeMatch(peak, point: -1, term: 0);
                Match(peak);
            }
        }
    }

    /// <summary>Puts an expected peak whose shifts are all known on its best point, or counts it as missed.</summary>
    /// <returns>The takeover bonus.</returns>
    private double Match(int peak)
    {
        var list = expected[peak].List;
        var atoms = expected[peak].Atoms;
        var bestTerm = model.Missed[peak];
        for (var axis = 0; axis < atoms.Length; axis++)
        {
            position[axis] = Shifts[atoms[axis]];
            if (isRedundant[atoms[axis]])
            {
                bestTerm = 0;
            }
        }

        var bestPoint = -1;
        var bestTotal = bestTerm;
        var count = list.Find(list.AllAxes, position, found, distances);
        for (var k = 0; k < count; k++)
        {
            var observed = list.PeakOf[found[k]];
            var heightFit = model.HeightFit(peak, observed, isShared: Claims[observed] > 0);
            var term = model.Seen[peak] - ShiftModel.Misfit(distances[k]) + heightFit;
            var total = term + Worth(observed);
            if (total > bestTotal && expected[peak].Allows(found[k]))
            {
                bestPoint = found[k];
                bestTerm = term;
                bestTotal = total;
            }
        }

        var takesOver = bestPoint >= 0 && Claims[list.PeakOf[bestPoint]] > 0;
        ChangeMatch(peak, bestPoint, bestTerm);
        return takesOver ? bestTotal - bestTerm : 0;
    }

    private void ChangeShift(int atom, double shift)
    {
        journal.Add(JournalEntry.OfShift(atom, Shifts[atom]));
        StoreShift(atom, shift);
    }

    private void ChangeMatch(int peak, int point, double term)
    {
        journal.Add(new JournalEntry(peak, Matches[peak], terms[peak]));
        StoreMatch(peak, point, term);
    }

    /// <summary>The atom either gains a shift or loses one; it never goes straight from one to another.</summary>
    private void StoreShift(int atom, double shift)
    {
        Shifts[atom] = shift;
        var twin = model.Twins[atom];
        if (twin >= 0)
        {
            var later = Math.Max(atom, twin);
            isRedundant[later] = model.Coincide(later, shift, Shifts[twin]);
        }

        var change = double.IsNaN(shift) ? 1 : -1;
        foreach (var peak in model.Problem.PeaksOf[atom])
        {
            Unknowns[peak] += change;
        }
    }

    private void StoreMatch(int peak, int point, double term)
    {
        var peakOf = expected[peak].List.PeakOf;
        if (IsMatched(peak))
        {
            var released = peakOf[Matches[peak]];
            Claims[released]--;
            if (Claims[released] == 0)
            {
                Score -= model.Gains[released];
            }
        }

        if (point >= 0)
        {
            var claimed = peakOf[point];
            Claims[claimed]++;
            if (Claims[claimed] == 1)
            {
                Score += model.Gains[claimed];
                owners[claimed] = peak;
            }
        }

        Score += term - terms[peak];
        Matches[peak] = point;
        terms[peak] = term;
    }
}
