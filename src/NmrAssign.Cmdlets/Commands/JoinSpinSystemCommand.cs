using System.Management.Automation;
using NmrAssign.Steps.Linking;

namespace NmrAssign.Cmdlets;

[Cmdlet(VerbsCommon.Join, "SpinSystem")]
[OutputType(typeof(Fragment))]
public sealed class JoinSpinSystemCommand()
    : CollectingCmdlet(
        new PipelineInput(
            "spin systems (New-SpinSystem, Get-ResidueType) or links (Get-SpinSystemLink)",
            typeof(SpinSystem),
            typeof(SpinSystemTyping),
            typeof(SpinSystemLink)
        )
    )
{
    [Parameter]
    [ValidateRange(0.0, 1.0)]
    public double MinimumProbability { get; set; } = 0.9;

    private protected override void Finish(PipelineInput input)
    {
        var chosen = input.All<SpinSystemLink>();
        List<SpinSystem> systems =
        [
            .. input.SpinSystems().Union(chosen.SelectMany(link => new[] { link.From, link.To })),
        ];

        // Links that the user picked are all wanted, unless a threshold is given too.
        var least =
            chosen.Count > 0 && !MyInvocation.BoundParameters.ContainsKey(nameof(MinimumProbability))
                ? 0
                : MinimumProbability;
        var links =
            chosen.Count > 0 ? chosen : Compute(() => LinkFinder.Find(systems, input.SaysDeuterated(), NewRun()));
        WriteObject(
            Fragment.Join(systems, links.Where(link => link.Probability >= least), input.SaysDeuterated()),
            enumerateCollection: true
        );
    }
}
