using NmrAssign.Matching;

namespace NmrAssign.Methods.Garant;

/// <summary>
/// Builds one consistent assignment from parents, and then mends its poorest atoms. The paper leaves the order of the peaks
/// open: here mapping spreads from the atoms already assigned, so that a parent's spin systems are inherited whole.
/// </summary>
internal sealed class LocalOptimization
{
    private const double EquivalentBase = 0.5;
    private const double MutationBase = 0.3;
    private const double DegenerateShare = 1.0 / 3;
    private const double AllowedDeviations = 3;
    private const int EquivalentTries = 60;

    /// <summary>After so many new atoms, another parent is asked first.</summary>
    private const int AtomsPerParent = 15;
    private const int AtomsPerMend = 4;

    private readonly GarantProblem garant;
    private readonly MatchingProblem problem;
    private readonly PeakMapping[] parents;
    private readonly Random random;
    private readonly double equivalentChance;
    private readonly double mutationChance;
    private readonly int[] found;
    private readonly double[] distances;
    private readonly double[] position = new double[8];
    private readonly Stack<int> closed = new();
    private readonly List<int> open = [];
    private readonly List<(int Peak, int Point)> undo = [];
    private readonly int[] tried;
    private int sweep;
    private int lead;

    public LocalOptimization(GarantProblem garant, PeakMapping[] parents, double temperature, Random random)
    {
        (this.garant, problem, this.parents, this.random) = (garant, garant.Matching, parents, random);
        double Chance(double chance) => parents.Length == 0 ? 1 : temperature > 0 ? Math.Pow(chance, 1 / temperature) : 0;
        (equivalentChance, mutationChance) = (Chance(EquivalentBase), Chance(MutationBase));
        (found, distances, tried) = (new int[problem.MostPoints], new double[problem.MostPoints], new int[problem.Expected.Length]);
        Mapping = new PeakMapping(problem, garant.Pinned);
    }

    public PeakMapping Mapping { get; }

    /// <summary>Tries to map every expected peak.</summary>
    public LocalOptimization MapAll()
    {
        sweep++;
        var order = Collections.Make(tried.Length, peak => peak);
        for (var k = order.Length - 1; k >= 0; k--)
        {
            var pick = random.Next(k + 1);
            (order[pick], order[k]) = (order[k], order[pick]);
            if (Mapping.Points[order[k]] < 0 && tried[order[k]] != sweep)
            {
                lead = random.Next(GarantSettings.Parents);
                Spread(order[k], AtomsPerParent);
            }
        }

        return this;
    }

    /// <summary>Frees each of the atoms with the lowest local scores, maps its peaks anew, and keeps the change if it scores better.</summary>
    public LocalOptimization MendPoorAtoms()
    {
        var atoms = garant.FreeAtoms;
        var scores = Collections.Make(atoms.Length, k => LocalScore(atoms[k]) / garant.Weights[atoms[k]]);
        foreach (var k in Enumerable.Range(0, atoms.Length).OrderBy(k => scores[k]).Take((int)(GarantSettings.PoorShare * atoms.Length)))
        {
            Mend(atoms[k]);
        }

        return this;
    }

    private void Mend(int atom)
    {
        // A heavy atom cannot move without its protons, nor they without it, unless they are nearly degenerate.
        var freed = random.Next(2) == 0 ? [atom] : garant.Groups[atom];
        var before = freed.Sum(LocalScore);
        undo.Clear();
        foreach (var peak in freed.SelectMany(one => problem.PeaksOf[one]))
        {
            Map(peak, -1);
        }

        sweep++;
        lead = random.Next(GarantSettings.Parents);
        var peaks = problem.PeaksOf[atom];
        for (int k = 0, first = random.Next(peaks.Length); k < peaks.Length && double.IsNaN(Mapping.Shifts[atom]); k++)
        {
            Spread(peaks[(first + k) % peaks.Length], AtomsPerMend);
        }

        if (freed.Sum(LocalScore) < before)
        {
            for (var k = undo.Count - 1; k >= 0; k--)
            {
                Mapping.Map(undo[k].Peak, undo[k].Point);
            }
        }
    }

    /// <summary>The terms of equation 5 that involve the atom, each over the number of expected peaks on its observed one.</summary>
    private double LocalScore(int atom)
    {
        var score = double.IsNaN(Mapping.Shifts[atom]) ? 0 : garant.Information.OfShift(atom, Mapping.Shifts[atom]);
        foreach (var peak in problem.PeaksOf[atom])
        {
            if (Mapping.Points[peak] is var point and >= 0)
            {
                score += garant.Information.OfPeak(peak, point, Mapping.Shifts) / Mapping.Claims[problem.Expected[peak].List.PeakOf[point]];
            }
        }

        return score;
    }

    private void Map(int peak, int point)
    {
        undo.Add((peak, Mapping.Points[peak]));
        Mapping.Map(peak, point);
    }

    /// <summary>Maps a peak, then those whose atoms are all assigned, then ones that bring new atoms, up to so many atoms.</summary>
    private void Spread(int start, int newAtoms)
    {
        open.Clear();
        open.Add(start);
        while (closed.Count > 0 || (open.Count > 0 && newAtoms > 0))
        {
            var peak = closed.Count > 0 ? closed.Pop() : TakeOpen();
            if (Mapping.Points[peak] >= 0 || tried[peak] == sweep)
            {
                continue;
            }

            var (atoms, known) = (problem.Expected[peak].Atoms, Known(peak));
            var point = Choose(peak, known);
            tried[peak] = known == (1 << atoms.Length) - 1 ? sweep : 0;
            if (point < 0)
            {
                continue;
            }

            Map(peak, point);
            for (var axis = 0; axis < atoms.Length; axis++)
            {
                if (((known >> axis) & 1) == 0)
                {
                    newAtoms--;
                    Enqueue(atoms[axis]);
                }
            }
        }
    }

    private void Enqueue(int atom)
    {
        foreach (var next in problem.PeaksOf[atom])
        {
            var unknown = 0;
            foreach (var other in problem.Expected[next].Atoms)
            {
                unknown += double.IsNaN(Mapping.Shifts[other]) ? 1 : 0;
            }

            if (unknown == 0)
            {
                closed.Push(next);
            }
            else
            {
                open.Add(next);
            }
        }
    }

    /// <summary>The likelier of two random ones.</summary>
    private int TakeOpen()
    {
        var (first, second) = (random.Next(open.Count), random.Next(open.Count));
        var k = problem.Expected[open[first]].Probability >= problem.Expected[open[second]].Probability ? first : second;
        var peak = open[k];
        open[k] = open[open.Count - 1];
        open.RemoveAt(open.Count - 1);
        return peak;
    }

    private int Known(int peak)
    {
        var (atoms, known) = (problem.Expected[peak].Atoms, 0);
        for (var axis = 0; axis < atoms.Length; axis++)
        {
            position[axis] = Mapping.Shifts[atoms[axis]];
            known |= double.IsNaN(position[axis]) ? 0 : 1 << axis;
        }

        return known;
    }

    /// <summary>A parent's peak; else an equivalent peak's; else any in range. Unused peaks come first at each level.</summary>
    private int Choose(int peak, int known)
    {
        var (list, atoms, probability, _) = problem.Expected[peak];
        var used = -1;
        bool Takes(int point)
        {
            if (point < 0 || !IsInRange(list, atoms, point) || !problem.Expected[peak].Allows(point))
            {
                return false;
            }

            used = used < 0 ? point : used;
            return Mapping.Claims[list.PeakOf[point]] == 0;
        }

        if (known == (1 << atoms.Length) - 1)
        {
            // No shift is open, so there is nothing to inherit or to mutate.
            for (int k = 0, near = list.Find(known, position, found, distances); k < near; k++)
            {
                if (Takes(found[k]))
                {
                    return found[k];
                }
            }

            return used >= 0 && random.NextDouble() < DegenerateShare * probability ? used : -1;
        }

        for (var k = 0; k < parents.Length; k++)
        {
            if (parents[(lead + k) % parents.Length].Points[peak] is var point && Takes(point))
            {
                return point;
            }
        }

        var equivalents = garant.Equivalents[peak];
        for (var k = parents.Length > 0 && random.NextDouble() < equivalentChance ? EquivalentTries : 0; k > 0; k--)
        {
            if (parents[random.Next(parents.Length)].Points[equivalents[random.Next(equivalents.Length)]] is var point && Takes(point))
            {
                return point;
            }
        }

        var count = random.NextDouble() >= mutationChance ? 0 : known == 0 ? EquivalentTries : list.Find(known, position, found, distances);
        for (int k = 0, first = random.Next(Math.Max(1, count)); k < count && list.PeakOf.Length > 0; k++)
        {
            if ((known == 0 ? random.Next(list.PeakOf.Length) : found[(first + k) % count]) is var point && Takes(point))
            {
                return point;
            }
        }

        return used >= 0 && random.NextDouble() < DegenerateShare * probability ? used : -1;
    }

    /// <summary>Close to the shift of an assigned atom; about the statistical expectation for the others.</summary>
    private bool IsInRange(ObservedList list, int[] atoms, int point)
    {
        for (var axis = 0; axis < atoms.Length; axis++)
        {
            var (atom, shift) = (atoms[axis], list.At(point, axis));
            var first = atoms[0] == atom ? 0 : Array.IndexOf(atoms, atom);
            var centre = !double.IsNaN(position[axis]) ? position[axis] : first < axis ? list.At(point, first) : double.NaN;
            if (double.IsNaN(centre)
                ? Math.Abs(shift - problem.Priors[atom]!.Centre) > AllowedDeviations * garant.Information.Deviation(atom)
                : Math.Abs(shift - centre) > GarantSettings.Gate * list.Scatter[axis])
            {
                return false;
            }
        }

        return true;
    }
}
