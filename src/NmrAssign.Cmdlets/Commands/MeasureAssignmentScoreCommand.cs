using System.Management.Automation;
using NmrAssign.Scoring;

namespace NmrAssign.Cmdlets;

[Cmdlet(VerbsDiagnostic.Measure, "AssignmentScore")]
[OutputType(typeof(AssignmentScore))]
public sealed class MeasureAssignmentScoreCommand : NmrCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    public Assignment InputObject { get; set; } = null!;

    [Parameter]
    [ValidateNotNullOrEmpty]
    [Shifts]
    public ChemicalShift[]? Reference { get; set; }

    protected override void ProcessRecord() => WriteObject(ModelScore.Measure(InputObject, Reference, WriteWarning));
}
