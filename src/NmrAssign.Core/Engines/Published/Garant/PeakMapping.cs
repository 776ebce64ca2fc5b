using NmrAssign.ExpectedPeaks;

namespace NmrAssign.Engines.Published.Garant;

/// <summary>A resonance assignment: a mapping of expected peaks onto observed ones, and of atoms onto the mean of their peaks' shifts.</summary>
internal sealed class PeakMapping
{
    private readonly MatchingProblem problem;
    private readonly MutualInformation information;
    private readonly double[] pinned;
    private readonly int[] counts;
    private readonly double[] sums;
    private readonly List<(int Peak, int Point)> journal = [];
    private bool isOnTrial;

    public PeakMapping(GarantProblem garant)
    {
        (problem, information, pinned) = (garant.Matching, garant.Information, garant.Pinned);
        Shifts = [.. pinned];
        Points = Collections.Make(problem.Expected.Length, _ => -1);
        Claims = new int[problem.ObservedCount];
        Unknowns = [.. garant.Unknowns];
        (counts, sums) = (new int[pinned.Length], new double[pinned.Length]);
    }

    public double[] Shifts { get; }

    /// <summary>For each expected peak, the point of its list that it is mapped onto, or -1.</summary>
    public int[] Points { get; }

    /// <summary>For each observed peak, how many expected peaks are mapped onto it.</summary>
    public int[] Claims { get; }

    /// <summary>For each expected peak, how many of its atoms have no shift.</summary>
    public int[] Unknowns { get; }

    public bool IsPinned(int atom) => !double.IsNaN(pinned[atom]);

    /// <summary>Puts the atoms' shifts into <paramref name="position"/>, and returns a bit for each axis that has one.</summary>
    public int Known(int[] atoms, double[] position)
    {
        var known = 0;
        for (var axis = 0; axis < atoms.Length; axis++)
        {
            known |= double.IsNaN(position[axis] = Shifts[atoms[axis]]) ? 0 : 1 << axis;
        }

        return known;
    }

    /// <summary>With -1, resets the peak. An atom that loses its last peak loses its shift.</summary>
    public void Map(int peak, int point)
    {
        if (isOnTrial)
        {
            journal.Add((peak, Points[peak]));
        }

        Count(peak, -1);
        Points[peak] = point;
        Count(peak, 1);
    }

    /// <summary>The contribution of each expected peak, then of each atom. Peaks that share an observed one share its weight.</summary>
    public float[] Contributions()
    {
        var terms = new float[Points.Length + Shifts.Length];
        for (var peak = 0; peak < Points.Length; peak++)
        {
            terms[peak] =
                Points[peak] < 0
                    ? 0
                    : (float)(
                        information.OfPeak(peak, Points[peak], Shifts)
                        / Claims[problem.Expected[peak].List.PeakOf[Points[peak]]]
                    );
        }

        for (var atom = 0; atom < Shifts.Length; atom++)
        {
            terms[Points.Length + atom] = counts[atom] == 0 ? 0 : (float)information.OfShift(atom, Shifts[atom]);
        }

        return terms;
    }

    /// <summary>The terms of equation 5 for an atom and these of its peaks, each over the number of expected peaks on its observed one.</summary>
    public double LocalScore(int atom, int[] peaks)
    {
        var score = double.IsNaN(Shifts[atom]) ? 0 : information.OfShift(atom, Shifts[atom]);
        foreach (var peak in peaks)
        {
            if (Points[peak] is var point and >= 0)
            {
                score += information.OfPeak(peak, point, Shifts) / Claims[problem.Expected[peak].List.PeakOf[point]];
            }
        }

        return score;
    }

    /// <summary>The share of these atoms with the lowest local scores for each expected peak, lowest first.</summary>
    public int[] PoorAtoms(int[] atoms, int[][] peaksOf) =>
        [
            .. atoms
                .OrderBy(atom => LocalScore(atom, peaksOf[atom]) / Weight(peaksOf[atom]))
                .Take((int)(GarantSettings.PoorShare * atoms.Length)),
        ];

    /// <summary>Starts a trial by resetting these peaks.</summary>
    public void Reset(IEnumerable<int> peaks)
    {
        journal.Clear();
        isOnTrial = true;
        foreach (var peak in peaks)
        {
            Map(peak, -1);
        }
    }

    /// <summary>Ends the trial, and takes its changes back unless they are kept.</summary>
    public void Settle(bool keep)
    {
        isOnTrial = false;
        for (var k = keep ? -1 : journal.Count - 1; k >= 0; k--)
        {
            Map(journal[k].Peak, journal[k].Point);
        }
    }

    private double Weight(int[] peaks) => peaks.Sum(peak => problem.Expected[peak].Probability);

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
            var count = counts[atom] += change;
            if (IsPinned(atom))
            {
                continue;
            }

            sums[atom] = count == 0 ? 0 : sums[atom] + (change * list.At(point, axis));
            Shifts[atom] = count == 0 ? double.NaN : sums[atom] / count;
            if (count == 0 || count == change)
            {
                foreach (var other in problem.PeaksOf[atom])
                {
                    Unknowns[other] -= change;
                }
            }
        }
    }
}
