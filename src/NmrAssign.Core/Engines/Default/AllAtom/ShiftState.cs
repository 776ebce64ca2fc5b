using NmrAssign.ExpectedPeaks;

namespace NmrAssign.Engines.Default.AllAtom;

/// <summary>Shifts for some of the atoms, with their score kept up to date and a journal to undo changes by.</summary>
internal sealed class ShiftState
{
    private readonly ShiftModel model;
    private readonly Expectation[] expected;
    private readonly double[] terms;
    private readonly int[] owners;
    private readonly double[] position = new double[8];
    private readonly int[] found;
    private readonly double[] distances;
    private (int Item, int Match, double Value)[] journal = new (int, int, double)[1024];
    private int entries;

    public ShiftState(ShiftModel model)
    {
        (this.model, expected) = (model, model.Problem.Expected);
        Shifts = Collections.Make(model.Fixed.Length, _ => double.NaN);
        Matches = Collections.Make(expected.Length, _ => -1);
        Unknowns = [.. expected.Select(peak => peak.Atoms.Distinct().Count())];
        terms = new double[expected.Length];
        (Claims, owners) = (new int[model.Problem.ObservedCount], new int[model.Problem.ObservedCount]);
        (found, distances) = (new int[model.Problem.MostPoints], new double[model.Problem.MostPoints]);
    }

    public double Score { get; private set; }

    public double[] Shifts { get; }

    /// <summary>For each expected peak, the point of its list that it lies on, or -1.</summary>
    public int[] Matches { get; }

    /// <summary>For each expected peak, how many of its atoms have no shift.</summary>
    public int[] Unknowns { get; }

    /// <summary>For each observed peak, how many expected peaks lie on it.</summary>
    public int[] Claims { get; }

    /// <summary>The share of its gain that a peak is worth when it is already explained; above 0 only while a move takes peaks over.</summary>
    public double Envy { get; set; }

    public (int Entries, double Score) Mark => (entries, Score);

    public bool Has(int atom) => !double.IsNaN(Shifts[atom]);

    public double Worth(int observed) => Claims[observed] == 0 ? model.Gains[observed] : Envy * model.Gains[observed];

    /// <summary>The expected peak that first took an observed one, if it still lies there; otherwise -1.</summary>
    public int Owner(int observed) =>
        Matches[owners[observed]] is var point and >= 0 && expected[owners[observed]].List.PeakOf[point] == observed
            ? owners[observed]
            : -1;

    /// <summary>Gives an atom a shift, or with NaN takes it away. Returns what <see cref="Envy"/> adds to the change of score.</summary>
    public double Set(int atom, double shift)
    {
        var (peaks, twin) = (model.Problem.PeaksOf[atom], model.Twins[atom]);
        var wasEcho = twin > atom && IsEcho(twin);
        if (Has(atom))
        {
            Score -= model.Prior(atom, Shifts[atom], Shifts);
            Change(atom, double.NaN);
            foreach (var peak in peaks)
            {
                if (Unknowns[peak] == 1)
                {
                    Map(peak, -1, 0);
                }
            }
        }

        double envied = 0;
        if (!double.IsNaN(shift))
        {
            Score += model.Prior(atom, shift, Shifts);
            Change(atom, shift);
            foreach (var peak in peaks)
            {
                envied += Unknowns[peak] == 0 ? Match(peak) : 0;
            }
        }

        foreach (var peak in twin > atom && IsEcho(twin) != wasEcho ? model.Problem.PeaksOf[twin] : [])
        {
            if (Unknowns[peak] == 0)
            {
                Map(peak, -1, 0);
                Match(peak);
            }
        }

        return envied;
    }

    /// <summary>The observed peaks that have been explained since a mark.</summary>
    public int[] ClaimedSince((int Entries, double Score) mark)
    {
        var claimed = new List<int>();
        for (var entry = mark.Entries; entry < entries; entry++)
        {
            var peak = journal[entry].Item;
            if (
                peak >= 0
                && Matches[peak] >= 0
                && expected[peak].List.PeakOf[Matches[peak]] is var observed
                && owners[observed] == peak
            )
            {
                claimed.Add(observed);
            }
        }

        return [.. claimed];
    }

    /// <summary>Forgets the journal: what has been done can no longer be undone.</summary>
    public void Commit() => entries = 0;

    public void Undo((int Entries, double Score) mark)
    {
        while (entries > mark.Entries)
        {
            var (item, match, value) = journal[--entries];
            if (item < 0)
            {
                Store(~item, value);
            }
            else
            {
                Move(item, match, value);
            }
        }

        Score = mark.Score;
    }

    /// <summary>The misfit of a position, with a heavy tail.</summary>
    public static double Misfit(double squaredDistance) => 6 * squaredDistance / (12 + squaredDistance);

    /// <summary>Whether the atom coincides with its twin, whose peaks then stand for both: the same peak cannot be missed twice.</summary>
    private bool IsEcho(int atom) =>
        model.Twins[atom] is var twin && (uint)twin < (uint)atom && model.Coincide(atom, Shifts[atom], Shifts[twin]);

    private double Match(int peak)
    {
        var (list, atoms, missed) = (expected[peak].List, expected[peak].Atoms, model.Missed[peak]);
        for (var axis = 0; axis < atoms.Length; axis++)
        {
            position[axis] = Shifts[atoms[axis]];
            missed = IsEcho(atoms[axis]) ? 0 : missed;
        }

        var (best, term, highest) = (-1, missed, missed);
        for (int k = 0, count = list.Find((1 << atoms.Length) - 1, position, found, distances); k < count; k++)
        {
            var observed = list.PeakOf[found[k]];
            var fit = model.Seen[peak] - Misfit(distances[k]) + model.HeightFit(peak, observed, Claims[observed] > 0);
            if (fit + Worth(list.PeakOf[found[k]]) > highest && expected[peak].Allows(found[k]))
            {
                (best, term, highest) = (found[k], fit, fit + Worth(list.PeakOf[found[k]]));
            }
        }

        var envied = best >= 0 && Claims[list.PeakOf[best]] > 0 ? highest - term : 0;
        Map(peak, best, term);
        return envied;
    }

    private void Change(int atom, double shift)
    {
        Record(~atom, 0, Shifts[atom]);
        Store(atom, shift);
    }

    private void Store(int atom, double shift)
    {
        Shifts[atom] = shift;
        var change = double.IsNaN(shift) ? 1 : -1;
        foreach (var peak in model.Problem.PeaksOf[atom])
        {
            Unknowns[peak] += change;
        }
    }

    private void Map(int peak, int point, double term)
    {
        Record(peak, Matches[peak], terms[peak]);
        Move(peak, point, term);
    }

    private void Move(int peak, int point, double term)
    {
        var peakOf = expected[peak].List.PeakOf;
        if (Matches[peak] >= 0 && --Claims[peakOf[Matches[peak]]] == 0)
        {
            Score -= model.Gains[peakOf[Matches[peak]]];
        }

        if (point >= 0 && Claims[peakOf[point]]++ == 0)
        {
            Score += model.Gains[peakOf[point]];
            owners[peakOf[point]] = peak;
        }

        Score += term - terms[peak];
        (Matches[peak], terms[peak]) = (point, term);
    }

    private void Record(int item, int match, double value)
    {
        if (entries == journal.Length)
        {
            Array.Resize(ref journal, 2 * entries);
        }

        journal[entries++] = (item, match, value);
    }
}
