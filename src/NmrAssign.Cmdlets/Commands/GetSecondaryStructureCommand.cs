using System.Management.Automation;

namespace NmrAssign.Cmdlets;

/// <summary>Tells helix, strand and coil from an assignment's shifts.</summary>
[Cmdlet(VerbsCommon.Get, "SecondaryStructure")]
[OutputType(typeof(SecondaryStructure))]
public sealed class GetSecondaryStructureCommand : NmrCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    public Assignment InputObject { get; set; } = null!;

    /// <inheritdoc/>
    protected override void ProcessRecord() => WriteEach(Compute(() => SecondaryStructure.Of(InputObject)));
}
