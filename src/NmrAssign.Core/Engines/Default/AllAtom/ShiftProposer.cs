using NmrAssign.ExpectedPeaks;
using static NmrAssign.Engines.Default.AllAtom.AllAtomTuning;

namespace NmrAssign.Engines.Default.AllAtom;

/// <summary>Finds the shifts at which most of an atom's expected peaks would be found, by letting them vote.</summary>
internal sealed class ShiftProposer(ShiftModel model, ShiftState state, Random random)
{
    private readonly Expectation[] expected = model.Problem.Expected;
    private readonly ShiftHistogram histogram = new();
    private readonly List<ShiftCandidate> candidates = [];

    // Buffers for looking up peaks.
    private readonly double[] position = new double[ObservedList.MostDimensions];
    private readonly int[] found = new int[model.Problem.MostPoints];
    private readonly double[] distances = new double[model.Problem.MostPoints];

    /// <summary>Fills <paramref name="shifts"/> with distinct candidates, best first.</summary>
    /// <param name="noise">The scale of the Gumbel noise on their scores.</param>
    /// <param name="lag">How far a candidate's score may lie below the best one's.</param>
    /// <returns>Their number, at most <paramref name="wanted"/>.</returns>
    public int Propose(int atom, double noise, double[] shifts, int wanted, double lag = double.PositiveInfinity)
    {
        foreach (var peak in model.Problem.PeaksOf[atom])
        {
            if (state.Unknowns[peak] == 1)
            {
                Vote(atom, peak);
            }
        }

        ScoreCandidates(atom, noise);
        var tolerance = Proposals.Spread * model.Resolution[atom];
        var least = double.NegativeInfinity;
        for (var count = 0; count < wanted; count++)
        {
            var next = BestCandidateApartFrom(shifts, count, tolerance);
            if (next.Score <= least)
            {
                return count;
            }

            shifts[count] = next.Shift;
            least = Math.Max(least, next.Score - lag);
        }

        return wanted;
    }

    /// <summary>Proposes without noise, and adds the shift of the atom's partner if that has one.</summary>
    public int ProposeWithPartner(int atom, double[] shifts, int wanted)
    {
        var count = Propose(atom, noise: 0, shifts, wanted);
        var partner = model.Partners[atom];
        if (partner < 0 || !state.Has(partner))
        {
            return count;
        }

        shifts[count] = state.Shifts[partner];
        return count + 1;
    }

    /// <summary>Picks a point for an expected peak whose open atoms have no other evidence, or -1.</summary>
    public int ProposePoint(int peak)
    {
        var list = expected[peak].List;
        var known = LoadPosition(peak);
        var isBlind = known == 0;
        var count = isBlind
            ? Math.Min(Growth.BlindSeedTries, list.PeakOf.Length)
            : list.Find(known, position, found, distances);
        var best = -1;
        var highest = double.NegativeInfinity;
        for (var k = 0; k < count; k++)
        {
            var point = isBlind ? random.Next(list.PeakOf.Length) : found[k];
            if (IsFarFetched(expected[peak], point))
            {
                continue;
            }

            var misfit = isBlind ? 0 : ShiftModel.Misfit(distances[k]);
            var score = state.Worth(list.PeakOf[point]) + (Growth.SeedNoise * Gumbel.Draw(random)) - misfit;
            for (var axis = 0; axis < list.Dimensions; axis++)
            {
                if (double.IsNaN(position[axis]))
                {
                    score += OpenAxisScore(expected[peak], point, axis);
                }
            }

            if (score > highest)
            {
                best = point;
                highest = score;
            }
        }

        return best;
    }

    private static bool IsAmong(double[] shifts, int count, double shift, double tolerance)
    {
        for (var k = 0; k < count; k++)
        {
            if (Math.Abs(shifts[k] - shift) <= tolerance)
            {
                return true;
            }
        }

        return false;
    }

    private bool IsFarFetched(Expectation peak, int point)
    {
        for (var axis = 0; axis < peak.Atoms.Length; axis++)
        {
            var isOpen = double.IsNaN(position[axis]);
            if (isOpen && Math.Abs(model.Deviation(peak.Atoms[axis], peak.List.At(point, axis))) > Growth.FurthestSeed)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>An atom's prior counts on its first axis. On a second, the point must lie on the diagonal.</summary>
    private double OpenAxisScore(Expectation peak, int point, int axis)
    {
        var atom = peak.Atoms[axis];
        var shift = peak.List.At(point, axis);
        var firstAxis = Array.IndexOf(peak.Atoms, atom);
        if (firstAxis == axis)
        {
            return model.Prior(atom, shift, state.Shifts);
        }

        var offDiagonal = Math.Abs(shift - peak.List.At(point, firstAxis));
        return offDiagonal < Proposals.DiagonalReach * peak.List.Scatter[axis] ? 0 : double.NegativeInfinity;
    }

    /// <summary>Puts the peak's shifts into <see cref="position"/>, and returns the known axes as a mask.</summary>
    private int LoadPosition(int peak)
    {
        var atoms = expected[peak].Atoms;
        var known = 0;
        for (var axis = 0; axis < atoms.Length; axis++)
        {
            position[axis] = state.Shifts[atoms[axis]];
            if (!double.IsNaN(position[axis]))
            {
                known |= 1 << axis;
            }
        }

        return known;
    }

    /// <summary>Lets a peak that lacks only this atom vote for each point that fits its other shifts.</summary>
    private void Vote(int atom, int peak)
    {
        var known = LoadPosition(peak);
        if (known == 0)
        {
            return;
        }

        // The two axes differ only for a diagonal peak.
        var (firstAxis, lastAxis) = expected[peak].AxesOf(atom);
        var list = expected[peak].List;
        var coordinates = list.Coordinates;
        var dimensions = list.Dimensions;
        var peakOf = list.PeakOf;
        var prior = model.Problem.Priors[atom]!;
        var centre = prior.Centre;
        var binsPerPpm = 1 / model.Resolution[atom];
        var furthest = Math.Min(ShiftHistogram.Reach, Proposals.FurthestDeviation * prior.Scale * binsPerPpm);
        var diagonalReach = Proposals.DiagonalReach * model.Resolution[atom];
        var gainIfFound = model.Seen[peak] - model.Missed[peak];
        var count = list.Find(known, position, found, distances);
        histogram.NextVoter();
        for (var k = 0; k < count; k++)
        {
            var point = found[k];
            var shift = coordinates[(point * dimensions) + firstAxis];
            var fromCentre = (shift - centre) * binsPerPpm;
            var offDiagonal = Math.Abs(coordinates[(point * dimensions) + lastAxis] - shift);
            if (Math.Abs(fromCentre) < furthest && offDiagonal <= diagonalReach)
            {
                var weight = gainIfFound + state.Worth(peakOf[point]) - ShiftModel.Misfit(distances[k]);
                histogram.Add((float)fromCentre + ShiftHistogram.Middle, (float)(weight > 0 ? weight : 0));
            }
        }
    }

    /// <summary>Takes the candidates from the histogram, and adds the prior and the noise to their votes.</summary>
    private void ScoreCandidates(int atom, double noise)
    {
        histogram.TakeMaxima(candidates, Proposals.HopelessLag + (Proposals.HopelessLagPerNoise * noise));
        var centre = model.Problem.Priors[atom]!.Centre;
        for (var k = 0; k < candidates.Count; k++)
        {
            var (place, votes) = candidates[k];
            var shift = centre + ((place - ShiftHistogram.Middle) * model.Resolution[atom]);
            var perturbation = noise > 0 ? noise * Gumbel.Draw(random) : 0;
            candidates[k] = new ShiftCandidate(shift, votes + model.Prior(atom, shift, state.Shifts) + perturbation);
        }
    }

    /// <summary>The best candidate that is not among the first <paramref name="count"/> shifts.</summary>
    private ShiftCandidate BestCandidateApartFrom(double[] shifts, int count, double tolerance)
    {
        var best = new ShiftCandidate(double.NaN, double.NegativeInfinity);
        foreach (var candidate in candidates)
        {
            if (candidate.Score > best.Score && !IsAmong(shifts, count, candidate.Shift, tolerance))
            {
                best = candidate;
            }
        }

        return best;
    }
}
