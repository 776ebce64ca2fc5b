using System.Management.Automation;

namespace NmrAssign.Cmdlets;

[Cmdlet(VerbsData.Compare, "Assignment")]
[OutputType(typeof(ShiftComparison))]
public sealed class CompareAssignmentCommand : NmrCmdlet
{
    private const string Usage =
        "Give two assignments: Compare-Assignment $a $b, $b | Compare-Assignment $a, or $a, $b | Compare-Assignment.";

    private readonly List<Assignment> given = [];

    [Parameter(Position = 0)]
    [ValidateNotNull]
    public Assignment? ReferenceObject { get; set; }

    [Parameter(Position = 1, ValueFromPipeline = true)]
    [ValidateNotNull]
    public Assignment? DifferenceObject { get; set; }

    [Parameter]
    public SwitchParameter IncludeEqual { get; set; }

    protected override void ProcessRecord() => given.AddRange(DifferenceObject is null ? [] : [DifferenceObject]);

    protected override void EndProcessing()
    {
        given.InsertRange(0, ReferenceObject is null ? [] : [ReferenceObject]);
        if (given.Count != 2)
        {
            Stop(Usage);
        }

        var atoms = Checked(() => ShiftComparison.Of(given[0], given[1]));
        WriteObject(atoms.Where(atom => IncludeEqual || atom.Status != ShiftAgreement.Same), enumerateCollection: true);
    }
}
