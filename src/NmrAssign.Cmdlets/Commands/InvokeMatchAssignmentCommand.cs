using System.Management.Automation;
using NmrAssign.Engines.Published.Match;
using NmrAssign.Results;

namespace NmrAssign.Cmdlets;

/// <summary>Assigns the backbone with the memetic algorithm MATCH.</summary>
[Cmdlet(VerbsLifecycle.Invoke, "MatchAssignment")]
[OutputType(typeof(Assignment))]
public sealed class InvokeMatchAssignmentCommand : AssignmentCmdlet
{
    private static readonly MatchSettings Defaults = new();

    [Parameter]
    [ValidateRange(1, 1000)]
    public int EliteCount { get; set; } = Defaults.EliteCount;

    [Parameter]
    [ValidateRange(1, 100)]
    public int MaximumFragmentLength { get; set; } = Defaults.MaximumFragmentLength;

    [Parameter]
    [ValidateRange(0.0001, 5.0)]
    public double HTolerance { get; set; } = Defaults.HTolerance;

    [Parameter]
    [ValidateRange(0.0001, 5.0)]
    public double NTolerance { get; set; } = Defaults.NTolerance;

    [Parameter]
    [ValidateRange(0.0001, 5.0)]
    public double? CATolerance { get; set; }

    [Parameter]
    [ValidateRange(0.0001, 5.0)]
    public double? CBTolerance { get; set; }

    [Parameter]
    [ValidateRange(0.0001, 5.0)]
    public double? CTolerance { get; set; }

    [Parameter]
    [ValidateRange(0.0001, 5.0)]
    public double? HATolerance { get; set; }

    [Parameter]
    [ValidateRange(2, 10_000)]
    public int? PopulationSize { get; set; }

    [Parameter]
    [ValidateRange(0.0, 1.0)]
    public double? AssignmentThreshold { get; set; }

    [Parameter]
    [ValidateRange(0.51, 1.0)]
    public double? PermanentShare { get; set; }

    [Parameter]
    [ValidateRange(0.0, 1.0)]
    public double CandidateThreshold { get; set; } = Defaults.CandidateThreshold;

    [Parameter]
    public SwitchParameter AsPublished { get; set; }

    private protected override Assignment Assign(AssignmentRequest request)
    {
        var settings = new MatchSettings
        {
            EliteCount = EliteCount,
            MaximumFragmentLength = MaximumFragmentLength,
            HTolerance = HTolerance,
            NTolerance = NTolerance,
            CATolerance = CATolerance,
            CBTolerance = CBTolerance,
            CTolerance = CTolerance,
            HATolerance = HATolerance,
            PopulationSize = PopulationSize,
            AssignmentThreshold = AssignmentThreshold,
            PermanentShare = PermanentShare,
            CandidateThreshold = CandidateThreshold,
            AsPublished = AsPublished,
        };
        return MatchEngine.Assign(request, settings);
    }
}
