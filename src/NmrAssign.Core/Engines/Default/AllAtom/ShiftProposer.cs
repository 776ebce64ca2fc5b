using NmrAssign.ExpectedPeaks;

namespace NmrAssign.Engines.Default.AllAtom;

/// <summary>Finds the shifts at which most of an atom's expected peaks would be found, by letting the peaks vote.</summary>
internal sealed class ShiftProposer(ShiftModel model, ShiftState state, Random random)
{
    private const int Bins = 1024;
    private const int Spread = 2;
    private const double FurthestDeviation = 9;

    /// <summary>Neither its prior nor the noise would make up for so many fewer votes than the best shift has.</summary>
    private const double HopelessLag = 16;
    private const double HopelessLagPerNoise = 5;

    private readonly Expectation[] expected = model.Problem.Expected;
    private readonly double[] position = new double[8];
    private readonly int[] found = new int[model.Problem.MostPoints];
    private readonly double[] distances = new double[model.Problem.MostPoints];
    private readonly (double Votes, double Moment, int Voter)[] bins = new (double, double, int)[Bins];
    private readonly int[] touched = new int[Bins];
    private readonly List<(double Shift, double Worth)> summits = [];
    private int touchedCount;

    public static double Gumbel(Random random) => -Math.Log(-Math.Log(1e-12 + (0.999999 * random.NextDouble())));

    /// <summary>Fills <paramref name="shifts"/> with distinct candidates, best first after noise of this size, and returns their number.</summary>
    public int Propose(int atom, double noise, double[] shifts, int wanted)
    {
        var (width, centre) = (model.Resolution[atom], model.Problem.Priors[atom]!.Centre);
        foreach (var peak in model.Problem.PeaksOf[atom])
        {
            if (state.Unknowns[peak] == 1 && Known(peak, out var open) is var known and > 0)
            {
                Vote(atom, peak, known, open, centre, width);
            }
        }

        var least = CollectSummits() - HopelessLag - (HopelessLagPerNoise * noise);
        for (var k = 0; k < summits.Count; k++)
        {
            var (shift, votes) = summits[k];
            summits[k] = (
                shift,
                votes < least
                    ? double.NegativeInfinity
                    : votes + model.Prior(atom, shift, state.Shifts) + (noise > 0 ? noise * Gumbel(random) : 0)
            );
        }

        var count = 0;
        for (; count < wanted; count++)
        {
            var (best, highest) = (double.NaN, double.NegativeInfinity);
            foreach (var (shift, worth) in summits)
            {
                (best, highest) =
                    worth > highest && !IsAmong(shifts, count, shift, Spread * width)
                        ? (shift, worth)
                        : (best, highest);
            }

            if (double.IsNaN(shifts[count] = best))
            {
                break;
            }
        }

        return count;
    }

    /// <summary>Picks a point for an expected peak whose open atoms have no other evidence, or -1.</summary>
    public int Seed(int peak)
    {
        const int Tries = 40;
        var (list, atoms) = (expected[peak].List, expected[peak].Atoms);
        var known = Known(peak, out _);
        var count = known == 0 ? Math.Min(Tries, list.PeakOf.Length) : list.Find(known, position, found, distances);
        var (best, highest) = (-1, double.NegativeInfinity);
        for (var k = 0; k < count; k++)
        {
            var point = known == 0 ? random.Next(list.PeakOf.Length) : found[k];
            var score =
                state.Worth(list.PeakOf[point])
                + (1.5 * Gumbel(random))
                - (known == 0 ? 0 : ShiftState.Misfit(distances[k]));
            for (var axis = 0; axis < atoms.Length; axis++)
            {
                var first = Array.IndexOf(atoms, atoms[axis]);
                score +=
                    ((known >> axis) & 1) != 0 ? 0
                    : first == axis ? model.Prior(atoms[axis], list.At(point, axis), state.Shifts)
                    : Math.Abs(list.At(point, axis) - list.At(point, first)) < 3 * list.Scatter[axis] ? 0
                    : double.NegativeInfinity;
            }

            (best, highest) = score > highest ? (point, score) : (best, highest);
        }

        return best;
    }

    private static bool IsAmong(double[] shifts, int count, double shift, double tolerance)
    {
        while (count > 0 && Math.Abs(shifts[count - 1] - shift) > tolerance)
        {
            count--;
        }

        return count > 0;
    }

    /// <summary>Empties the bins into <see cref="summits"/>, and returns the most votes.</summary>
    private double CollectSummits()
    {
        double most = 0;
        summits.Clear();
        for (var k = 0; k < touchedCount; k++)
        {
            var (bin, votes) = (touched[k], bins[touched[k]].Votes);
            if ((votes >= bins[bin - 1].Votes) & (votes >= bins[bin + 1].Votes))
            {
                summits.Add((bins[bin].Moment / votes, votes));
                most = votes > most ? votes : most;
            }
        }

        while (touchedCount > 0)
        {
            bins[touched[--touchedCount]] = default;
        }

        return most;
    }

    /// <summary>Puts the peak's known shifts into <see cref="position"/> and returns their axes as a mask.</summary>
    private int Known(int peak, out int open)
    {
        var (atoms, known) = (expected[peak].Atoms, 0);
        open = -1;
        for (var axis = 0; axis < atoms.Length; axis++)
        {
            position[axis] = state.Shifts[atoms[axis]];
            (known, open) = double.IsNaN(position[axis])
                ? (known, open < 0 ? axis : open)
                : (known | (1 << axis), open);
        }

        return known;
    }

    private void Vote(int atom, int peak, int known, int open, double centre, double width)
    {
        var (list, atoms) = (expected[peak].List, expected[peak].Atoms);
        var last = atoms.Length - 1;
        while (atoms[last] != atom)
        {
            last--;
        }

        var (rescue, perPpm) = (model.Seen[peak] - model.Missed[peak], 1 / width);
        for (int k = 0, count = list.Find(known, position, found, distances); k < count; k++)
        {
            var shift = list.At(found[k], open);
            var place = ((shift - centre) * perPpm) + (Bins / 2);
            if (
                place < 3 * Spread
                || place >= Bins - (3 * Spread)
                || Math.Abs(model.Deviation(atom, shift)) > FurthestDeviation
                || Math.Abs(list.At(found[k], last) - shift) > 3 * width
            )
            {
                continue;
            }

            var weight = rescue + state.Worth(list.PeakOf[found[k]]) - ShiftState.Misfit(distances[k]);
            for (int bin = (int)(place + 0.5) - Spread, end = bin + (2 * Spread); bin <= end; bin++)
            {
                ref var cell = ref bins[bin];
                var vote = weight - ((bin - place) * (bin - place) * 0.5);
                if (vote > 0 && cell.Voter != peak + 1)
                {
                    touched[touchedCount] = bin;
                    touchedCount += cell.Voter == 0 ? 1 : 0;
                    (cell.Votes, cell.Moment, cell.Voter) = (cell.Votes + vote, cell.Moment + (vote * shift), peak + 1);
                }
            }
        }
    }
}
