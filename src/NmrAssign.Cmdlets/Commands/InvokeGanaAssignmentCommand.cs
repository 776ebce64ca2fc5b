using System.Management.Automation;
using NmrAssign.Engines.Published.Gana;
using NmrAssign.Results;

namespace NmrAssign.Cmdlets;

/// <summary>Assigns the backbone with the genetic algorithm GANA.</summary>
[Cmdlet(VerbsLifecycle.Invoke, "GanaAssignment")]
[OutputType(typeof(Assignment))]
public sealed class InvokeGanaAssignmentCommand : AssignmentCmdlet
{
    private static readonly GanaSettings Defaults = new();

    [Parameter]
    [ValidateRange(4, 100_000)]
    public int PopulationSize { get; set; } = Defaults.PopulationSize;

    [Parameter]
    [ValidateRange(1, 1_000_000)]
    public int Generations { get; set; } = Defaults.Generations;

    [Parameter]
    [ValidateRange(0, 100)]
    public int CrossoverRate { get; set; } = Defaults.CrossoverRate;

    [Parameter]
    [ValidateRange(0, 1000)]
    public int MutationRate { get; set; } = Defaults.MutationRate;

    [Parameter]
    [ValidateRange(1, 1000)]
    public int Rounds { get; set; } = Defaults.Rounds;

    [Parameter]
    [ValidateRange(0.0, 100.0)]
    public double PlausibilityWeight { get; set; } = Defaults.PlausibilityWeight;

    [Parameter]
    [ValidateRange(0.001, 5.0)]
    public double? CATolerance { get; set; }

    [Parameter]
    [ValidateRange(0.001, 5.0)]
    public double? CBTolerance { get; set; }

    [Parameter]
    public SwitchParameter AsPublished { get; set; }

    private protected override Assignment Assign(AssignmentRequest request)
    {
        if (AsPublished && IsGiven(nameof(PlausibilityWeight)))
        {
            throw new NmrDataException("-PlausibilityWeight is not in the paper, so it cannot go with -AsPublished.");
        }

        var settings = new GanaSettings
        {
            PopulationSize = PopulationSize,
            Generations = Generations,
            CrossoverRate = CrossoverRate,
            MutationRate = MutationRate,
            Rounds = Rounds,
            PlausibilityWeight = PlausibilityWeight,
            CATolerance = CATolerance,
            CBTolerance = CBTolerance,
            AsPublished = AsPublished,
        };
        return GanaEngine.Assign(request, settings);
    }
}
