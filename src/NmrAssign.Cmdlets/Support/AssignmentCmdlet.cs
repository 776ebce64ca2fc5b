using System.Management.Automation;
using NmrAssign.Results;

namespace NmrAssign.Cmdlets;

/// <summary>The input and parameters that all assignment methods share.</summary>
public abstract class AssignmentCmdlet : CollectingCmdlet
{
    private protected AssignmentCmdlet()
        : base(new PipelineInput(
            "peak lists (Import-PeakList) or spin systems (Import-SpinSystem)", typeof(PeakList), typeof(Peak), typeof(SpinSystem), typeof(SpinSystemTyping)))
    {
    }

    [Parameter(Mandatory = true, Position = 0)]
    public ProteinSequence Sequence { get; set; } = null!;

    [Parameter]
    public int Seed { get; set; } = 1;

    [Parameter]
    public SwitchParameter Deuterated { get; set; }

    [Parameter]
    [ValidateRange(1, 1024)]
    public int ThrottleLimit { get; set; } = Environment.ProcessorCount;

    [Parameter]
    [Seconds]
    public TimeSpan? TimeLimit { get; set; }

    [Parameter]
    [AllowEmptyCollection]
    public object[]? Fixed { get; set; }

    [Parameter]
    [AllowEmptyCollection]
    public object[]? Exclude { get; set; }

    [Parameter]
    public System.Collections.IDictionary? TypeHint { get; set; }

    /// <summary>For a method whose search may not end by itself.</summary>
    private protected virtual TimeSpan? DefaultTimeLimit => null;

    private protected abstract Assignment Assign(AssignmentRequest request);

    /// <summary>Adds what further parameters give.</summary>
    private protected virtual AssignmentRequest Complete(AssignmentRequest request) => request;

    private protected sealed override void Finish(PipelineInput input)
    {
        var request = new AssignmentRequest(Sequence, NewRun(Seed, ThrottleLimit, TimeLimit ?? DefaultTimeLimit))
        {
            Lists = input.PeakLists(),
            SpinSystems = input.SpinSystems(),
            Deuterated = Deuterated || input.SaysDeuterated(),
            Knowledge = Checked(() => new KnowledgeArguments(Sequence).Read(Fixed, Exclude, TypeHint)),
        };
        if (request.Lists.Count > 0 && request.SpinSystems.Count > 0)
        {
            Stop("Pipe in either peak lists or spin systems, not both.");
        }

        request = Checked(() => Complete(request));
        var assignment = Compute(() => Assign(request));
        ShowProgress("Done", 100);
        WriteAssignment(assignment);
    }
}
