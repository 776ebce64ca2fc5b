using System.Management.Automation;
using NmrAssign.Results;

namespace NmrAssign.Cmdlets;

/// <summary>A method that can use a structure and shifts known from elsewhere.</summary>
public abstract class AllAtomCmdlet : AssignmentCmdlet
{
    private protected AllAtomCmdlet() { }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Structure { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [Shifts]
    public ChemicalShift[]? Prior { get; set; }

    private protected override AssignmentRequest Complete(AssignmentRequest request) =>
        request with
        {
            Structure = StructureFile.Read(this, Structure) ?? request.Structure,
            Prior = Prior ?? request.Prior,
        };
}
