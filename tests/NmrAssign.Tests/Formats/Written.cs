using CsCheck;
using NmrAssign.Formats;
using NmrAssign.Formats.Files;
using NmrAssign.Formats.Peaks;
using NmrAssign.Formats.Star;

namespace NmrAssign.Tests.Formats;

/// <summary>What the writers give for a path, as files that the readers can open.</summary>
internal static class Written
{
    /// <summary>Each means something special to a spreadsheet, to STAR or to a table of words.</summary>
    private static readonly string[] AwkwardParts =
    [
        "=1+1",
        "@12",
        "-2",
        "+x",
        "a",
        "#b",
        "'",
        "\"",
        " c",
        ",",
        ";",
        "_d",
        "$",
        "é",
        "loop_",
        "?",
    ];

    /// <summary>Names and labels that a writer must quote, guard or set aside.</summary>
    public static Gen<string> AwkwardText { get; } =
        Gen.OneOfConst(AwkwardParts).Array[1, 3].Select(parts => string.Concat(parts).Trim());

    public static List<TextFile> Assignment(Assignment assignment, string path, bool all = false)
    {
        var target = OutputTarget.Of(OutputTarget.AssignmentContent, path);
        return Opened(Writers.Assignment(assignment, target, all, _ => { }));
    }

    public static List<TextFile> Peaks(
        List<LabelledList> lists,
        Assignment? assignment,
        string path,
        List<string>? warnings = null
    )
    {
        var target = OutputTarget.Of(OutputTarget.PeakContent, path);
        return Opened(Writers.Peaks(lists, assignment, target, all: true, warning => warnings?.Add(warning)));
    }

    public static TextFile SpinSystems(List<SpinSystem> systems, string path, List<string>? warnings = null)
    {
        var target = OutputTarget.Of(OutputTarget.SpinSystemContent, path);
        return Opened(Writers.SpinSystems(systems, target, warning => warnings?.Add(warning))).Single();
    }

    /// <summary>An assignment of one shift, for tests of what is written about the sequence.</summary>
    public static Assignment AssignmentOf(ProteinSequence sequence)
    {
        var first = sequence.Residues[0];
        return new Assignment(sequence, "Test") { Shifts = [new(first.Number, first.Type, "CA", 55, 1)] };
    }

    /// <summary>A spectrum without peaks, whose axes are in the order given.</summary>
    public static LabelledList EmptyList(Experiment experiment, string axisOrder, string? aliasedAxis = null)
    {
        const double SweepWidth = 22.5;
        SpectrumAxis Axis(string name, int index) =>
            new(index + 1, name, experiment.Axes.ToList().IndexOf(name), name == aliasedAxis ? SweepWidth : null);

        return new LabelledList(new Spectrum("s", null, experiment, axisOrder.Split(' ').Select(Axis)), []);
    }

    /// <summary>Some columns of a STAR file's loop, with a dot for null and semicolons between the rows.</summary>
    public static string Columns(TextFile file, string category, string tags)
    {
        var rows = new StarFile(file).Loops(category).SelectMany(loop => loop.Rows);
        return string.Join("; ", rows.Select(row => string.Join(" ", tags.Split(' ').Select(tag => row[tag] ?? "."))));
    }

    private static List<TextFile> Opened(List<OutputFile> files) => [.. files.Select(file => Input.File(file.Content))];
}
