using System.Management.Automation;
using NmrAssign.Engines.Published.Garant;
using NmrAssign.Results;

namespace NmrAssign.Cmdlets;

[Cmdlet(VerbsLifecycle.Invoke, "GarantAssignment")]
[OutputType(typeof(Assignment))]
public sealed class InvokeGarantAssignmentCommand : AllAtomCmdlet
{
    private static readonly GarantSettings Standard = new();

    [Parameter]
    [ValidateRange(2, 1000)]
    public int Population { get; set; } = GarantSettings.StandardPopulation;

    [Parameter]
    [ValidateCount(1, 1000)]
    [ValidateRange(0.0, 100.0)]
    public double[] Schedule { get; set; } = [.. Standard.Schedule];

    [Parameter]
    [ValidateRange(1, 1000)]
    public int GenerationsPerStep { get; set; } = Standard.GenerationsPerStep;

    [Parameter]
    [ValidateRange(0.001, 0.5)]
    public double ProtonTolerance { get; set; } = Standard.ProtonTolerance;

    [Parameter]
    [ValidateRange(0.01, 5.0)]
    public double HeavyTolerance { get; set; } = Standard.HeavyTolerance;

    [Parameter]
    [ValidateSet("Both", "Evolutionary", "Local")]
    public string Optimizer { get; set; } = "Both";

    private protected override Assignment Assign(AssignmentRequest request) =>
        Evolution.Assign(
            request,
            new GarantSettings
            {
                Population = MyInvocation.BoundParameters.ContainsKey(nameof(Population)) ? Population : null,
                Schedule = Schedule,
                GenerationsPerStep = GenerationsPerStep,
                ProtonTolerance = ProtonTolerance,
                HeavyTolerance = HeavyTolerance,
                UsesEvolution = !Optimizer.Is("Local"),
                UsesLocalOptimization = !Optimizer.Is("Evolutionary"),
            }
        );
}
