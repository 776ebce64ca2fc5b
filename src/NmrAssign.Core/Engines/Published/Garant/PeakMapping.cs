using NmrAssign.ExpectedPeaks;

namespace NmrAssign.Engines.Published.Garant;

/// <summary>
/// A resonance assignment R (equation 2): a mapping of expected peaks onto observed ones, and of atoms onto the mean of
/// their peaks' shifts. An expected peak is mapped onto a point of its list, since an aliased peak has several.
/// </summary>
internal sealed class PeakMapping
{
    /// <summary>Stands in place of a point.</summary>
    public const int Unmapped = -1;

    /// <summary>The share of the atoms that count as poorly assigned ("Local optimization algorithm").</summary>
    private const double PoorShare = 0.2;

    private readonly double[] pinned;

    /// <summary>For each observed peak, how many expected peaks are mapped onto it.</summary>
    private readonly int[] degeneracies;

    /// <summary>For each expected peak, how many of its atoms have no shift.</summary>
    private readonly int[] unassignedCounts;

    // For each atom, the number and the sum of the coordinates that its mapped peaks give it.
    private readonly int[] coordinateCounts;
    private readonly double[] coordinateSums;

    private readonly List<(int Peak, int FormerPoint)> undoLog = [];
    private bool isOnTrial;

    /// <summary>Starts with no peak mapped.</summary>
    /// <param name="pinned">For each atom, a shift that it keeps whatever is mapped, or NaN.</param>
    public PeakMapping(MutualInformation information, double[] pinned)
    {
        this.pinned = pinned;
        Information = information;
        Problem = information.Problem;
        Shifts = [.. pinned];
        Points = Collections.Make(Problem.Expected.Length, _ => Unmapped);
        degeneracies = new int[Problem.ObservedCount];
        coordinateCounts = new int[pinned.Length];
        coordinateSums = new double[pinned.Length];
        unassignedCounts = new int[Points.Length];
        for (var atom = 0; atom < pinned.Length; atom++)
        {
            if (!IsPinned(atom))
            {
                ChangeUnassignedCounts(atom, 1);
            }
        }
    }

    public MatchingProblem Problem { get; }

    public MutualInformation Information { get; }

    /// <summary>For each atom, its shift in ppm, or NaN.</summary>
    public double[] Shifts { get; }

    /// <summary>For each expected peak, the point that it is mapped onto, or <see cref="Unmapped"/>.</summary>
    public int[] Points { get; }

    public bool IsPinned(int atom) => !double.IsNaN(pinned[atom]);

    public bool HasShift(int atom) => !double.IsNaN(Shifts[atom]);

    public bool IsMapped(int peak) => Points[peak] != Unmapped;

    /// <summary>How many atoms of an expected peak have no shift.</summary>
    public int UnassignedCount(int peak) => unassignedCounts[peak];

    /// <summary>How many expected peaks are mapped onto the observed peak that a point belongs to.</summary>
    public int Degeneracy(ObservedList list, int point) => degeneracies[list.PeakOf[point]];

    /// <summary>Maps or resets a peak. An atom that loses its last peak loses its shift.</summary>
    /// <param name="point"><see cref="Unmapped"/> to reset it.</param>
    public void Map(int peak, int point)
    {
        if (isOnTrial)
        {
            undoLog.Add((peak, Points[peak]));
        }

        Tally(peak, -1);
        Points[peak] = point;
        Tally(peak, 1);
    }

    /// <summary>Lists the atoms of a peak that have no shift, once for each of their axes.</summary>
    public void ListUnassigned(int peak, List<int> unassigned)
    {
        unassigned.Clear();
        foreach (var atom in Problem.Expected[peak].Atoms)
        {
            if (!HasShift(atom))
            {
                unassigned.Add(atom);
            }
        }
    }

    /// <summary>Resets the given peaks of some atoms, and starts to log changes so that they can be undone.</summary>
    public void BeginTrial(int[] atoms, int[][] peaksOf)
    {
        undoLog.Clear();
        isOnTrial = true;
        foreach (var atom in atoms)
        {
            foreach (var peak in peaksOf[atom])
            {
                Map(peak, Unmapped);
            }
        }
    }

    /// <summary>Keeps or undoes all changes since <see cref="BeginTrial"/>.</summary>
    public void EndTrial(bool keep)
    {
        isOnTrial = false;
        if (keep)
        {
            return;
        }

        for (var k = undoLog.Count - 1; k >= 0; k--)
        {
            Map(undoLog[k].Peak, undoLog[k].FormerPoint);
        }
    }

    /// <summary>What each expected peak adds to equation 5, and after those what each atom adds.</summary>
    /// <param name="sharesPeaks">Whether degeneracies are penalized, as the paper does only in local scores.</param>
    public float[] Contributions(bool sharesPeaks = true)
    {
        var contributions = new float[Points.Length + Shifts.Length];
        for (var peak = 0; peak < Points.Length; peak++)
        {
            if (IsMapped(peak))
            {
                contributions[peak] = (float)(
                    sharesPeaks ? ContributionOf(peak) : Information.OfPeak(peak, Points[peak], Shifts)
                );
            }
        }

        for (var atom = 0; atom < Shifts.Length; atom++)
        {
            if (coordinateCounts[atom] > 0)
            {
                contributions[Points.Length + atom] = (float)Information.OfShift(atom, Shifts[atom]);
            }
        }

        return contributions;
    }

    /// <summary>The sum of some atoms' local scores, counting for each atom only the given peaks.</summary>
    public double LocalScore(int[] atoms, int[][] peaksOf)
    {
        var score = 0.0;
        foreach (var atom in atoms)
        {
            score += LocalScore(atom, peaksOf[atom]);
        }

        return score;
    }

    /// <summary>Those of the atoms with the lowest local scores, lowest first.</summary>
    /// <param name="weights">For each atom, what its score is divided by; null, as in the paper, for nothing.</param>
    public int[] PoorAtoms(int[] atoms, int[][] peaksOf, double[]? weights)
    {
        var poorestFirst = atoms.OrderBy(atom => LocalScore(atom, peaksOf[atom]) / (weights?[atom] ?? 1));
        return [.. poorestFirst.Take((int)(PoorShare * atoms.Length))];
    }

    /// <summary>The terms of equation 5 that involve an atom.</summary>
    private double LocalScore(int atom, int[] peaks)
    {
        var score = HasShift(atom) ? Information.OfShift(atom, Shifts[atom]) : 0;
        foreach (var peak in peaks)
        {
            if (IsMapped(peak))
            {
                score += ContributionOf(peak);
            }
        }

        return score;
    }

    /// <summary>Degeneracies are penalized: the expected peaks on one observed peak share its weight.</summary>
    private double ContributionOf(int peak)
    {
        var point = Points[peak];
        return Information.OfPeak(peak, point, Shifts) / Degeneracy(Problem.Expected[peak].List, point);
    }

    /// <summary>Adds a peak's present mapping to the counts and shifts (1), or takes it out of them (-1).</summary>
    private void Tally(int peak, int sign)
    {
        var point = Points[peak];
        if (point == Unmapped)
        {
            return;
        }

        var (list, atoms, _, _) = Problem.Expected[peak];
        degeneracies[list.PeakOf[point]] += sign;
        for (var axis = 0; axis < atoms.Length; axis++)
        {
            var atom = atoms[axis];
            coordinateCounts[atom] += sign;
            if (!IsPinned(atom))
            {
                UpdateShift(atom, sign * list.At(point, axis));
            }
        }
    }

    private void UpdateShift(int atom, double changeOfSum)
    {
        if (coordinateCounts[atom] == 0)
        {
            coordinateSums[atom] = 0;
            Shifts[atom] = double.NaN;
            ChangeUnassignedCounts(atom, 1);
            return;
        }

        if (!HasShift(atom))
        {
            ChangeUnassignedCounts(atom, -1);
        }

        coordinateSums[atom] += changeOfSum;
        Shifts[atom] = coordinateSums[atom] / coordinateCounts[atom];
    }

    private void ChangeUnassignedCounts(int atom, int change)
    {
        foreach (var peak in Problem.PeaksOf[atom])
        {
            unassignedCounts[peak] += change;
        }
    }
}
