using NmrAssign.ExpectedPeaks;
using NmrAssign.Proteins;
using NmrAssign.Results;
using static NmrAssign.Engines.Default.AllAtom.AllAtomTuning;

namespace NmrAssign.Engines.Default.AllAtom;

/// <summary>Assigns all atoms from any mix of spectra, as the consensus of independent searches.</summary>
internal static class AllAtomEngine
{
    private const int PercentAtStart = 62;
    private const int PercentAtPilotSearches = 65;
    private const int PercentAtFinalSearches = 75;

    private static readonly Stage Pilot = new(Searches.PilotCount, Searches.PilotRounds, FirstRandomStream: 100);
    private static readonly Stage Final = new(Searches.FinalCount, Searches.FinalRounds, FirstRandomStream: 200);

    /// <param name="backbone">The backbone engine's answer. Its reliable shifts are kept; the rest are a start.</param>
    public static Assignment Assign(AssignmentRequest request, Assignment? backbone, AssignmentBuilder builder)
    {
        var run = request.Run;
        run.Progress("Deriving expected peaks", PercentAtStart);
        var earlier = AtomShifts.Of(backbone?.Shifts ?? [], new Molecule(request.Sequence));
        var start = Array.ConvertAll(earlier, shift => shift?.Shift ?? double.NaN);
        var sample = AtomShifts.SampleOf(request, backbone);
        var problem = MatchingProblem.Of(request, sample, ListCalibration.UsualScatter, Calibration.Gate, start);
        var pinned = PinnedShifts(problem, request, backbone);
        var fixedShifts = Collections.Make(pinned.Length, atom => FixedShift(pinned[atom], earlier[atom]));
        var model = ListCalibration.Guess(problem, fixedShifts);

        run.Progress("Calibrating the lists", PercentAtPilotSearches);
        var pilots = Search(Pilot, model, start, run);
        var agreed = Vote(pilots, problem.Molecule, run);
        if (!run.OutOfTime())
        {
            var bestPilot = pilots.Best(search => search.State.Score)!;
            var trusted = Array.ConvertAll(agreed, vote => vote.Probability > Calibration.TrustedProbability);
            model = ListCalibration.Learn(model, bestPilot.State, trusted);
            run.Progress("Searching independently", PercentAtFinalSearches);
            agreed = Vote(Search(Final, model, start, run), problem.Molecule, run);
        }

        builder.Corrections.AddRange(model.Problem.Corrections());
        var calls = Collections.Make(agreed.Length, atom => Call(Answer(pinned[atom], earlier[atom], agreed[atom])));
        return AtomAssignmentBuilder.Report(model.Problem, calls, builder, backbone);
    }

    /// <summary>Pins that name a spin system are the backbone engine's to obey, where it has run.</summary>
    private static double[] PinnedShifts(MatchingProblem problem, AssignmentRequest request, Assignment? backbone)
    {
        var pins = request.Knowledge.Pins.Where(pin => backbone is null || pin.What.Id is null);
        return problem.FixedShifts(request.Knowledge with { Pins = [.. pins] });
    }

    /// <summary>The user's shift, or else a reliable one of the backbone engine; NaN for a free atom.</summary>
    private static double FixedShift(double pinned, ChemicalShift? earlier) =>
        double.IsNaN(pinned) && earlier is { Reliable: true } ? earlier.Shift : pinned;

    private static Annealer[] Search(Stage stage, ShiftModel model, double[] start, RunContext run) =>
        run.InParallel(stage.SearchCount, search =>
        {
            var random = run.RandomStream(stage.FirstRandomStream + search);
            return IndependentSearch.Run(model, start, stage.Rounds, random, run);
        });

    private static AgreedShift[] Vote(Annealer[] searches, Molecule molecule, RunContext run)
    {
        var solutions = run.InParallel(searches.Length, search => searches[search].ToSolution());
        return SearchVote.Of(solutions, molecule);
    }

    private static AgreedShift Answer(double pinned, ChemicalShift? earlier, AgreedShift agreed)
    {
        if (!double.IsNaN(pinned))
        {
            return new AgreedShift(pinned, Probability: 1);
        }

        var kept = FixedShift(pinned, earlier);
        return double.IsNaN(kept) ? agreed : new AgreedShift(kept, earlier!.Probability!.Value);
    }

    private static AtomCall? Call(AgreedShift answer)
    {
        var reliable = answer.Probability >= ChemicalShift.ReliableProbability;
        return answer.Probability >= Voting.LeastCalledProbability
            ? new AtomCall(answer.Shift, answer.Probability, reliable)
            : null;
    }

    private sealed record Stage(int SearchCount, int Rounds, int FirstRandomStream);
}
