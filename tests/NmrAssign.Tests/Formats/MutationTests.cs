using CsCheck;
using NmrAssign.Formats.Files;
using NmrAssign.Formats.Projects;

namespace NmrAssign.Tests.Formats;

/// <summary>Mutation fuzzing: every reader gets every sample, damaged at random.</summary>
public class MutationTests
{
    private const string Punctuation = " \n\t,;.-#'\"{}[]:|*?_<&%";

    private static readonly string[] Numbers = ["0", "-1", "9", "1e999", "NaN", "2147483647", "99999999999"];
    private static readonly string[] Keywords = ["\n;", "null", "loop_", "stop_", "save_", "w1", "H"];
    private static readonly string[] Unicode = ["é", "\u0663", "\u00a0", "\\ud800"];

    private static readonly string[] Insertions =
    [
        "",
        .. Punctuation.Select(char.ToString),
        .. Numbers,
        .. Keywords,
        .. Unicode,
    ];

    private static readonly int[] DeletedLengths = [0, 0, 1, 1, 3, 12, 60, 5000];

    public static TheoryData<string> Samples =>
        [.. Directory.GetFiles(Sample.Folder).Select(path => Path.GetFileName(path))];

    /// <summary>Without this, readers that refused everything would pass the test of damage.</summary>
    [Theory]
    [MemberData(nameof(Samples))]
    public void AnUndamagedSampleIsRead(string name) => Assert.Contains(null, Errors(name, Sample.Text(name)));

    [Theory]
    [MemberData(nameof(Samples))]
    public void DamageGivesOnlyOurOwnError(string name)
    {
        var text = Sample.Text(name);
        var anyEdit = Gen.Select(Gen.Int[0, text.Length], Gen.OneOfConst(DeletedLengths), Gen.OneOfConst(Insertions))
            .Select((place, deleted, inserted) => new Edit(place, deleted, inserted));

        void Check(Edit[] edits)
        {
            var damaged = edits.Aggregate(text, (current, edit) => edit.ApplyTo(current));
            foreach (var error in Errors(name, damaged))
            {
                Assert.True(error is null or NmrDataException { Path: not null }, $"{error}\n{damaged}");
            }
        }

        anyEdit.Array[1, 3].ForAll(Check, cases: 150);
    }

    /// <summary>What each reader throws; null for one that succeeds.</summary>
    private static List<Exception?> Errors(string name, string content)
    {
        var path = Path.Combine(Sample.Folder, name);
        var readers = name.EndsWith(".yaml", StringComparison.Ordinal) ? [ReadProject] : Sample.AllReaders;
        return [.. readers.Select(read => Record.Exception(() => read(Input.File(content, path))))];
    }

    private static NmrProject ReadProject(TextFile file) => new ProjectReader(file, _ => { }).Read();

    private sealed record Edit(int Place, int Deleted, string Inserted)
    {
        public string ApplyTo(string text)
        {
            var start = Math.Min(Place, text.Length);
            var count = Math.Min(Deleted, text.Length - start);
            return text.Remove(start, count).Insert(start, Inserted);
        }
    }
}
