using System.Management.Automation;
using NmrAssign.Results.Comparison;

namespace NmrAssign.Cmdlets;

[Cmdlet(VerbsData.Merge, "Assignment")]
[OutputType(typeof(Assignment))]
public sealed class MergeAssignmentCommand : NmrCmdlet
{
    private readonly PipelineInput input = new(
        "assignments (Invoke-NmrAssignment, Invoke-AutoAssign and the like)",
        typeof(Assignment)
    );

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ValueFromRemainingArguments = true)]
    public object[] InputObject { get; set; } = [];

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int MinimumVotes { get; set; } = 1;

    protected override void ProcessRecord() => Checked(() => input.Add(InputObject));

    protected override void EndProcessing()
    {
        var results = input.All<Assignment>();
        if (results.Count < Math.Max(2, MinimumVotes))
        {
            Stop(
                Text.Invariant(
                    $"A consensus needs at least {Math.Max(2, MinimumVotes)} different assignments, but got {results.Count}."
                )
            );
        }

        WriteAssignment(Compute(() => Consensus.Merge(results, MinimumVotes)));
    }
}
