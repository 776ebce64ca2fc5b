using System.Runtime.CompilerServices;
using NmrAssign.Formats;
using NmrAssign.Formats.Csv;
using NmrAssign.Formats.Files;
using NmrAssign.Spectra;

namespace NmrAssign.Tests.Support;

/// <summary>The measured data beside the checkout, which belong to their authors and are not part of the project.</summary>
internal static class Shared
{
    public static string Folder { get; } = Path.GetFullPath(Path.Combine(SourceFolder(), "../../../../shared"));

    /// <summary>Null in CI, where missing data must fail.</summary>
    public static string? SkipReason =>
        Directory.Exists(Folder) || Environment.GetEnvironmentVariable("CI") == "true"
            ? null
            : "The measured data (../shared) are absent.";

    public static TextFile File(string path) => TextFile.Read(Path.Combine(Folder, path), _ => { });

    public static ProteinSequence Sequence(string folder) => Readers.Sequence(File($"cases/{folder}/sequence.fasta"));

    public static List<ChemicalShift> Reference(string folder) =>
        ShiftTable.Read(File($"cases/{folder}/reference.tsv"));

    public static List<PeakList> Lists(string folder) =>
        [
            .. Directory
                .GetFiles(Path.Combine(Folder, "cases", folder), "*.list")
                .Select(path => Readers.PeakList(File(path), new PeakListSettings(), _ => { })),
        ];

    private static string SourceFolder([CallerFilePath] string path = "") => Path.GetDirectoryName(path)!;
}

public sealed class SharedTheoryAttribute : TheoryAttribute
{
    public SharedTheoryAttribute() => Skip = Shared.SkipReason;
}
