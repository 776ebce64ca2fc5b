using NmrAssign.Statistics;
using static NmrAssign.Engines.Default.AllAtom.AllAtomTuning;

namespace NmrAssign.Engines.Default.AllAtom;

/// <summary>
/// One search, in rounds of threading and annealing. Annealing finds side chains, but leaves them at wrong places in
/// the sequence and in each other's way; threading moves them all at once.
/// </summary>
internal sealed class Search(ShiftModel model, double[] start, Random random, RunContext run)
{
    /// <summary>The residues that its last threading found likely, whether they were placed or not.</summary>
    private List<KnownResidue> likely = [];

    /// <summary>The best that it has found.</summary>
    public ShiftState State { get; private set; } = ShiftState.Of(model, start);

    /// <param name="start">For each atom, a shift to start from, or NaN.</param>
    public static Search Begin(ShiftModel model, double[] start, Dispute everything, Random random, RunContext run)
    {
        var search = new Search(model, start, random, run);
        var needsThreading =
            everything.Positions.Count > Searches.OpenShareForThreading * model.Problem.Molecule.Sequence.Length;
        var movesPerUnit = needsThreading ? Searches.FirstMovesPerUnit : Searches.UnthreadedMovesPerUnit;
        search.Anneal(search.State, everything, movesPerUnit, Annealing.FirstTemperature);
        if (needsThreading)
        {
            search.Revise(everything, known: []);
        }

        return search;
    }

    /// <summary>Goes on from the same shifts under another model.</summary>
    public Search Under(ShiftModel other) => new(other, State.Shifts, random, run) { likely = likely };

    /// <summary>What it has to give to the next round.</summary>
    public List<KnownResidue> Offers()
    {
        var positions = Enumerable.Range(0, model.Problem.Molecule.Sequence.Length);
        return
        [
            .. likely,
            .. positions.Select(position => new KnownResidue(position, model.FreeShiftsAt(State.Shifts, position))),
        ];
    }

    /// <summary>Keeps the better of the old and the revised solution, with the best parts of the other.</summary>
    /// <returns>The revised shifts.</returns>
    public double[] Revise(Dispute dispute, List<KnownResidue> known)
    {
        if (run.OutOfTime())
        {
            return [.. State.Shifts];
        }

        var widened = dispute.Widened(model, State, random);
        var revised = State.Without(widened.Positions);
        var options = new ResidueOptions(model, revised, random).At(widened.Positions, State.Shifts, known, run);
        likely = new Threader(model, options, run).Place(revised);
        Anneal(revised, widened, Searches.MovesPerUnit, Annealing.WarmTemperature);

        double[] shifts = [.. revised.Shifts];
        var donor = revised.Score > State.Score ? State : revised;
        State = revised.Score > State.Score ? revised : State;
        new Graft(model, State, donor).Improve();
        return shifts;
    }

    private void Anneal(ShiftState state, Dispute dispute, double movesPerUnit, double temperature)
    {
        var smallness = Numbers.Clamp(
            Searches.SmallProblem / model.Problem.Expected.Length,
            1,
            Searches.HighestMoveFactor
        );
        var moves = (int)(movesPerUnit * smallness * dispute.Units.Length);
        new Annealer(model, state, dispute.Units, random).Run(moves, temperature, run);
        state.MatchAllAgain();
    }
}
