using NmrAssign.Registration;
using NmrAssign.Results;
using NmrAssign.SpinSystems;
using NmrAssign.SpinSystems.Strips;
using NmrAssign.Statistics;

namespace NmrAssign.Engines.Published.AutoAssign.Extensions;

/// <summary>Measures the 13C referencing on assigned residues. The paper leaves that to the user.</summary>
internal static class AssignedOffset
{
    /// <summary>All stages measure the referencing, so that -Stage changes only where the same run stops.</summary>
    /// <param name="run">Runs the stages up to a last one.</param>
    public static AutoAssignRun RunCorrected(
        AssignmentRequest request,
        IReadOnlyList<StripList>? lists,
        int lastStage,
        Func<Sample, int, AutoAssignRun> run
    )
    {
        var guess = lists is null
            ? SampleGuess.FromSpinSystems(request.SpinSystems, request.Deuterated)
            : SampleGuess.FromPeaks(lists, request.Deuterated);
        var whole = run(guess, Stages.Count);
        var correction = Correction(whole, request.Sequence);
        var needsSecondRun = lastStage < Stages.Count || (correction is not null && !request.Run.OutOfTime());
        return needsSecondRun ? run(guess with { Offset = correction ?? guess.Offset }, lastStage) : whole;
    }

    /// <summary>Null when too few are assigned to tell, or when the run's own offset was close enough.</summary>
    private static CarbonOffset? Correction(AutoAssignRun finished, ProteinSequence sequence)
    {
        var assigned = finished.Systems.FindAll(system => system.IsAssigned && system.ViableOptions.Count > 0);
        var placed = assigned.Select(system => (system.Site, system.ViableOptions[0].CA));
        var measured = Referencing.FromAnswer(new SequenceModel(sequence, finished.Sample), placed).Offset;
        var change = Math.Abs(measured.Aliphatic - finished.Sample.Offset.Aliphatic);
        return change > AutoAssignTuning.Offset.LeastCorrection ? measured : null;
    }
}
