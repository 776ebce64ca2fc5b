using System.Globalization;
using System.Runtime.CompilerServices;
using NmrAssign.Formats;
using NmrAssign.Formats.Files;
using NmrAssign.Formats.Json;
using NmrAssign.Spectra;
using static NmrAssign.Text;

namespace NmrAssign.Tests.Formats;

/// <summary>The files in Samples/: the same made-up peaks, shifts and sequence in every format.</summary>
internal static class Sample
{
    /// <summary>The peaks of every sample, as <see cref="Peaks"/> gives them.</summary>
    public const string TwoPeaks = "1 109.5 8.25 15000; 2 120.1 7.9 -300";

    private static readonly string[] Cultures = ["en-US", "de-DE", "tr-TR"];

    private static readonly Lazy<Assignment> Result = new(() =>
        Simulated.Of(letters: Simulated.Letters[..24]).Assign()
    );

    public static string Folder { get; } = Path.Combine(SourceFolder(), "Samples");

    public static Assignment Assignment => Result.Value;

    /// <summary>Every way to read a file, each giving what it read as text.</summary>
    public static Func<TextFile, object>[] AllReaders { get; } =
    [Peaks, Shifts, Sequence, SpinSystems, SavedFile.ReadAssignment, Recognised];

    public static string Text(string name) => System.IO.File.ReadAllText(Path.Combine(Folder, name));

    /// <summary>Under a name that gives nothing away.</summary>
    public static TextFile File(string name, List<string>? warnings = null) =>
        Input.File(Text(name), warnings: warnings);

    /// <summary>Each peak's number, first two positions and height.</summary>
    public static string Peaks(TextFile file)
    {
        var rows = Readers.PeakTables(file).SelectMany(table => table.Rows);
        var peaks = rows.Select(row => Invariant($"{row.Id} {row.Position[0]} {row.Position[1]} {row.Height}"));
        return string.Join("; ", peaks);
    }

    public static string Shifts(TextFile file)
    {
        var shifts = Readers.Shifts(file).Select(shift => Invariant($"{shift.Residue} {shift.Atom} {shift.Shift}"));
        return string.Join("; ", shifts);
    }

    public static string Sequence(TextFile file) => string.Join(" ", Readers.Sequence(file).Residues);

    public static string SpinSystems(TextFile file) =>
        string.Join("; ", Readers.SpinSystems(file).Select(system => $"{system.Id} {system.Readings[0]}"));

    /// <summary>Asserts what a sample gives in each of several cultures, and however an editor has saved it.</summary>
    public static void AssertReads(string name, Func<TextFile, string> read, string expected)
    {
        var text = Text(name);
        var withMarkAndBlankLines = "\uFEFF\r\n" + text.Replace("\n", "\r\n\r\n");
        string[] versions = [text, withMarkAndBlankLines, text.TrimEnd()];
        var originalCulture = CultureInfo.CurrentCulture;
        try
        {
            foreach (var culture in Cultures)
            {
                CultureInfo.CurrentCulture = new CultureInfo(culture);
                Assert.All(versions, version => Assert.Equal(expected, read(Input.File(version))));
            }
        }
        finally
        {
            CultureInfo.CurrentCulture = originalCulture;
        }
    }

    /// <summary>Asserts that peaks are refused with our own error, at this line, and with these words.</summary>
    public static void AssertPeaksRefused(string content, int? line, string cause) =>
        Input.Refused(() => Peaks(Input.File(content)), line, cause);

    private static List<PeakList> Recognised(TextFile file) =>
        Readers.PeakLists(file, new PeakListSettings(), _ => { }).Select(read => read()).ToList();

    private static string SourceFolder([CallerFilePath] string path = "") => Path.GetDirectoryName(path)!;
}
