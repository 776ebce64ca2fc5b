namespace NmrAssign.Simulation;

/// <summary>How good the lists of a <see cref="PeakSimulator"/> are.</summary>
/// <param name="MissingFraction">
/// The share of peaks left out. Weak pathways lose twice as many, and 2D lists a fifth as many.
/// </param>
/// <param name="NoiseFraction">False peaks added per true one.</param>
/// <param name="Scatter">A factor on the usual picking error.</param>
internal sealed record SimulationSettings(
    double MissingFraction = SimulationSettings.UsualMissingFraction,
    double NoiseFraction = SimulationSettings.UsualNoiseFraction,
    double Scatter = 1,
    bool Deuterated = false
)
{
    private const double UsualMissingFraction = 0.05;
    private const double UsualNoiseFraction = 0.1;
}
