using System.Management.Automation;
using NmrAssign.Steps.Linking;

namespace NmrAssign.Cmdlets;

/// <summary>Lists the likely successors of each spin system.</summary>
[Cmdlet(VerbsCommon.Get, "SpinSystemLink")]
[OutputType(typeof(SpinSystemLink))]
public sealed class GetSpinSystemLinkCommand() : CollectingCmdlet(PipelineInput.OfSpinSystems())
{
    [Parameter]
    [ValidateRange(0.0, 1.0)]
    public double MinimumProbability { get; set; } = 0.01;

    private protected override void Finish(PipelineInput input)
    {
        var links = Compute(() => LinkFinder.Find(input.SpinSystems(), input.SaysDeuterated(), NewRun()));
        WriteEach(links.Where(link => link.Probability >= MinimumProbability));
    }
}
