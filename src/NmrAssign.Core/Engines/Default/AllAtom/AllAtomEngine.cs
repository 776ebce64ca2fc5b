using NmrAssign.ExpectedPeaks;
using NmrAssign.Proteins;
using NmrAssign.Results;
using NmrAssign.Statistics;

namespace NmrAssign.Engines.Default.AllAtom;

/// <summary>Assigns all atoms from any mix of spectra, as the consensus of independent searches.</summary>
internal static class AllAtomEngine
{
    private const int PilotRuns = 2;
    private const int PilotRounds = 1;
    private const int Runs = 8;
    private const int Rounds = 4;
    private const int MovesPerUnit = 10;

    /// <summary>A search ends when a round changes its score by less than this share.</summary>
    private const double SettledChange = 0.002;

    /// <summary>Problems with fewer expected peaks than this get more moves, in proportion.</summary>
    private const double SmallProblem = 6000;

    /// <summary>Below this an atom is left without a shift.</summary>
    private const double LeastCalledProbability = 0.15;

    /// <param name="backbone">The backbone engine's answer, whose reliable shifts are kept and whose others are a start.</param>
    public static Assignment Assign(AssignmentRequest request, Assignment? backbone, AssignmentBuilder builder)
    {
        var run = request.Run;
        run.Progress("Deriving expected peaks", 62);
        var molecule = new Molecule(request.Sequence);
        var earlier = AtomShifts.Of(backbone?.Shifts ?? [], molecule);
        double[] start = [.. earlier.Select(shift => shift?.Shift ?? double.NaN)];
        var problem = MatchingProblem.Of(
            request,
            AtomShifts.SampleOf(request, backbone),
            ListCalibration.UsualScatter,
            ListCalibration.Gate,
            builder,
            start
        );
        var pinned = problem.FixedShifts(
            request.Knowledge with
            {
                Pins = [.. request.Knowledge.Pins.Where(pin => backbone is null || pin.What.Id is null)],
            }
        );
        double[] kept =
        [
            .. pinned.Select(
                (shift, atom) => double.IsNaN(shift) && earlier[atom] is { Reliable: true } sure ? sure.Shift : shift
            ),
        ];
        var model = ListCalibration.Guess(problem, kept);

        Annealer[] Search(int count, int rounds, int firstStream) =>
            run.InParallel(count, k => SearchOnce(model, start, rounds, run.RandomStream(firstStream + k), run));
        (double Shift, double Probability)[] Agree(Annealer[] searches) =>
            SearchVote.Of(
                run.InParallel(searches.Length, k => new Solution(
                    searches[k].State.Score,
                    searches[k].State.Shifts,
                    searches[k].Margins()
                )),
                molecule
            );

        run.Progress("Calibrating the lists", 65);
        var searches = Search(PilotRuns, PilotRounds, 100);
        var agreed = Agree(searches);
        if (!run.OutOfTime())
        {
            model = ListCalibration.Learn(model, searches.Best(search => search.State.Score)!.State, atom =>
                agreed[atom].Probability > 0.6
            );
            run.Progress("Searching independently", 75);
            agreed = Agree(searches = Search(Runs, Rounds, 200));
        }

        builder.Corrections.AddRange(model.Problem.Corrections());
        var calls = Collections.Make(molecule.Atoms.Count, atom =>
        {
            var (shift, probability) =
                !double.IsNaN(pinned[atom]) ? (pinned[atom], 1)
                : !double.IsNaN(kept[atom]) ? (kept[atom], earlier[atom]!.Probability!.Value)
                : agreed[atom];
            return probability >= LeastCalledProbability
                ? new AtomCall(shift, probability, probability >= ChemicalShift.ReliableProbability)
                : null;
        });
        return AtomAssignmentBuilder.Report(model.Problem, calls, builder, backbone);
    }

    /// <summary>Annealing finds side chains, but leaves them at wrong places in the sequence; threading moves them all at once.</summary>
    private static Annealer SearchOnce(ShiftModel model, double[] start, int rounds, Random random, RunContext run)
    {
        var amides = model.Units.Where(unit => unit.Heavy.Name == "N").ToList();
        var threads = amides.Count(unit => unit.Atoms.All(model.IsFree)) > 0.25 * amides.Count;
        var best = new Annealer(model, random, start);
        var moves = (int)(
            MovesPerUnit * best.FreeUnits * Numbers.Clamp(SmallProblem / model.Problem.Expected.Length, 1, 6)
        );
        var current = best.Run((threads ? 1 : 2 * rounds) * moves, run);
        for (var round = 0; threads && round < rounds && !run.OutOfTime(); round++)
        {
            current = new Annealer(model, random, Threader.Rethread(model, current.State.Shifts, random, run));
            current.Run(moves, run, Annealer.WarmTemperature);
            var settled =
                round > 0
                && Math.Abs(current.State.Score - best.State.Score) < SettledChange * Math.Abs(best.State.Score);
            best = current.State.Score > best.State.Score ? current : best;
            if (settled)
            {
                break;
            }
        }

        return best;
    }
}
