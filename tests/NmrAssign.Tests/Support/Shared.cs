using System.Text.Json;
using NmrAssign.Formats;
using NmrAssign.Formats.Csv;
using NmrAssign.Formats.Files;
using NmrAssign.Formats.Structures;
using NmrAssign.Results;
using NmrAssign.Spectra;

namespace NmrAssign.Tests.Support;

/// <summary>The measured data beside the checkout. They are their authors', not part of the project.</summary>
internal static class Shared
{
    public static string Folder { get; } = Path.GetFullPath(Path.Combine(Checkout.Root, "../shared"));

    /// <summary>Null in CI, where missing data must fail.</summary>
    public static string? SkipReason =>
        Directory.Exists(Folder) || Environment.GetEnvironmentVariable("CI") == "true"
            ? null
            : "The measured data (../shared) are absent.";

    public static TextFile File(string path) => TextFile.Read(Path.Combine(Folder, path), _ => { });

    public static ProteinSequence Sequence(string folder) => Readers.Sequence(File($"cases/{folder}/sequence.fasta"));

    public static List<ChemicalShift> Reference(string folder) =>
        ShiftTable.Read(File($"cases/{folder}/reference.tsv"));

    /// <param name="withSweeps">Whether the sweep widths that the case states are passed on.</param>
    public static List<PeakList> Lists(string folder, bool withSweeps = true)
    {
        var sweeps = Settings(folder).GetProperty("sweep");
        PeakList Read(string path)
        {
            var widths = sweeps.TryGetProperty(Path.GetFileName(path), out var axes)
                ? axes.EnumerateObject().Select(axis => (axis.Name, axis.Value.GetDouble())).ToList()
                : null;
            return Readers.PeakList(File(path), new PeakListSettings(SweepWidths: withSweeps ? widths : null), _ =>
            { });
        }

        return [.. Directory.GetFiles(Path.Combine(Folder, "cases", folder), "*.list").Select(Read)];
    }

    /// <summary>What a spectroscopist would know of a case.</summary>
    public static AssignmentRequest Request(string folder)
    {
        var table = Path.Combine(Folder, "cases", folder, "spins.txt");
        var structure = Path.Combine(Folder, "cases", folder, "structure.pdb");
        return new AssignmentRequest(Sequence(folder), new RunContext())
        {
            Lists = Lists(folder),
            SpinSystems = Path.Exists(table) ? Readers.SpinSystems(File(table)) : [],
            Structure = Path.Exists(structure) ? StructureReader.Read(File(structure)) : null,
            Deuterated = Settings(folder).GetProperty("deuterated").GetBoolean(),
        };
    }

    private static JsonElement Settings(string folder) =>
        JsonElement.Parse(System.IO.File.ReadAllText(Path.Combine(Folder, "cases", folder, "case.json")));
}

public sealed class SharedTheoryAttribute : TheoryAttribute
{
    public SharedTheoryAttribute() => Skip = Shared.SkipReason;
}
