using System.Management.Automation;
using NmrAssign.Checks;
using NmrAssign.Engines.Default.Transfer;
using NmrAssign.Results;

namespace NmrAssign.Cmdlets;

/// <summary>Follows an assignment through a series of HSQCs.</summary>
[Cmdlet(VerbsDiagnostic.Trace, "Assignment")]
[OutputType(typeof(Assignment))]
public sealed class TraceAssignmentCommand() : CollectingCmdlet(PipelineInput.OfPeaks())
{
    [Parameter(Position = 0)]
    [ValidateNotNull]
    [Sequence]
    public ProteinSequence? Sequence { get; set; }

    [Parameter(Mandatory = true)]
    [ValidateNotNullOrEmpty]
    [Shifts]
    public ChemicalShift[] Prior { get; set; } = [];

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Structure { get; set; }

    [Parameter]
    public int Seed { get; set; } = DefaultSeed;

    [Parameter]
    [ValidateRange(1, 1024)]
    public int ThrottleLimit { get; set; } = Environment.ProcessorCount;

    private protected override void Finish(PipelineInput input)
    {
        var request = Checked(() => RequestFor(input.PeakLists()));
        SeriesOrder.Check(request.Lists, WriteWarning);
        var steps = Compute(() => SeriesEngine.Trace(request));
        ShowProgress("Done", PercentWhenDone);

        // The steps share most of their warnings.
        steps.SelectMany(step => step.Warnings).Distinct().ToList().ForEach(WriteWarning);
        WriteEach(steps);
    }

    private AssignmentRequest RequestFor(List<PeakList> lists)
    {
        var sequence = Sequence
            ?? Prior[0].Sequence
            ?? throw new NmrDataException("Give the protein's sequence with -Sequence.");
        var request = new AssignmentRequest(sequence, NewRun(Seed, ThrottleLimit))
        {
            Lists = lists,
            Prior = Prior,
            Structure = StructureFile.Read(this, Structure),
        };
        JobSize.Check(request);
        return request;
    }
}
