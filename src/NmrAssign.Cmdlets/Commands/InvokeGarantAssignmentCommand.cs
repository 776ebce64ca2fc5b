using System.Management.Automation;
using NmrAssign.Engines.Published.Garant;
using NmrAssign.Engines.Published.Garant.Extensions;
using NmrAssign.Results;

namespace NmrAssign.Cmdlets;

/// <summary>Assigns by matching expected peaks to picked ones, as GARANT does.</summary>
[Cmdlet(VerbsLifecycle.Invoke, "GarantAssignment")]
[OutputType(typeof(Assignment))]
public sealed class InvokeGarantAssignmentCommand : AllAtomCmdlet
{
    private const string BothOptimizers = "Both";
    private const string EvolutionOnly = "Evolutionary";
    private const string LocalOnly = "Local";

    private static readonly GarantSettings Defaults = new();

    [Parameter]
    [ValidateRange(2, 1000)]
    public int Population { get; set; } = SearchPlan.Published.Population;

    [Parameter]
    [ValidateCount(1, 1000)]
    [ValidateRange(0.0, 100.0)]
    public double[] Schedule { get; set; } = [.. Defaults.Schedule];

    [Parameter]
    [ValidateRange(1, 1000)]
    public int GenerationsPerStep { get; set; } = SearchPlan.Backbone.GenerationsPerStep;

    [Parameter]
    [ValidateRange(0.001, 0.5)]
    public double ProtonTolerance { get; set; } = Defaults.ProtonTolerance;

    [Parameter]
    [ValidateRange(0.01, 5.0)]
    public double HeavyTolerance { get; set; } = Defaults.HeavyTolerance;

    [Parameter]
    [ValidateSet(BothOptimizers, EvolutionOnly, LocalOnly)]
    public string Optimizer { get; set; } = BothOptimizers;

    [Parameter]
    public SwitchParameter AsPublished { get; set; }

    private protected override Assignment Assign(AssignmentRequest request)
    {
        var settings = new GarantSettings
        {
            Population = IsGiven(nameof(Population)) ? Population : null,
            Schedule = Schedule,
            GenerationsPerStep = IsGiven(nameof(GenerationsPerStep)) ? GenerationsPerStep : null,
            ProtonTolerance = ProtonTolerance,
            HeavyTolerance = HeavyTolerance,
            UsesEvolution = !Optimizer.Is(LocalOnly),
            UsesLocalOptimization = !Optimizer.Is(EvolutionOnly),
            AsPublished = AsPublished,
        };
        return GarantEngine.Assign(request, settings);
    }
}
