using System.Management.Automation;
using NmrAssign.Steps.Linking;

namespace NmrAssign.Cmdlets;

/// <summary>Chains spin systems into fragments.</summary>
[Cmdlet(VerbsCommon.Join, "SpinSystem")]
[OutputType(typeof(Fragment))]
public sealed class JoinSpinSystemCommand() : CollectingCmdlet(PipelineInput.OfSpinSystemsOrLinks())
{
    [Parameter]
    [ValidateRange(0.0, 1.0)]
    public double MinimumProbability { get; set; } = 0.9;

    private protected override void Finish(PipelineInput input)
    {
        var chosenLinks = input.All<SpinSystemLink>();
        var linkedSystems = chosenLinks.SelectMany(link => new[] { link.From, link.To });
        var systems = input.SpinSystems().Union(linkedSystems).ToList();
        var deuterated = input.SaysDeuterated();
        var hasChosenLinks = chosenLinks.Count > 0;
        var links = hasChosenLinks ? chosenLinks : Compute(() => LinkFinder.Find(systems, deuterated, NewRun()));

        // Links that the user picked are all wanted, unless a threshold is given too.
        var threshold = hasChosenLinks && !IsGiven(nameof(MinimumProbability)) ? 0 : MinimumProbability;
        var accepted = links.Where(link => link.Probability >= threshold);
        WriteEach(Fragment.Join(systems, accepted, deuterated));
    }
}
