using CsCheck;
using NmrAssign.Formats;
using NmrAssign.Formats.Files;
using NmrAssign.Formats.Peaks;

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

    public static List<TextFile> Peaks(List<LabelledList> lists, Assignment? assignment, string path)
    {
        var target = OutputTarget.Of(OutputTarget.PeakContent, path);
        return Opened(Writers.Peaks(lists, assignment, target, all: true, _ => { }));
    }

    public static TextFile SpinSystems(List<SpinSystem> systems, string path)
    {
        var target = OutputTarget.Of(OutputTarget.SpinSystemContent, path);
        return Opened(Writers.SpinSystems(systems, target)).Single();
    }

    private static List<TextFile> Opened(List<OutputFile> files) => [.. files.Select(file => Input.File(file.Content))];
}
