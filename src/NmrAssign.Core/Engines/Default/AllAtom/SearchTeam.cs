using static NmrAssign.Engines.Default.AllAtom.AllAtomTuning;

namespace NmrAssign.Engines.Default.AllAtom;

/// <summary>What the searches found.</summary>
/// <param name="Independent">Each one's shifts before it had seen anything of the others'.</param>
/// <param name="Revisions">The outcome of every later round of every search, whether it was kept or not.</param>
/// <param name="Final">Best first: one solution with the best parts of all, and then each search's own.</param>
internal sealed record Findings(
    ShiftModel Model,
    List<double[]> Independent,
    List<double[]> Revisions,
    List<ShiftState> Final
);

/// <summary>
/// Runs a few searches in rounds, each round on what they still dispute. At first they work apart, which shows how far
/// their agreement can be trusted. Then they share the residues that they have found, which gives better solutions.
/// </summary>
internal sealed class SearchTeam(ShiftModel firstModel, RunContext run)
{
    private const int FirstRandomStream = 100;
    private const int PercentAtPilots = 65;
    private const int PercentAtRounds = 75;

    private ShiftModel model = firstModel;
    private Search[] searches = [];

    /// <param name="start">For each atom, a shift to start from, or NaN.</param>
    public Findings Run(double[] start, Dispute everything)
    {
        run.Progress("Calibrating the lists", PercentAtPilots);
        Begin(Searches.PilotCount, start, everything);
        Calibrate();
        var count = model.Problem.Expected.Length < Searches.SmallProblem ? Searches.CountIfSmall : Searches.Count;
        Begin(run.OutOfTime() ? 0 : count - Searches.PilotCount, start, everything);
        run.Progress("Searching independently", PercentAtRounds);
        ReviseApart();
        var independent = Shifts();
        Calibrate();
        var revisions = ReviseTogether();
        return new Findings(model, independent, revisions, [Combined(), .. BestFirst()]);
    }

    private void Begin(int count, double[] start, Dispute everything)
    {
        var first = FirstRandomStream + searches.Length;
        var begun = run.InParallel(count, index =>
            Search.Begin(model, start, everything, run.RandomStream(first + index), run)
        );
        searches = [.. searches, .. begun];
    }

    private void Calibrate()
    {
        if (run.OutOfTime())
        {
            return;
        }

        var trusted = Array.ConvertAll(Agreement(), vote => vote.Share > Calibration.TrustedShare);
        model = ListCalibration.Learn(model, BestFirst()[0], trusted);
        searches = run.InParallel(searches.Length, index => searches[index].Under(model));
    }

    /// <summary>Goes on while nearly all is disputed: sharing would then make them agree on a poor answer.</summary>
    private void ReviseApart()
    {
        for (var round = 0; round < Searches.MostIndependentRounds && !run.OutOfTime(); round++)
        {
            var dispute = Dispute.Among(model, Agreement());
            var mayShare =
                dispute.Positions.Count < Searches.DisputedShareForSharing * model.Problem.Molecule.Sequence.Length;
            if (mayShare && round >= Searches.LeastIndependentRounds)
            {
                return;
            }

            run.InParallel(searches.Length, index => searches[index].Revise(dispute, searches[index].Offers()));
        }
    }

    /// <summary>Goes on until the best score has stopped rising.</summary>
    private List<double[]> ReviseTogether()
    {
        List<double[]> revisions = [];
        List<double> scores = [BestFirst()[0].Score];
        bool IsRising() =>
            scores.Count <= Searches.Patience
            || scores[^1] - scores[^(1 + Searches.Patience)] > Searches.SettledChange * Math.Abs(scores[^1]);

        while (scores.Count <= Searches.MostSharedRounds && IsRising() && !run.OutOfTime())
        {
            run.Progress("Settling disputed residues", PercentAtRounds + scores.Count);
            var dispute = Dispute.Among(model, Agreement());
            List<KnownResidue> shared = [.. searches.SelectMany(search => search.Offers())];
            revisions.AddRange(run.InParallel(searches.Length, index => searches[index].Revise(dispute, shared)));
            scores.Add(BestFirst()[0].Score);
        }

        return revisions;
    }

    private ShiftState Combined()
    {
        var ranked = BestFirst();
        var combined = ranked[0].Copy();
        foreach (var donor in ranked.Skip(1))
        {
            new Graft(model, combined, donor).Improve();
        }

        return combined;
    }

    private List<ShiftState> BestFirst() =>
        [.. searches.Select(search => search.State).OrderByDescending(state => state.Score)];

    private List<double[]> Shifts() => BestFirst().ConvertAll(state => state.Shifts.ToArray());

    private AgreedShift[] Agreement() => SearchVote.Of(Shifts(), model.Problem.Molecule);
}
