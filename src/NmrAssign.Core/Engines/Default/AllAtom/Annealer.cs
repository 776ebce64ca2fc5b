using NmrAssign.Proteins;

namespace NmrAssign.Engines.Default.AllAtom;

/// <summary>One independent search: simulated annealing whose moves clear some units and grow them again, or swap them.</summary>
internal sealed class Annealer
{
    private const double FirstTemperature = 10;
    private const double LastTemperature = 1;

    /// <summary>A solution that is nearly right starts here.</summary>
    public const double WarmTemperature = 4;

    // The mix of moves.
    private const double SwapShare = 0.3;
    private const double InnerSwapShare = 0.05;
    private const double WholeResidueShare = 0.25;
    private const double TakeoverShare = 0.5;
    private const double Envy = 0.9;
    private const double NoisePerDegree = 0.25;
    private const double QuietNoise = 0.5;

    /// <summary>A unit is driven out when a move takes over this share of its peaks.</summary>
    private const double LostShare = 0.35;

    private readonly ShiftModel model;
    private readonly Random random;
    private readonly UnitGrower grower;
    private readonly int[] free;
    private readonly int[][] residues;
    private readonly int[][] kindred;
    private readonly int[] losses;
    private readonly List<int> chosen = [];
    private readonly List<int> victims = [];
    private readonly List<(int Atom, double Shift)> swapped = [];

    public Annealer(ShiftModel model, Random random, double[]? start = null)
    {
        (this.model, this.random) = (model, random);
        State = new ShiftState(model);
        grower = new UnitGrower(model, State, random);
        losses = new int[model.Units.Length];
        free = [.. Enumerable.Range(0, model.Units.Length).Where(unit => model.Units[unit].Atoms.Any(model.IsFree))];
        var letters = model.Problem.Molecule.Sequence.Letters;
        var byResidue = free.ToLookup(unit => model.Units[unit].Heavy.Position);
        residues = Collections.Make(letters.Length + 1, position => byResidue[position].ToArray());
        kindred =
        [
            .. letters.Select(type =>
                Enumerable.Range(0, letters.Length).Where(other => letters[other] == type).ToArray()
            ),
        ];
        foreach (var atom in model.Units.SelectMany(unit => unit.Atoms))
        {
            State.Set(atom, model.IsFree(atom) ? start?[atom] ?? double.NaN : model.Fixed[atom]);
        }
    }

    public ShiftState State { get; }

    public int FreeUnits => free.Length;

    public Annealer Run(int moves, RunContext run, double first = FirstTemperature)
    {
        for (
            var move = 0;
            move < moves && free.Length > 0 && (move % 64 != 0 || move < 2 * free.Length || !run.OutOfTime());
            move++
        )
        {
            run.Cancellation.ThrowIfCancellationRequested();
            var temperature = first * Math.Pow(LastTemperature / first, move / (double)moves);
            State.Commit();
            var before = State.Mark;
            Move(Worst(), temperature);
            if (State.Score - before.Score < temperature * Math.Log(1 - random.NextDouble()))
            {
                State.Undo(before);
            }
        }

        return this;
    }

    /// <summary>For each atom, how much its shift beats the next best, the others staying as they are.</summary>
    public double[] Margins() =>
        Collections.Make(State.Shifts.Length, atom => State.Has(atom) ? grower.Margin(atom) : 0);

    /// <summary>The worst fitting of a few random units.</summary>
    private int Worst()
    {
        var (worst, lowest) = (0, double.MaxValue);
        for (var draw = random.Next(4); draw >= 0; draw--)
        {
            var unit = free[random.Next(free.Length)];
            double wanted = 0,
                got = 0;
            foreach (var peak in model.Units[unit].Peaks)
            {
                var expected = model.Problem.Expected[peak];
                wanted += expected.Probability;
                got +=
                    State.Matches[peak] < 0
                        ? 0
                        : expected.Probability / State.Claims[expected.List.PeakOf[State.Matches[peak]]];
            }

            (worst, lowest) = got / wanted < lowest ? (unit, got / wanted) : (worst, lowest);
        }

        return worst;
    }

    private void Move(int unit, double temperature)
    {
        var heavy = model.Units[unit].Heavy;
        var kind = random.NextDouble();
        chosen.Clear();
        if (kind < SwapShare)
        {
            Swap(unit, kind < InnerSwapShare);
            return;
        }

        // One unit, the side chain from it outwards, the whole side chain, or the whole residue.
        var (whole, wider) = (random.NextDouble() < WholeResidueShare, random.NextDouble() >= 0.6);
        foreach (var other in residues[heavy.Position])
        {
            if (
                other == unit
                || (
                    whole
                        ? other != residues[heavy.Position][0] || wider
                        : wider && (other > unit || random.NextDouble() < 0.3)
                )
            )
            {
                chosen.Add(other);
            }
        }

        if (whole && residues[heavy.Position + 1].Length > 0 && random.NextDouble() < 0.25)
        {
            chosen.Add(residues[heavy.Position + 1][0]);
        }

        var lone =
            chosen.Count == 1 && random.NextDouble() < 0.3
                ? model.Units[unit].Atoms[random.Next(model.Units[unit].Atoms.Length)]
                : -1;
        Clear(chosen, lone);
        State.Envy = random.NextDouble() < TakeoverShare ? Envy : 0;
        grower.Grow(chosen, NoisePerDegree * temperature);
        if (State.Envy > 0)
        {
            State.Envy = 0;
            FindVictims();
            Clear(victims);
            grower.Grow(victims, QuietNoise);
        }
    }

    private void Clear(List<int> units, int only = -1)
    {
        foreach (var unit in units)
        {
            foreach (var atom in model.Units[unit].Atoms)
            {
                if (model.IsFree(atom) && (only < 0 || atom == only))
                {
                    State.Set(atom, double.NaN);
                }
            }
        }
    }

    /// <summary>Finds the units outside the move that now share many of their peaks with it.</summary>
    private void FindVictims()
    {
        victims.Clear();
        foreach (var unit in chosen)
        {
            foreach (var peak in model.Units[unit].Peaks)
            {
                var expected = model.Problem.Expected[peak];
                var owner = State.Matches[peak] < 0 ? -1 : State.Owner(expected.List.PeakOf[State.Matches[peak]]);
                for (var axis = 0; owner >= 0 && owner != peak && axis < expected.Atoms.Length; axis++)
                {
                    var (mine, theirs) = (expected.Atoms[axis], model.Problem.Expected[owner].Atoms[axis]);
                    if (
                        model.UnitOf[mine] == unit
                        && model.IsFree(theirs)
                        && !chosen.Contains(model.UnitOf[theirs])
                        && losses[model.UnitOf[theirs]]++ == 0
                    )
                    {
                        victims.Add(model.UnitOf[theirs]);
                    }
                }
            }
        }

        for (var k = victims.Count - 1; k >= 0; k--)
        {
            var (unit, held) = (victims[k], 0);
            foreach (var peak in model.Units[unit].Peaks)
            {
                held += State.Matches[peak] < 0 ? 0 : 1;
            }

            if (losses[unit] < LostShare * held)
            {
                victims.RemoveAt(k);
            }

            losses[unit] = 0;
        }
    }

    /// <summary>Swaps two units of one residue, or the like-named atoms of two stretches, and grows what has no counterpart.</summary>
    private void Swap(int unit, bool withinResidue)
    {
        var position = model.Units[unit].Heavy.Position;
        swapped.Clear();
        if (withinResidue)
        {
            Exchange(unit, residues[position][random.Next(residues[position].Length)]);
        }
        else
        {
            var other =
                random.NextDouble() < 0.85
                    ? kindred[position][random.Next(kindred[position].Length)]
                    : random.Next(kindred.Length);
            var (length, step, amides) = (
                random.NextDouble() < 0.75 ? 1 : 2 + random.Next(3),
                random.Next(2) * 2 - 1,
                random.Next(4)
            );
            for (var k = 0; k < length && Math.Abs(other - position) >= length; k++)
            {
                SwapResidues(
                    position + (k * step),
                    other + (k * step),
                    ownAmide: length > 1 || amides >= 2,
                    nextAmide: length == 1 && amides == 3
                );
            }
        }

        swapped.ForEach(item => State.Set(item.Atom, double.NaN));
        swapped.ForEach(item => State.Set(item.Atom, item.Shift));
        Clear(chosen);
        grower.Grow(chosen, QuietNoise);
    }

    private void SwapResidues(int first, int second, bool ownAmide, bool nextAmide)
    {
        if (Math.Min(first, second) < 0 || Math.Max(first, second) >= kindred.Length)
        {
            return;
        }

        foreach (var (here, there) in new[] { (first, second), (second, first) })
        {
            foreach (var unit in residues[here])
            {
                var name = model.Units[unit].Heavy.Name;
                var twin = Named(there, name);
                if (twin < 0 && name != "N")
                {
                    chosen.Add(unit);
                }
                else if (twin >= 0 && here == first && (name != "N" || ownAmide))
                {
                    Exchange(unit, twin);
                }
            }
        }

        if (
            nextAmide
            && Math.Abs(first - second) > 1
            && Named(first + 1, "N") is var mine and >= 0
            && Named(second + 1, "N") is var theirs and >= 0
        )
        {
            Exchange(mine, theirs);
        }
    }

    private int Named(int position, string name)
    {
        foreach (var unit in residues[position])
        {
            if (model.Units[unit].Heavy.Name == name)
            {
                return unit;
            }
        }

        return -1;
    }

    private void Exchange(int first, int second)
    {
        var (mine, theirs) = (model.Units[first].Atoms, model.Units[second].Atoms);
        IReadOnlyList<Atom> atoms = model.Problem.Molecule.Atoms;
        for (var k = 0; k < Math.Min(mine.Length, theirs.Length); k++)
        {
            // A unit swapped with itself swaps its two protons.
            var (one, other) = (mine[k], theirs[first == second && k == mine.Length - 2 ? k + 1 : k]);
            if (one != other && model.IsFree(one) && model.IsFree(other) && atoms[one].Element == atoms[other].Element)
            {
                swapped.Add((one, State.Shifts[other]));
                swapped.Add((other, State.Shifts[one]));
            }
        }
    }
}
