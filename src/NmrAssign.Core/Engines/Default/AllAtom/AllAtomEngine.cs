using NmrAssign.ExpectedPeaks;
using NmrAssign.Proteins;
using NmrAssign.Results;
using static NmrAssign.Engines.Default.AllAtom.AllAtomTuning;

namespace NmrAssign.Engines.Default.AllAtom;

/// <summary>Assigns all atoms from any mix of spectra, as the consensus of independent searches.</summary>
internal static class AllAtomEngine
{
    private const int PercentAtStart = 62;

    /// <param name="backbone">The backbone engine's answer. Its reliable shifts are kept; the rest are a start.</param>
    public static Assignment Assign(AssignmentRequest request, Assignment? backbone, AssignmentBuilder builder)
    {
        var run = request.Run;
        run.Progress("Deriving expected peaks", PercentAtStart);
        var earlier = AtomShifts.Of(backbone?.Shifts ?? [], new Molecule(request.Sequence));
        var start = Array.ConvertAll(earlier, shift => shift?.Shift ?? double.NaN);
        var sample = AtomShifts.SampleOf(request, backbone);
        var problem = MatchingProblem.Of(
            request,
            sample,
            ListCalibration.UsualScatter,
            Calibration.Gate,
            start,
            withSideChainAmides: true
        );
        problem = StructurePriors.Apply(problem, request, sample, builder.Warn);
        var pinned = PinnedShifts(problem, request, backbone);
        var fixedShifts = Collections.Make(pinned.Length, atom => FixedShift(pinned[atom], earlier[atom]));
        var model = ListCalibration.Guess(problem, fixedShifts);

        var findings = new SearchTeam(model, run).Run(start, Dispute.AtFirst(model, backbone));
        var evidence = new CallEvidence(findings, run);
        AtomCall? CallOf(Atom atom)
        {
            var pin = pinned[atom.Index];
            var before = earlier[atom.Index];
            if (!double.IsNaN(pin))
            {
                return new AtomCall(pin, Probability: 1, Reliable: true);
            }

            return before is { Reliable: true }
                ? new AtomCall(before.Shift, before.Probability, Reliable: true) { IsFromFinishedRun = true }
                : Call(evidence.Shifts[atom.Index], evidence.Probability(atom, before));
        }

        builder.Corrections.AddRange(findings.Model.Problem.Corrections());
        return AtomAssignmentBuilder.Report(
            findings.Model.Problem,
            [.. problem.Molecule.Atoms.Select(CallOf)],
            builder,
            backbone
        );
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

    private static AtomCall? Call(double shift, double probability) =>
        !double.IsNaN(shift) && probability >= Voting.LeastCalledProbability
            ? new AtomCall(shift, probability, probability >= ChemicalShift.ReliableProbability)
            : null;
}
