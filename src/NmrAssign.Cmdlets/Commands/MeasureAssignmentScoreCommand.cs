using System.Management.Automation;
using NmrAssign.Engines;

namespace NmrAssign.Cmdlets;

/// <summary>Scores an assignment, and compares it with known shifts.</summary>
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

    [Parameter]
    [ValidateSet(
        Scores.Model,
        Scores.MutualInformation,
        MethodNames.Match,
        MethodNames.AutoAssign,
        MethodNames.Gana,
        MethodNames.Mba
    )]
    public string Method { get; set; } = Scores.Model;

    /// <inheritdoc/>
    protected override void ProcessRecord() =>
        WriteObject(Compute(() => Scores.Measure(InputObject, Method, Reference, WarnLater)));
}
