namespace NmrAssign.Engines.Published.Match;

/// <summary>
/// Module 4 of Volk et al. (2008), the calibration of control parameters: Table 1 and Equations 10 and 11, as printed.
/// An ambiguity below 1 counts as 1.
/// </summary>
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
    /// <summary>Of Equation 11.</summary>
    private const int LargestPopulation = 500;

    /// <summary>Fast, moderate, slow and very slow convergence.</summary>
    private static readonly Column[] TableOne =
    [
        new(LeastAmbiguity: 1.0, Population: 50, Growth: 1.5, AssignmentThreshold: 0.75, PermanentShare: 0.9),
        new(LeastAmbiguity: 1.5, Population: 75, Growth: 2.0, AssignmentThreshold: 0.75, PermanentShare: 0.85),
        new(LeastAmbiguity: 2.0, Population: 125, Growth: 2.0, AssignmentThreshold: 0.8, PermanentShare: 0.75),
        new(LeastAmbiguity: 2.5, Population: 200, Growth: 2.0, AssignmentThreshold: 0.85, PermanentShare: 0.6),
    ];

    /// <summary>
    /// The shortest fragment that may be assigned. The paper has no such limit. Intervention lowers it.
    /// </summary>
    public int ShortestAssigned { get; init; } = MatchTuning.Population.ShortestAssignedFragment;

    /// <summary>The user's settings take precedence.</summary>
    public static ControlParameters Calibrate(double ambiguity, MatchSettings settings)
    {
        var column = TableOne.LastOrDefault(candidate => ambiguity >= candidate.LeastAmbiguity) ?? TableOne[0];
        var excess = Math.Max(0, ambiguity - column.LeastAmbiguity);
        var populationSize = Math.Min(LargestPopulation, column.Population * Math.Exp(column.Growth * excess));
        return new ControlParameters(
            ambiguity,
            settings.PopulationSize ?? (int)Math.Round(populationSize),
            settings.AssignmentThreshold ?? column.AssignmentThreshold,
            settings.PermanentShare ?? column.PermanentShare,
            settings.CandidateThreshold
        )
        {
            ShortestAssigned = settings.AsPublished ? 1 : MatchTuning.Population.ShortestAssignedFragment,
        };
    }

    /// <summary>Equation 10.</summary>
    public static double AmbiguityOf(TemplateGraph template)
    {
        var dipeptides = template.ActiveSystems.Sum(system => template.Links.Successors[system].Length);
        return dipeptides / Math.Max(1.0, template.ActiveSystems.Length);
    }

    /// <summary>A column of Table 1, with the factor and the exponent of its case of Equation 11.</summary>
    private sealed record Column(
        double LeastAmbiguity,
        double Population,
        double Growth,
        double AssignmentThreshold,
        double PermanentShare
    );
}
