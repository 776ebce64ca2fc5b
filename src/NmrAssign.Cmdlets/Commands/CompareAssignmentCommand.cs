using System.Management.Automation;

namespace NmrAssign.Cmdlets;

/// <summary>Lists the atoms on which two assignments differ.</summary>
[Cmdlet(VerbsData.Compare, "Assignment")]
[OutputType(typeof(ShiftComparison))]
public sealed class CompareAssignmentCommand : NmrCmdlet
{
    private const string Usage =
        "Give two assignments: Compare-Assignment $a $b, $b | Compare-Assignment $a, or $a, $b | Compare-Assignment.";

    private readonly List<Assignment> assignments = [];

    [Parameter(Position = 0)]
    [ValidateNotNull]
    public Assignment? ReferenceObject { get; set; }

    [Parameter(Position = 1, ValueFromPipeline = true)]
    [ValidateNotNull]
    public Assignment? DifferenceObject { get; set; }

    [Parameter]
    public SwitchParameter IncludeEqual { get; set; }

    /// <inheritdoc/>
    protected override void ProcessRecord()
    {
        if (DifferenceObject is not null)
        {
            assignments.Add(DifferenceObject);
        }
    }

    /// <inheritdoc/>
    protected override void EndProcessing()
    {
        if (ReferenceObject is not null)
        {
            assignments.Insert(0, ReferenceObject);
        }

        if (assignments.Count != 2)
        {
            Stop(Usage);
        }

        var atoms = Checked(() => ShiftComparison.Of(assignments[0], assignments[1]));
        WriteEach(atoms.Where(atom => IncludeEqual || atom.Status != ShiftAgreement.Same));
    }
}
