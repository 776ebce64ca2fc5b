using System.Management.Automation;
using NmrAssign.Engines.Published.AutoAssign;
using NmrAssign.Results;

namespace NmrAssign.Cmdlets;

[Cmdlet(VerbsLifecycle.Invoke, "AutoAssign")]
[OutputType(typeof(Assignment))]
public sealed class InvokeAutoAssignCommand() : ToleranceCmdlet(Usual.Tolerance)
{
    private static readonly AutoAssignSettings Usual = new();

    [Parameter]
    [ValidateRange(1, Stages.Count)]
    public int Stage { get; set; } = Usual.Stage;

    [Parameter]
    [ValidateRange(0.001, 0.2)]
    public double HTolerance { get; set; } = Usual.HTolerance;

    [Parameter]
    [ValidateRange(0.01, 2.0)]
    public double NTolerance { get; set; } = Usual.NTolerance;

    [Parameter]
    [ValidateRange(0.5, 1.0)]
    public double TypeCoverage { get; set; } = Usual.TypeCoverage;

    [Parameter]
    [ValidateRange(0.1, 10.0)]
    public double StrongFraction { get; set; } = Usual.StrongFraction;

    [Parameter]
    [ValidateRange(0.0, 1.0)]
    public double MatchThreshold { get; set; } = Usual.MatchThreshold;

    [Parameter]
    [ValidateRange(1, 100)]
    public int MatchIterations { get; set; } = Usual.MatchIterations;

    private protected override Assignment Assign(AssignmentRequest request) =>
        AutoAssignEngine.Assign(
            request,
            new AutoAssignSettings
            {
                Stage = Stage,
                HTolerance = HTolerance,
                NTolerance = NTolerance,
                Tolerance = Tolerance,
                TypeCoverage = TypeCoverage,
                StrongFraction = StrongFraction,
                MatchThreshold = MatchThreshold,
                MatchIterations = MatchIterations,
            }
        );
}
