using static NmrAssign.Engines.Default.AllAtom.AllAtomTuning;

namespace NmrAssign.Engines.Default.AllAtom;

/// <summary>Simulated annealing, whose moves clear some units and grow them again, or swap them.</summary>
internal sealed class Annealer
{
    private const int MovesPerClockReading = 64;

    private readonly ShiftModel model;
    private readonly Random random;

    /// <summary>The units that moves start from.</summary>
    private readonly int[] focus;
    private readonly ShiftState state;
    private readonly RegrowMove regrow;
    private readonly SwapMove swap;

    public Annealer(ShiftModel model, ShiftState state, int[] focus, Random random)
    {
        this.model = model;
        this.state = state;
        this.focus = focus;
        this.random = random;
        var grower = new UnitGrower(model, state, random);
        int[] positions = [.. focus.Select(unit => model.Units[unit].Heavy.Position).Distinct()];
        regrow = new RegrowMove(model, state, grower, random);
        swap = new SwapMove(model, state, grower, positions, random);
    }

    /// <summary>Cools geometrically, and accepts moves by the Metropolis criterion.</summary>
    public void Run(int moves, double firstTemperature, RunContext run)
    {
        if (focus.Length == 0)
        {
            return;
        }

        var cooling = Annealing.LastTemperature / firstTemperature;
        for (var move = 0; move < moves && !MustStop(move, run); move++)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            var temperature = firstTemperature * Math.Pow(cooling, move / (double)moves);
            state.Commit();
            var before = state.Checkpoint;
            Move(PoorlyFittingUnit(), temperature);
            var leastAcceptedChange = temperature * Math.Log(1 - random.NextDouble());
            if (state.Score - before.Score < leastAcceptedChange)
            {
                state.Undo(before);
            }
        }
    }

    private bool MustStop(int move, RunContext run) =>
        move % MovesPerClockReading == 0 && move >= Annealing.LeastMovesPerUnit * focus.Length && run.OutOfTime();

    /// <summary>Tournament selection: the worst fitting of a few random units.</summary>
    private int PoorlyFittingUnit()
    {
        var worst = 0;
        var lowestShare = double.MaxValue;
        var draws = 1 + random.Next(Annealing.LargestTournament);
        for (var draw = 0; draw < draws; draw++)
        {
            var unit = focus[random.Next(focus.Length)];
            var share = state.ShareOfPeaksFound(model.Units[unit].Peaks);
            if (share < lowestShare)
            {
                worst = unit;
                lowestShare = share;
            }
        }

        return worst;
    }

    private void Move(int unit, double temperature)
    {
        var draw = random.NextDouble();
        bool FallsInto(double share)
        {
            draw -= share;
            return draw < 0;
        }

        if (FallsInto(Annealing.SwapWithinResidueShare))
        {
            swap.WithinResidue(unit);
        }
        else if (FallsInto(Annealing.SwapAtomsShare))
        {
            swap.Atoms(unit);
        }
        else if (FallsInto(Annealing.SwapOutwardsShare))
        {
            swap.Outwards(unit);
        }
        else if (FallsInto(Annealing.SwapResiduesShare))
        {
            swap.BetweenResidues(model.Units[unit].Heavy.Position);
        }
        else
        {
            regrow.Around(unit, temperature);
        }
    }
}
