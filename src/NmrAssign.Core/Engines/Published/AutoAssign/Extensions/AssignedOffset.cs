using NmrAssign.Registration;
using NmrAssign.Statistics;

namespace NmrAssign.Engines.Published.AutoAssign.Extensions;

/// <summary>Measures the 13C referencing on assigned residues. The paper leaves that to the user.</summary>
internal static class AssignedOffset
{
    /// <summary>Null when too few are assigned to tell, or when the run's own offset was close enough.</summary>
    public static CarbonOffset? Correction(AutoAssignRun finished, ProteinSequence sequence)
    {
        var assigned = finished.Systems.FindAll(system => system.IsAssigned && system.ViableOptions.Count > 0);
        var placed = assigned.Select(system => (system.Site, system.ViableOptions[0].CA));
        var measured = Referencing.FromAnswer(new SequenceModel(sequence, finished.Sample), placed).Offset;
        var change = Math.Abs(measured.Aliphatic - finished.Sample.Offset.Aliphatic);
        return change > AutoAssignTuning.Offset.LeastCorrection ? measured : null;
    }
}
