using System.Management.Automation;

namespace NmrAssign.Cmdlets;

/// <summary>A cmdlet that needs all of its input before it can start.</summary>
public abstract class CollectingCmdlet : NmrCmdlet
{
    private readonly PipelineInput input;

    private protected CollectingCmdlet(PipelineInput input) => this.input = input;

    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    public object[] InputObject { get; set; } = [];

    /// <inheritdoc/>
    protected override void ProcessRecord() => Checked(() => input.Add(InputObject));

    /// <inheritdoc/>
    protected override void EndProcessing()
    {
        if (input.Count == 0)
        {
            Stop(input.NoInputMessage);
        }

        Finish(input);
    }

    /// <summary>Does the work, on input that is never empty.</summary>
    private protected abstract void Finish(PipelineInput input);
}
