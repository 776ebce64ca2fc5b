using System.Collections;
using System.Globalization;
using System.Management.Automation;
using NmrAssign.Formats;
using NmrAssign.Formats.Files;
using NmrAssign.Spectra;

namespace NmrAssign.Cmdlets;

[Cmdlet(VerbsData.Import, "PeakList", DefaultParameterSetName = ByPath)]
[OutputType(typeof(PeakList))]
public sealed class ImportPeakListCommand : ImportCmdlet
{
    private PeakListSettings settings = new();

    [Parameter]
    [ValidateNotNull]
    [ExperimentName]
    [ArgumentCompleter(typeof(ExperimentCompleter))]
    public Experiment? Experiment { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string[]? AxisOrder { get; set; }

    [Parameter]
    [ValidateNotNull]
    public IDictionary? SweepWidth { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    public string[]? Name { get; set; }

    protected override void BeginProcessing() =>
        settings = new PeakListSettings(
            Experiment,
            AxisOrder is [var word] ? Split(word) : AxisOrder,
            Checked(() => SweepWidth?.Keys.Cast<object>().Select(axis => Sweep(axis, SweepWidth[axis])).ToList())
        );

    private protected override IReadOnlyList<object> Read(TextFile file) =>
        [
            .. Readers
                .PeakLists(file, settings, WriteWarning, name => NamePatterns.Match(Name, name))
                .SelectMany(read => Attempt<PeakList>(file.Path, () => [Announced(read())])),
        ];

    private PeakList Announced(PeakList list)
    {
        WriteVerbose(
            Text.Invariant(
                $"{list.Name}: {list.Peaks.Count} peaks of {list.Experiment}, axes {string.Join(", ", list.Axes)}"
            )
        );
        return list;
    }

    /// <summary>Takes 'H,N,C', 'H N C' and 'HNC' alike.</summary>
    private static string[] Split(string order) =>
        order.Split([',', ' ', '-'], StringSplitOptions.RemoveEmptyEntries) is { Length: > 1 } words
            ? words
            : [.. order.Select(letter => letter.ToString())];

    private static (string Axis, double Width) Sweep(object axis, object? value)
    {
        const double Narrowest = Limits.NarrowestSweep;
        const double Widest = Limits.WidestSweep;
        var key = Convert.ToString(PipelineInput.Unwrap(axis), CultureInfo.InvariantCulture) ?? "";
        return
            TextLine.ParseNumber(Convert.ToString(PipelineInput.Unwrap(value), CultureInfo.InvariantCulture) ?? "")
                is { } width
                    and >= Narrowest
                    and <= Widest
            ? (key, width)
            : throw new NmrDataException(
                Text.Invariant(
                    $"-SweepWidth for axis {key} must be a width in ppm, from {Narrowest} to {Widest}, not '{value}'."
                )
            );
    }
}
