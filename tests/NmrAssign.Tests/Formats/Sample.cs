using System.Runtime.CompilerServices;
using NmrAssign.Formats;
using NmrAssign.Formats.Files;
using NmrAssign.Formats.Json;
using NmrAssign.Spectra;

namespace NmrAssign.Tests.Formats;

/// <summary>The files in Samples/: the same made-up peaks, shifts and sequence in every format.</summary>
internal static class Sample
{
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

    public static string Peaks(TextFile file) =>
        string.Join(
            "; ",
            Readers
                .PeakTables(file)
                .SelectMany(table => table.Rows)
                .Select(row => NmrAssign.Text.Invariant($"{row.Id} {row.Position[0]} {row.Position[1]} {row.Height}"))
        );

    public static string Shifts(TextFile file) =>
        string.Join(
            "; ",
            Readers
                .Shifts(file)
                .Select(shift => NmrAssign.Text.Invariant($"{shift.Residue} {shift.Atom} {shift.Shift}"))
        );

    public static string Sequence(TextFile file) => string.Join(" ", Readers.Sequence(file).Residues);

    public static string SpinSystems(TextFile file) =>
        string.Join("; ", Readers.SpinSystems(file).Select(system => $"{system.Id} {system.Readings[0]}"));

    private static List<PeakList> Recognised(TextFile file) =>
        Readers.PeakLists(file, new PeakListSettings(), _ => { }).Select(read => read()).ToList();

    private static string SourceFolder([CallerFilePath] string path = "") => Path.GetDirectoryName(path)!;
}
