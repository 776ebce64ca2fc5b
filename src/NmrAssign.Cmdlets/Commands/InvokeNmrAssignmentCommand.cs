using System.Management.Automation;
using NmrAssign.Engines;
using NmrAssign.Engines.Default;
using NmrAssign.Results;

namespace NmrAssign.Cmdlets;

/// <summary>Assigns a protein's resonances, with a probability for every answer.</summary>
[Cmdlet(VerbsLifecycle.Invoke, "NmrAssignment")]
[OutputType(typeof(Assignment))]
public sealed class InvokeNmrAssignmentCommand : AllAtomCmdlet
{
    private protected override Assignment Assign(AssignmentRequest request) => DefaultEngine.Assign(request);

    private protected override Assignment Assign(AssignmentRequest request, NmrProject project) =>
        MethodCatalog.Assign(project.Method, request);

    private protected override TimeSpan? TimeLimitOf(NmrProject project) =>
        project.TimeLimit ?? MethodCatalog.TimeLimitOf(project.Method);
}
