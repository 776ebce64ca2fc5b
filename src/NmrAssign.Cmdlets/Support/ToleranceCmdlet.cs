using System.Management.Automation;
using NmrAssign.Proteins;

namespace NmrAssign.Cmdlets;

/// <summary>A method that links spin systems whose shifts match within fixed tolerances, in ppm.</summary>
public abstract class ToleranceCmdlet : AssignmentCmdlet
{
    private protected ToleranceCmdlet(LinkShifts defaults)
    {
        CATolerance = defaults.CA;
        CBTolerance = defaults.CB;
        CTolerance = defaults.C;
        HATolerance = defaults.HA;
    }

    [Parameter]
    [ValidateRange(0.001, 5.0)]
    public double CATolerance { get; set; }

    [Parameter]
    [ValidateRange(0.001, 5.0)]
    public double CBTolerance { get; set; }

    [Parameter]
    [ValidateRange(0.001, 5.0)]
    public double CTolerance { get; set; }

    [Parameter]
    [ValidateRange(0.001, 1.0)]
    public double HATolerance { get; set; }

    private protected LinkShifts Tolerance => new(CATolerance, CBTolerance, CTolerance, HATolerance);
}
