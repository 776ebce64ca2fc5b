using System.Collections;
using System.Management.Automation;
using NmrAssign.Formats;
using NmrAssign.Formats.Files;
using NmrAssign.Spectra;

namespace NmrAssign.Cmdlets;

/// <summary>Reads peak lists, and recognises their format, experiment and axis order.</summary>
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

    /// <inheritdoc/>
    protected override void BeginProcessing()
    {
        var axisOrder = AxisOrder is [var text] ? SplitAxisOrder(text) : AxisOrder;
        var sweepWidths = SweepWidth is null ? null : Checked(() => ReadSweepWidths(SweepWidth));
        settings = new PeakListSettings(Experiment, axisOrder, sweepWidths);
    }

    /// <summary>A spectrum that cannot be read is an error of its own, and does not cost the file's others.</summary>
    private protected override IReadOnlyList<object> Read(TextFile file)
    {
        var lists = new List<PeakList>();
        var readers = Readers.PeakLists(file, settings, WriteWarning, name => NamePatterns.Match(Name, name));
        var isOneOfSeveral = readers.Count > 1 || AsksForSeveralFiles();
        foreach (var read in readers)
        {
            foreach (var list in Attempt(file.Path, () => Readers.UnlessSetAside(read, isOneOfSeveral, WriteWarning)))
            {
                WriteVerbose(Describe(list));
                lists.Add(list);
            }
        }

        return lists;
    }

    private static string Describe(PeakList list)
    {
        var axes = string.Join(", ", list.Axes);
        return Text.Invariant($"{list.Name}: {list.Peaks.Count} peaks of {list.Experiment}, axes {axes}");
    }

    /// <summary>Takes 'H,N,C', 'H N C' and 'HNC' alike.</summary>
    private static string[] SplitAxisOrder(string order)
    {
        var words = order.Split([',', ' ', '-'], StringSplitOptions.RemoveEmptyEntries);
        return words.Length > 1 ? words : [.. order.Select(letter => letter.ToString())];
    }

    private static List<(string Axis, double Width)> ReadSweepWidths(IDictionary table)
    {
        var widths = new List<(string Axis, double Width)>();
        foreach (var key in table.Keys)
        {
            var axis = ScriptValue.AsText(key);
            widths.Add((axis, ReadSweepWidth(axis, table[key])));
        }

        return widths;
    }

    private static double ReadSweepWidth(string axis, object? value)
    {
        var width = TextLine.ParseNumber(ScriptValue.AsText(value));
        if (width is >= Limits.NarrowestSweep and <= Limits.WidestSweep)
        {
            return width.Value;
        }

        var range = Text.Invariant($"from {Limits.NarrowestSweep} to {Limits.WidestSweep}");
        throw new NmrDataException(
            Text.Invariant($"-SweepWidth for axis {axis} must be a width in ppm, {range}, not '{value}'.")
        );
    }

    private bool AsksForSeveralFiles() =>
        MyInvocation.ExpectingInput || Path.Length + LiteralPath.Length > 1 || Path.Any(path => path.Contains('*'));
}
