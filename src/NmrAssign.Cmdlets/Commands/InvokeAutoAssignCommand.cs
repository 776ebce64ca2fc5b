using System.Management.Automation;
using NmrAssign.Engines.Published.AutoAssign;
using NmrAssign.Results;

namespace NmrAssign.Cmdlets;

/// <summary>Assigns the backbone with the expert system AUTOASSIGN.</summary>
[Cmdlet(VerbsLifecycle.Invoke, "AutoAssign")]
[OutputType(typeof(Assignment))]
public sealed class InvokeAutoAssignCommand() : ToleranceCmdlet(Defaults.Tolerance)
{
    private static readonly AutoAssignSettings Defaults = new();

    [Parameter]
    [ValidateRange(1, Stages.Count)]
    public int Stage { get; set; } = Defaults.Stage;

    [Parameter]
    [ValidateRange(0.001, 0.2)]
    public double HTolerance { get; set; } = Defaults.HTolerance;

    [Parameter]
    [ValidateRange(0.01, 2.0)]
    public double NTolerance { get; set; } = Defaults.NTolerance;

    [Parameter]
    [ValidateRange(0.5, 1.0)]
    public double TypeCoverage { get; set; } = Defaults.TypeCoverage;

    [Parameter]
    [ValidateRange(0.1, 10.0)]
    public double StrongFraction { get; set; } = Defaults.StrongFraction;

    [Parameter]
    [ValidateRange(0.0, 1.0)]
    public double MatchThreshold { get; set; } = Defaults.MatchThreshold;

    [Parameter]
    [ValidateRange(1, 100)]
    public int MatchIterations { get; set; } = Defaults.MatchIterations;

    [Parameter]
    public SwitchParameter AsPublished { get; set; }

    private protected override Assignment Assign(AssignmentRequest request)
    {
        var settings = new AutoAssignSettings
        {
            Stage = Stage,
            HTolerance = HTolerance,
            NTolerance = NTolerance,
            Tolerance = Tolerance,
            TypeCoverage = TypeCoverage,
            StrongFraction = StrongFraction,
            MatchThreshold = MatchThreshold,
            MatchIterations = MatchIterations,
            AsPublished = AsPublished,
        };
        return AutoAssignEngine.Assign(request, settings);
    }
}
