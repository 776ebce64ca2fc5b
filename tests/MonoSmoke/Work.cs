using NmrAssign.Engines.Default;
using NmrAssign.Formats;
using NmrAssign.Formats.Files;
using NmrAssign.Formats.Json;
using NmrAssign.Formats.Report;
using NmrAssign.Results;
using NmrAssign.Spectra;

namespace NmrAssign.MonoSmoke;

/// <summary>Apart from the entry point, so that no dependency is needed before the resolver is there.</summary>
internal static class Work
{
    public static void Run(string caseFolder, string resultFolder, IEnumerable<string> filesToRead)
    {
        var result = SavedAndRestored(AssignExample(caseFolder));
        File.WriteAllText(Path.Combine(resultFolder, "result.html"), ReportPage.Write(result));
        foreach (var suffix in (string[])["json", "csv", "str", "prot", "list", "tab"])
        {
            var target = OutputTarget.Of(
                OutputTarget.AssignmentContent,
                Path.Combine(resultFolder, $"result.{suffix}")
            );
            AtomicFile.Write(Writers.Assignment(result, target, all: true, _ => { }), overwrite: false);
        }

        foreach (var argument in filesToRead)
        {
            var kindAndPath = argument.Split(['='], 2);
            Console.WriteLine(CountRows(kindAndPath[0], Open(kindAndPath[1])));
        }
    }

    private static TextFile Open(string path) => TextFile.Read(path, _ => { });

    private static Assignment AssignExample(string folder)
    {
        var sequence = Readers.Sequence(Open(Path.Combine(folder, "sequence.fasta")));
        var paths = Directory.GetFiles(folder, "*.list").OrderBy(path => path, StringComparer.Ordinal);
        var lists = paths.Select(path => Readers.PeakList(Open(path), new PeakListSettings(), _ => { }));
        return DefaultEngine.Assign(new AssignmentRequest(sequence, new RunContext()) { Lists = [.. lists] });
    }

    private static Assignment SavedAndRestored(Assignment assignment)
    {
        var file = new TextFile("saved", ObjectWriter.Write(assignment), _ => { });
        return SavedFile.ReadAssignment(file);
    }

    private static int CountRows(string kind, TextFile file) =>
        kind switch
        {
            "peaks" => Readers.PeakTables(file).Sum(table => table.Rows.Count),
            "shifts" => Readers.Shifts(file).Count,
            "spins" => Readers.SpinSystems(file).Count,
            _ => Readers.Sequence(file).Length,
        };
}
