using System.Management.Automation;

namespace NmrAssign.Cmdlets;

/// <summary>Ranks the residue types of each spin system and of its predecessor.</summary>
[Cmdlet(VerbsCommon.Get, "ResidueType")]
[OutputType(typeof(SpinSystemTyping))]
public sealed class GetResidueTypeCommand() : CollectingCmdlet(PipelineInput.OfSpinSystems())
{
    [Parameter(Position = 0)]
    [ValidateNotNull]
    [Sequence]
    public ProteinSequence? Sequence { get; set; }

    [Parameter]
    public SwitchParameter Deuterated { get; set; }

    private protected override void Finish(PipelineInput input)
    {
        var typings = Compute(() => SpinSystemTyping.Of(input.SpinSystems(), Sequence, Deuterated, NewRun()));
        WriteEach(typings);
    }
}
