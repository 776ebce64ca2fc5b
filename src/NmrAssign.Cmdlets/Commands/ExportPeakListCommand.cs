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
        var filtered = input.All<PeakAssignment>();
        var assignment = OnlyAssignment(input) ?? OwnerOf(filtered, input.Count);
        var explained = filtered.Count > 0 ? filtered : assignment?.Peaks;
        var lists = explained is null
            ? [.. input.PeakLists().Select(LabelledList.Of)]
            : LabelledList.Of(explained, All);
        var chosen = lists.Where(list => NamePatterns.Match(Name, list.Spectrum.Name)).ToList();
        if (chosen.Count == 0 && lists.Count > 0)
        {
            var names = FilePart.Names(lists.Select(list => list.Spectrum.Name));
            throw new NmrDataException($"-Name matches none of {names}.");
        }

        return Writers.Peaks(chosen, assignment, Target, All, WriteWarning);
    }

    /// <summary>The result that peaks were filtered from; null where none were.</summary>
    private Assignment? OwnerOf(List<PeakAssignment> filtered, int inputCount)
    {
        var owners = filtered.Select(peak => peak.Owner).Distinct().ToList();
        var isMixed = owners.Count > 1 || (owners.Count == 1 && filtered.Count < inputCount);
        return isMixed ? throw Target.CannotWrite("the peaks are not all of one assignment.") : owners.FirstOrDefault();
    }
}
