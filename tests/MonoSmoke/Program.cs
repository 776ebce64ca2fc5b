using NmrAssign;
using NmrAssign.Engines.Default;
using NmrAssign.Formats;
using NmrAssign.Formats.Files;
using NmrAssign.Formats.Json;
using NmrAssign.Formats.Report;
using NmrAssign.Results;
using NmrAssign.Spectra;

// Runs the .NET Framework build's readers and one assignment, and prints what it found for Mono.Tests.ps1 to judge.
// Arguments: the example's folder, the path of the result, and any number of kind=path for files to read.

var exampleFolder = args[0];
var resultPath = args[1];
var filesToRead = args.Skip(2);

var result = SavedAndRestored(AssignExample(exampleFolder));
File.WriteAllText(resultPath, ObjectWriter.Write(result));
File.WriteAllText(Path.ChangeExtension(resultPath, ".html"), ReportPage.Write(result));

foreach (var argument in filesToRead)
{
    var kindAndPath = argument.Split(['='], 2);
    Console.WriteLine(CountRows(kindAndPath[0], Open(kindAndPath[1])));
}

static TextFile Open(string path) => TextFile.Read(path, _ => { });

static Assignment AssignExample(string folder)
{
    var sequence = Readers.Sequence(Open(Path.Combine(folder, "sequence.fasta")));
    var paths = Directory.GetFiles(folder, "*.list").OrderBy(path => path, StringComparer.Ordinal);
    var lists = paths.Select(path => Readers.PeakList(Open(path), new PeakListSettings(), _ => { }));
    return DefaultEngine.Assign(new AssignmentRequest(sequence, new RunContext()) { Lists = [.. lists] });
}

static Assignment SavedAndRestored(Assignment assignment)
{
    var file = new TextFile("saved", ObjectWriter.Write(assignment), _ => { });
    return SavedFile.ReadAssignment(file);
}

static int CountRows(string kind, TextFile file) =>
    kind switch
    {
        "peaks" => Readers.PeakTables(file).Sum(table => table.Rows.Count),
        "shifts" => Readers.Shifts(file).Count,
        "spins" => Readers.SpinSystems(file).Count,
        _ => Readers.Sequence(file).Length,
    };
