using static NmrAssign.Engines.Default.AllAtom.AllAtomTuning;

namespace NmrAssign.Engines.Default.AllAtom;

/// <summary>Simulated annealing, whose moves clear some units and grow them again, or swap them.</summary>
internal sealed class Annealer
{
    private const int MovesPerClockReading = 64;

    private readonly ShiftModel model;
    private readonly Random random;

    /// <summary>The units with an atom that is not fixed.</summary>
    private readonly int[] freeUnits;
    private readonly RegrowMove regrow;
    private readonly SwapMove swap;

    /// <param name="start">For each atom, a shift to start from, or NaN.</param>
    public Annealer(ShiftModel model, Random random, double[] start)
    {
        this.model = model;
        this.random = random;
        State = new ShiftState(model);
        foreach (var atom in model.Units.SelectMany(unit => unit.Atoms))
        {
            State.Set(atom, model.IsFree(atom) ? start[atom] : model.Fixed[atom]);
        }

        freeUnits =
        [
            .. Enumerable.Range(0, model.Units.Length).Where(unit => model.Units[unit].Atoms.Any(model.IsFree)),
        ];

        // One more position than there are residues, so that a move can always look at the next.
        var byPosition = freeUnits.ToLookup(unit => model.Units[unit].Heavy.Position);
        var positions = model.Problem.Molecule.Sequence.Length + 1;
        var freeUnitsAt = Collections.Make(positions, position => byPosition[position].ToArray());
        var grower = new UnitGrower(model, State, random);
        regrow = new RegrowMove(model, State, grower, freeUnitsAt, random);
        swap = new SwapMove(model, State, grower, freeUnitsAt, random);
    }

    public ShiftState State { get; }

    public int FreeUnitCount => freeUnits.Length;

    /// <summary>Cools geometrically, and accepts moves by the Metropolis criterion.</summary>
    public void Run(int moves, double firstTemperature, RunContext run)
    {
        if (freeUnits.Length == 0)
        {
            return;
        }

        var cooling = Annealing.LastTemperature / firstTemperature;
        for (var move = 0; move < moves && !MustStop(move, run); move++)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            var temperature = firstTemperature * Math.Pow(cooling, move / (double)moves);
            State.Commit();
            var before = State.Checkpoint;
            Move(PoorlyFittingUnit(), temperature);
            var leastAcceptedChange = temperature * Math.Log(1 - random.NextDouble());
            if (State.Score - before.Score < leastAcceptedChange)
            {
                State.Undo(before);
            }
        }
    }

    public Solution ToSolution()
    {
        var score = State.Score;
        var margins = new ShiftMargins(model, State, new ShiftProposer(model, State, random));
        return new Solution(score, State.Shifts, Collections.Make(State.Shifts.Length, margins.Of));
    }

    private bool MustStop(int move, RunContext run) =>
        move % MovesPerClockReading == 0 && move >= Annealing.LeastMovesPerUnit * freeUnits.Length && run.OutOfTime();

    /// <summary>Tournament selection: the worst fitting of a few random units.</summary>
    private int PoorlyFittingUnit()
    {
        var worst = 0;
        var lowestShare = double.MaxValue;
        var draws = 1 + random.Next(Annealing.LargestTournament);
        for (var draw = 0; draw < draws; draw++)
        {
            var unit = freeUnits[random.Next(freeUnits.Length)];
            var share = ShareOfPeaksFound(model.Units[unit]);
            if (share < lowestShare)
            {
                worst = unit;
                lowestShare = share;
            }
        }

        return worst;
    }

    /// <summary>An observed peak is divided among the expected peaks that lie on it.</summary>
    private double ShareOfPeaksFound(Unit unit)
    {
        double expected = 0;
        double found = 0;
        foreach (var peak in unit.Peaks)
        {
            var probability = model.Problem.Expected[peak].Probability;
            expected += probability;
            if (State.IsMatched(peak))
            {
                found += probability / State.Claims[State.ObservedPeakOf(peak)];
            }
        }

        return found / expected;
    }

    private void Move(int unit, double temperature)
    {
        var draw = random.NextDouble();
        if (draw < Annealing.SwapWithinResidueShare)
        {
            swap.WithinResidue(unit);
        }
        else if (draw < Annealing.SwapShare)
        {
            swap.BetweenResidues(model.Units[unit].Heavy.Position);
        }
        else
        {
            regrow.Around(unit, temperature);
        }
    }
}
