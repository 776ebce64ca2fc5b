using NmrAssign.Statistics;
using static NmrAssign.Engines.Default.AllAtom.AllAtomTuning;

namespace NmrAssign.Engines.Default.AllAtom;

/// <summary>
/// One search, in rounds of threading and annealing. Annealing finds side chains, but leaves them at wrong places in
/// the sequence; threading moves them all at once.
/// </summary>
internal static class IndependentSearch
{
    /// <param name="start">For each atom, a shift to start from, or NaN.</param>
    /// <returns>The annealing run with the highest score.</returns>
    public static Annealer Run(ShiftModel model, double[] start, int rounds, Random random, RunContext run)
    {
        var current = new Annealer(model, random, start);
        var moves = MovesPerRound(model, current.FreeUnitCount);
        if (!NeedsThreading(model))
        {
            current.Run(Searches.UnthreadedMoveFactor * rounds * moves, Annealing.FirstTemperature, run);
            return current;
        }

        current.Run(moves, Annealing.FirstTemperature, run);
        var best = current;
        for (var round = 0; round < rounds && !run.OutOfTime(); round++)
        {
            var threaded = Threader.Rethread(model, current.State.Shifts, random, run);
            current = new Annealer(model, random, threaded);
            current.Run(moves, Annealing.WarmTemperature, run);

            var change = Math.Abs(current.State.Score - best.State.Score);
            var hasSettled = round > 0 && change < Searches.SettledChange * Math.Abs(best.State.Score);
            if (current.State.Score > best.State.Score)
            {
                best = current;
            }

            if (hasSettled)
            {
                break;
            }
        }

        return best;
    }

    private static int MovesPerRound(ShiftModel model, int freeUnits)
    {
        var smallness = Searches.SmallProblem / model.Problem.Expected.Length;
        return (int)(Searches.MovesPerUnit * freeUnits * Numbers.Clamp(smallness, 1, Searches.HighestMoveFactor));
    }

    /// <summary>Fixed amides already hold their side chains at the right places.</summary>
    private static bool NeedsThreading(ShiftModel model)
    {
        var amides = model.Units.Where(unit => unit.IsAmide).ToList();
        var freeAmides = amides.Count(unit => unit.Atoms.All(model.IsFree));
        return freeAmides > Searches.FreeAmideShareForThreading * amides.Count;
    }
}
