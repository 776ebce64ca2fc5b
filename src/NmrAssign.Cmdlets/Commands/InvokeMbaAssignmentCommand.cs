using System.Management.Automation;
using NmrAssign.Engines;
using NmrAssign.Engines.Published.Mba;
using NmrAssign.Results;

namespace NmrAssign.Cmdlets;

/// <summary>Lists every backbone mapping that the data allow, by the complete search MBA2.</summary>
[Cmdlet(VerbsLifecycle.Invoke, "MbaAssignment")]
[OutputType(typeof(Assignment))]
public sealed class InvokeMbaAssignmentCommand() : ToleranceCmdlet(Defaults.Tolerance)
{
    private static readonly MbaSettings Defaults = new();

    [Parameter]
    [ValidateRange(0.5, 0.999999999)]
    public double AlignQuantile { get; set; } = Defaults.AlignQuantile;

    [Parameter]
    [ValidateRange(1.0, 1e30)]
    public double PosteriorRatio { get; set; } = Defaults.PosteriorRatio;

    [Parameter]
    [ValidateRange(0, 10_000)]
    public int ExtraMissing { get; set; } = Defaults.ExtraMissing;

    [Parameter]
    [ValidateRange(1, 10_000)]
    public int StrandLimit { get; set; } = Defaults.StrandLimit;

    [Parameter]
    public SwitchParameter AsPublished { get; set; }

    private protected override TimeSpan? DefaultTimeLimit => MethodCatalog.MbaTimeLimit;

    private protected override Assignment Assign(AssignmentRequest request)
    {
        var settings = new MbaSettings
        {
            Tolerance = Tolerance,
            AlignQuantile = AlignQuantile,
            PosteriorRatio = PosteriorRatio,
            ExtraMissing = ExtraMissing,
            StrandLimit = StrandLimit,
            AsPublished = AsPublished,
        };
        return MbaEngine.Assign(request, settings);
    }
}
