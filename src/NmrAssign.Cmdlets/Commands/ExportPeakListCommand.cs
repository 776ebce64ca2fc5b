using System.Management.Automation;
using NmrAssign.Formats;
using NmrAssign.Formats.Files;
using NmrAssign.Formats.Peaks;
using static NmrAssign.Formats.OutputTarget;

namespace NmrAssign.Cmdlets;

/// <summary>Writes peak lists, labelled with their assignments.</summary>
[Cmdlet(VerbsData.Export, "PeakList", DefaultParameterSetName = nameof(Path), SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportPeakListCommand() : ExportCmdlet(PipelineInput.OfAssignmentOrPeaks())
{
    [Parameter]
    [ValidateSet(SparkyFormat, XeasyFormat, NefFormat)]
    public string? Format { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    public string[]? Name { get; set; }

    [Parameter]
    public SwitchParameter All { get; set; }

    private protected override OutputTarget TargetAt(string path) => OutputTarget.Of(PeakContent, path, Format);

    private protected override List<OutputFile> Render(PipelineInput input)
    {
        var assignment = OnlyAssignment(input);
        var lists = assignment is null
            ? [.. input.PeakLists().Select(LabelledList.Of)]
            : LabelledList.Of(assignment, All);
        var chosen = lists.Where(list => NamePatterns.Match(Name, list.Spectrum.Name)).ToList();
        if (chosen.Count == 0 && lists.Count > 0)
        {
            var names = FilePart.Names(lists.Select(list => list.Spectrum.Name));
            throw new NmrDataException($"-Name matches none of {names}.");
        }

        return Writers.Peaks(chosen, assignment, Target, All, WriteWarning);
    }
}
