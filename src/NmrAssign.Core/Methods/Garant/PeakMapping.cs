using NmrAssign.Matching;

namespace NmrAssign.Methods.Garant;

/// <summary>A resonance assignment: a mapping of expected peaks onto observed ones, and of atoms onto the mean of their peaks' shifts.</summary>
internal sealed class PeakMapping
{
    private readonly MatchingProblem problem;
    private readonly double[] pinned;
    private readonly int[] counts;
    private readonly double[] sums;

    /// <param name="pinned">Shifts that never change; NaN for the other atoms.</param>
    public PeakMapping(MatchingProblem problem, double[] pinned)
    {
        (this.problem, this.pinned) = (problem, pinned);
        Shifts = [.. pinned];
        Points = Collections.Make(problem.Expected.Length, _ => -1);
        Claims = new int[problem.ObservedCount];
        (counts, sums) = (new int[pinned.Length], new double[pinned.Length]);
    }

    public double[] Shifts { get; }

    /// <summary>For each expected peak, the point of its list that it is mapped onto, or -1.</summary>
    public int[] Points { get; }

    /// <summary>For each observed peak, how many expected peaks are mapped onto it.</summary>
    public int[] Claims { get; }

    public bool IsPinned(int atom) => !double.IsNaN(pinned[atom]);

    /// <summary>With -1, resets the peak. An atom that loses its last peak loses its shift.</summary>
    public void Map(int peak, int point)
    {
        Count(peak, -1);
        Points[peak] = point;
        Count(peak, 1);
    }

    /// <summary>The contribution of each expected peak, then of each atom. Peaks that share an observed one share its weight.</summary>
    public float[] Contributions(MutualInformation information)
    {
        var terms = new float[Points.Length + Shifts.Length];
        for (var peak = 0; peak < Points.Length; peak++)
        {
            terms[peak] = Points[peak] < 0 ? 0
                : (float)(information.OfPeak(peak, Points[peak], Shifts) / Claims[problem.Expected[peak].List.PeakOf[Points[peak]]]);
        }

        for (var atom = 0; atom < Shifts.Length; atom++)
        {
            terms[Points.Length + atom] = counts[atom] == 0 ? 0 : (float)information.OfShift(atom, Shifts[atom]);
        }

        return terms;
    }

    private void Count(int peak, int change)
    {
        var (point, list, atoms) = (Points[peak], problem.Expected[peak].List, problem.Expected[peak].Atoms);
        if (point < 0)
        {
            return;
        }

        Claims[list.PeakOf[point]] += change;
        for (var axis = 0; axis < atoms.Length; axis++)
        {
            var atom = atoms[axis];
            counts[atom] += change;
            sums[atom] = counts[atom] == 0 ? 0 : sums[atom] + (change * list.At(point, axis));
            Shifts[atom] = IsPinned(atom) || counts[atom] == 0 ? pinned[atom] : sums[atom] / counts[atom];
        }
    }
}
