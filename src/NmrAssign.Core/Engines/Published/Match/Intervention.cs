namespace NmrAssign.Engines.Published.Match;

/// <summary>
/// Module 9 of Volk et al. (2008): when the population stops growing more alike, the thresholds are lowered. Equation
/// 19 falls as it grows alike, and only its T varies, so T is what is watched. The steps and their limit are ours.
/// </summary>
internal sealed class Intervention(ControlParameters initial)
{
    private double fewestAssignments = double.PositiveInfinity;
    private int stalledCycles;
    private int interventions;

    public ControlParameters Controls { get; private set; } = initial;

    /// <summary>Whether the population has stalled again with nothing left to relax.</summary>
    public bool IsExhausted => interventions > MatchTuning.Interventions.MostPerRun;

    /// <param name="differentAssignments">T of Equation 19, after a cycle.</param>
    public void Observe(int differentAssignments)
    {
        if (differentAssignments < (1 - MatchTuning.Interventions.LeastProgress) * fewestAssignments)
        {
            fewestAssignments = differentAssignments;
            stalledCycles = 0;
            return;
        }

        stalledCycles++;
        if (stalledCycles == MatchTuning.Interventions.StalledCycles)
        {
            stalledCycles = 0;
            interventions++;
            Controls = Relaxed(Controls);
        }
    }

    private static ControlParameters Relaxed(ControlParameters controls)
    {
        var threshold = controls.AssignmentThreshold - MatchTuning.Interventions.AssignmentThresholdStep;
        var share = controls.PermanentShare - MatchTuning.Interventions.PermanentShareStep;
        return controls with
        {
            AssignmentThreshold = Math.Max(controls.CandidateThreshold, threshold),
            PermanentShare = Math.Max(MatchTuning.Interventions.LeastPermanentShare, share),
            ShortestAssigned = controls.ShortestAssigned - 1,
        };
    }
}
