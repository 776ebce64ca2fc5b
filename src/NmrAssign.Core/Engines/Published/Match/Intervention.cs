namespace NmrAssign.Engines.Published.Match;

/// <summary>
/// Module 9 of Volk et al. (2008): when the population stops growing more alike, the thresholds are lowered. Equation 19
/// falls as it grows alike, and only its T varies, so T is what is watched. The steps and the limit on them are ours.
/// </summary>
internal sealed class Intervention(ControlParameters initial)
{
    private const int StalledCycles = 2;
    private const double LeastProgress = 0.05;
    private const int MostInterventions = 2;
    private const double ThresholdStep = 0.25;
    private const double ShareStep = 0.15;
    private const double LeastShare = 0.51;

    private double fewest = double.PositiveInfinity;
    private int stalled;
    private int made;

    public ControlParameters Controls { get; private set; } = initial;

    /// <summary>Whether the population has stalled again with nothing left to relax.</summary>
    public bool IsExhausted => made > MostInterventions;

    public void Observe(int differentAssignments)
    {
        if (differentAssignments < (1 - LeastProgress) * fewest)
        {
            (fewest, stalled) = (differentAssignments, 0);
        }
        else if (++stalled == StalledCycles)
        {
            (stalled, made) = (0, made + 1);
            Controls = Controls with
            {
                AssignmentThreshold = Math.Max(
                    Controls.CandidateThreshold,
                    Controls.AssignmentThreshold - ThresholdStep
                ),
                PermanentShare = Math.Max(LeastShare, Controls.PermanentShare - ShareStep),
                ShortestAssigned = Controls.ShortestAssigned - 1,
            };
        }
    }
}
