namespace NmrAssign.Engines.Published.Match;

/// <summary>Module 4 of Volk et al. (2008): Table 1 and Equations 10 and 11, as printed. An ambiguity below 1 counts as 1.</summary>
/// <param name="Ambiguity">Dipeptides per generic spin system.</param>
/// <param name="AssignmentThreshold">F_cut^a, for temporary assignments.</param>
/// <param name="PermanentShare">M_min^a, for permanent ones.</param>
/// <param name="CandidateThreshold">F_cut^c, for a place that local optimisation may try.</param>
internal sealed record ControlParameters(
    double Ambiguity,
    int PopulationSize,
    double AssignmentThreshold,
    double PermanentShare,
    double CandidateThreshold
)
{
    private const int LargestPopulation = 500;

    /// <summary>Ours: a shorter fragment fits too many places for its score to fix it, until intervention allows that.</summary>
    public int ShortestAssigned { get; init; } = 4;

    public static ControlParameters Calibrate(double ambiguity, MatchSettings settings)
    {
        var (size, threshold, share) = ambiguity switch
        {
            < 1.5 => (50 * Math.Exp(1.5 * Math.Max(0, ambiguity - 1)), 0.75, 0.9),
            < 2 => (75 * Math.Exp(2 * (ambiguity - 1.5)), 0.75, 0.85),
            < 2.5 => (125 * Math.Exp(2 * (ambiguity - 2)), 0.8, 0.75),
            _ => (Math.Min(LargestPopulation, 200 * Math.Exp(2 * (ambiguity - 2.5))), 0.85, 0.6),
        };
        return new(
            ambiguity,
            settings.PopulationSize ?? (int)Math.Round(size),
            settings.AssignmentThreshold ?? threshold,
            settings.PermanentShare ?? share,
            settings.CandidateThreshold
        );
    }

    public static double AmbiguityOf(TemplateGraph template) =>
        template.Active.Sum(system => template.Links.Successors[system].Length) / Math.Max(1.0, template.Active.Length);
}
