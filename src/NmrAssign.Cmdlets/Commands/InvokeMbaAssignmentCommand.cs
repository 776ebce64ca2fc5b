using System.Management.Automation;
using NmrAssign.Engines;
using NmrAssign.Engines.Published.Mba;
using NmrAssign.Results;

namespace NmrAssign.Cmdlets;

[Cmdlet(VerbsLifecycle.Invoke, "MbaAssignment")]
[OutputType(typeof(Assignment))]
public sealed class InvokeMbaAssignmentCommand() : ToleranceCmdlet(Usual.Tolerance)
{
    private static readonly MbaSettings Usual = new();

    [Parameter]
    [ValidateRange(0.5, 0.999999999)]
    public double AlignQuantile { get; set; } = Usual.AlignQuantile;

    [Parameter]
    [ValidateRange(1.0, 1e30)]
    public double PosteriorRatio { get; set; } = Usual.PosteriorRatio;

    [Parameter]
    [ValidateRange(0, 10_000)]
    public int ExtraMissing { get; set; } = Usual.ExtraMissing;

    [Parameter]
    [ValidateRange(1, 10_000)]
    public int StrandLimit { get; set; } = Usual.StrandLimit;

    private protected override TimeSpan? DefaultTimeLimit => MethodCatalog.MbaTimeLimit;

    private protected override Assignment Assign(AssignmentRequest request) =>
        MbaEngine.Assign(
            request,
            new MbaSettings
            {
                Tolerance = Tolerance,
                AlignQuantile = AlignQuantile,
                PosteriorRatio = PosteriorRatio,
                ExtraMissing = ExtraMissing,
                StrandLimit = StrandLimit,
            }
        );
}
