using NmrAssign.Matching;

namespace NmrAssign.Methods.AllAtom;

/// <summary>Finds the shifts at which most of an atom's expected peaks would be found, by letting the peaks vote.</summary>
internal sealed class ShiftProposer(ShiftModel model, ShiftState state, Random random)
{
    private const int Bins = 1024;
    private const int Spread = 2;
    private const double FurthestDeviation = 9;

    private readonly Expectation[] expected = model.Problem.Expected;
    private readonly double[] position = new double[8];
    private readonly int[] found = new int[model.Problem.MostPoints];
    private readonly double[] distances = new double[model.Problem.MostPoints];
    private readonly (double Votes, double Weight, double Moment, int Voter)[] bins = new (double, double, double, int)[Bins];
    private readonly List<int> touched = [];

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

        foreach (var bin in touched)
        {
            ref var cell = ref bins[bin];
            cell.Moment /= cell.Weight;
            var isSummit = cell.Votes >= bins[bin - 1].Votes && cell.Votes >= bins[bin + 1].Votes;
            cell.Weight = isSummit ? cell.Votes + model.Prior(atom, cell.Moment, state.Shifts) + (noise > 0 ? noise * Gumbel(random) : 0)
                : double.NegativeInfinity;
        }

        var count = 0;
        for (; count < wanted; count++)
        {
            var best = -1;
            foreach (var bin in touched)
            {
                best = bins[bin].Weight > (best < 0 ? double.NegativeInfinity : bins[best].Weight) ? bin : best;
            }

            if (best < 0)
            {
                break;
            }

            shifts[count] = bins[best].Moment;
            for (var near = best - Spread; near <= best + Spread; near++)
            {
                bins[near].Weight = bins[near].Voter == 0 ? 0 : double.NegativeInfinity;
            }
        }

        foreach (var bin in touched)
        {
            bins[bin] = default;
        }

        touched.Clear();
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
            var score = state.Worth(list.PeakOf[point]) + (1.5 * Gumbel(random)) - (known == 0 ? 0 : ShiftState.Misfit(distances[k]));
            for (var axis = 0; axis < atoms.Length; axis++)
            {
                var first = Array.IndexOf(atoms, atoms[axis]);
                score += ((known >> axis) & 1) != 0 ? 0
                    : first == axis ? model.Prior(atoms[axis], list.At(point, axis), state.Shifts)
                    : Math.Abs(list.At(point, axis) - list.At(point, first)) < 3 * list.Scatter[axis] ? 0 : double.NegativeInfinity;
            }

            (best, highest) = score > highest ? (point, score) : (best, highest);
        }

        return best;
    }

    /// <summary>Puts the peak's known shifts into <see cref="position"/> and returns their axes as a mask.</summary>
    private int Known(int peak, out int open)
    {
        var (atoms, known) = (expected[peak].Atoms, 0);
        open = -1;
        for (var axis = 0; axis < atoms.Length; axis++)
        {
            position[axis] = state.Shifts[atoms[axis]];
            (known, open) = double.IsNaN(position[axis]) ? (known, open < 0 ? axis : open) : (known | (1 << axis), open);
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

        var rescue = model.Seen[peak] - model.Missed[peak];
        for (int k = 0, count = list.Find(known, position, found, distances); k < count; k++)
        {
            var shift = list.At(found[k], open);
            var place = ((shift - centre) / width) + (Bins / 2);
            var weight = rescue + state.Worth(list.PeakOf[found[k]]) - ShiftState.Misfit(distances[k]);
            if (weight <= 0 || place < 3 * Spread || place >= Bins - (3 * Spread) || Math.Abs(model.Deviation(atom, shift)) > FurthestDeviation
                || Math.Abs(list.At(found[k], last) - shift) > 3 * width)
            {
                continue;
            }

            for (var bin = (int)(place + 0.5) - Spread; bin <= (int)(place + 0.5) + Spread; bin++)
            {
                ref var cell = ref bins[bin];
                var vote = weight - ((bin - place) * (bin - place) / 2);
                if (vote > 0 && cell.Voter != peak + 1)
                {
                    if (cell.Voter == 0)
                    {
                        touched.Add(bin);
                    }

                    cell = (cell.Votes + vote, cell.Weight + vote, cell.Moment + (vote * shift), peak + 1);
                }
            }
        }
    }
}
