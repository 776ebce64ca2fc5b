using System.Management.Automation;
using NmrAssign.Results.Comparison;

namespace NmrAssign.Cmdlets;

/// <summary>Makes a consensus of several assignments.</summary>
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

    /// <inheritdoc/>
    protected override void ProcessRecord() => Checked(() => input.Add(InputObject));

    /// <inheritdoc/>
    protected override void EndProcessing()
    {
        var results = input.All<Assignment>();
        var needed = Math.Max(2, MinimumVotes);
        if (results.Count < needed)
        {
            Stop(
                Text.Invariant($"A consensus needs at least {needed} different assignments, but got {results.Count}.")
            );
        }

        WriteAssignment(Compute(() => Consensus.Merge(results, MinimumVotes)));
    }
}
