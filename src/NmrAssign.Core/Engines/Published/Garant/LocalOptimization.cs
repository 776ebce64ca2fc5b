using NmrAssign.ExpectedPeaks;

namespace NmrAssign.Engines.Published.Garant;

/// <summary>
/// Builds one consistent assignment from parents, and then mends its poorest atoms. The paper leaves the order of the peaks
/// open: here mapping spreads from the atoms already assigned, so that a parent's spin systems are inherited whole.
/// </summary>
internal sealed class LocalOptimization
{
    private const double AllowedDeviations = 3;
    private const int EquivalentTries = 60;

    /// <summary>After so many new atoms, another parent is asked first.</summary>
    private const int AtomsPerParent = 15;
    private const int AtomsPerMend = 4;

    private readonly GarantProblem garant;
    private readonly MatchingProblem problem;
    private readonly PeakMapping[] parents;
    private readonly int[]? leads;
    private readonly Random random;
    private readonly double equivalentChance;
    private readonly double mutationChance;
    private readonly int[] found;
    private readonly double[] distances;
    private readonly double[] position = new double[8];
    private readonly Stack<int> closed = new();
    private readonly List<int> open = [];
    private readonly int[] tried;
    private int sweep;
    private int lead;

    /// <param name="leads">For each position, the parent to ask first; null for a random one.</param>
    public LocalOptimization(
        GarantProblem garant,
        PeakMapping mapping,
        PeakMapping[] parents,
        int[]? leads,
        double temperature,
        Random random
    )
    {
        (this.garant, problem, Mapping, this.parents, this.leads, this.random) = (
            garant,
            garant.Matching,
            mapping,
            parents,
            leads,
            random
        );
        (equivalentChance, mutationChance) = parents.Length == 0 ? (1, 1) : GarantSettings.Chances(temperature);
        (found, distances, tried) = (
            new int[problem.MostPoints],
            new double[problem.MostPoints],
            new int[problem.Expected.Length]
        );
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
                lead = leads?[garant.Positions[order[k]][0]] ?? random.Next(GarantSettings.Parents);
                Spread(order[k], AtomsPerParent);
            }
        }

        return this;
    }

    /// <summary>Frees each of the atoms with the lowest local scores, maps its peaks anew, and keeps the change if it scores better.</summary>
    public LocalOptimization MendPoorAtoms()
    {
        Array.ForEach(Mapping.PoorAtoms(garant.OtherAtoms, problem.PeaksOf), Mend);
        return this;
    }

    private void Mend(int atom)
    {
        // A heavy atom cannot move without its protons, nor they without it, unless they are nearly degenerate.
        var freed = random.Next(2) == 0 ? [atom] : garant.Groups[atom];
        var before = freed.Sum(LocalScore);
        Mapping.Reset(freed.SelectMany(one => problem.PeaksOf[one]));
        sweep++;
        lead = random.Next(GarantSettings.Parents);
        var peaks = problem.PeaksOf[atom];
        for (int k = 0, first = random.Next(peaks.Length); k < peaks.Length && double.IsNaN(Mapping.Shifts[atom]); k++)
        {
            Spread(peaks[(first + k) % peaks.Length], AtomsPerMend);
        }

        Mapping.Settle(keep: freed.Sum(LocalScore) >= before);
    }

    private double LocalScore(int atom) => Mapping.LocalScore(atom, problem.PeaksOf[atom]);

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

            var atoms = problem.Expected[peak].Atoms;
            var known = Mapping.Known(atoms, position);
            var point = Choose(peak, known);
            tried[peak] = known == (1 << atoms.Length) - 1 ? sweep : 0;
            if (point < 0)
            {
                continue;
            }

            Mapping.Map(peak, point);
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
            if (Mapping.Unknowns[next] == 0)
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
        var k =
            problem.Expected[open[first]].Probability >= problem.Expected[open[second]].Probability ? first : second;
        var peak = open[k];
        open[k] = open[open.Count - 1];
        open.RemoveAt(open.Count - 1);
        return peak;
    }

    /// <summary>A parent's peak; else an equivalent peak's; else any in range. Unused peaks come first at each level.</summary>
    private int Choose(int peak, int known)
    {
        var (list, atoms, probability, _) = problem.Expected[peak];
        var used = -1;
        bool Takes(int point)
        {
            if (
                point < 0
                || double.IsNaN(garant.Information.Misfit(problem.Expected[peak], point, position, AllowedDeviations))
            )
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

            return used >= 0 && random.NextDouble() < GarantSettings.DegenerateShare * probability ? used : -1;
        }

        for (int k = 0, last = -1; k < parents.Length; k++)
        {
            if (parents[(lead + k) % parents.Length].Points[peak] is var point && point != last && Takes(last = point))
            {
                return point;
            }
        }

        var equivalents = garant.Equivalents[peak];
        for (var k = parents.Length > 0 && random.NextDouble() < equivalentChance ? EquivalentTries : 0; k > 0; k--)
        {
            if (
                parents[random.Next(parents.Length)].Points[equivalents[random.Next(equivalents.Length)]] is var point
                && Takes(point)
            )
            {
                return point;
            }
        }

        var count =
            random.NextDouble() >= mutationChance ? 0
            : known == 0 ? EquivalentTries
            : list.Find(known, position, found, distances);
        for (int k = 0, first = random.Next(Math.Max(1, count)); k < count && list.PeakOf.Length > 0; k++)
        {
            if (
                (known == 0 ? random.Next(list.PeakOf.Length) : found[(first + k) % count]) is var point
                && Takes(point)
            )
            {
                return point;
            }
        }

        return used >= 0 && random.NextDouble() < GarantSettings.DegenerateShare * probability ? used : -1;
    }
}
