using CsCheck;
using NmrAssign.Formats.Files;
using NmrAssign.Formats.Projects;

namespace NmrAssign.Tests.Formats;

public class MutationTests
{
    private static readonly string[] Splinters =
    [
        "",
        " ",
        "\n",
        "\t",
        ",",
        ";",
        "\n;",
        ".",
        "-",
        "#",
        "'",
        "\"",
        "{",
        "}",
        "[",
        "]",
        ":",
        "|",
        "*",
        "?",
        "_",
        "<",
        "&",
        "0",
        "-1",
        "9",
        "1e999",
        "NaN",
        "2147483647",
        "99999999999",
        "null",
        "loop_",
        "stop_",
        "save_",
        "é",
        "\u0663",
        "\u00a0",
        "\\ud800",
        "w1",
        "H",
        "%",
    ];

    public static TheoryData<string> Samples =>
        [.. Directory.GetFiles(Sample.Folder).Select(path => Path.GetFileName(path))];

    [Theory]
    [MemberData(nameof(Samples))]
    public void DamageGivesOnlyOurOwnError(string name)
    {
        var text = Sample.Text(name);
        Func<TextFile, object>[] readers = name.EndsWith(".yaml", StringComparison.Ordinal)
            ? [file => new ProjectReader(file, _ => { }).Read()]
            : Sample.AllReaders;
        var edit = Gen.Select(
            Gen.Int[0, text.Length],
            Gen.OneOfConst(0, 0, 1, 1, 3, 12, 60, 5000),
            Gen.OneOfConst(Splinters)
        );
        edit.Array[1, 3]
            .ForAll(
                edits =>
                {
                    var damaged = text;
                    foreach (var (place, length, splinter) in edits)
                    {
                        var start = Math.Min(place, damaged.Length);
                        damaged = damaged
                            .Remove(start, Math.Min(length, damaged.Length - start))
                            .Insert(start, splinter);
                    }

                    foreach (var read in readers)
                    {
                        var error = Record.Exception(() =>
                            read(Input.File(damaged, Path.Combine(Sample.Folder, name)))
                        );
                        Assert.True(error is null or NmrDataException { Path: not null }, $"{error}\n{damaged}");
                    }
                },
                cases: 150
            );
    }
}
