using System.Management.Automation;
using NmrAssign.Methods.Bayesian;
using NmrAssign.Results;

namespace NmrAssign.Cmdlets;

[Cmdlet(VerbsLifecycle.Invoke, "NmrAssignment")]
[OutputType(typeof(Assignment))]
public sealed class InvokeNmrAssignmentCommand : AssignmentCmdlet
{
    private protected override Assignment Assign(AssignmentRequest request) => BayesianEngine.Assign(request);
}
