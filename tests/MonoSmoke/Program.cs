using NmrAssign;
using NmrAssign.Engines.Default;
using NmrAssign.Formats;
using NmrAssign.Formats.Files;
using NmrAssign.Formats.Json;
using NmrAssign.Results;
using NmrAssign.Spectra;

// Runs the .NET Framework build's readers and one assignment, and prints what it found for Mono.Tests.ps1 to judge.

static TextFile Open(string path) => TextFile.Read(path, _ => { });

var example = args[0];
var sequence = Readers.Sequence(Open(Path.Combine(example, "sequence.fasta")));
var lists = Directory
    .GetFiles(example, "*.list")
    .OrderBy(path => path, StringComparer.Ordinal)
    .Select(path => Readers.PeakList(Open(path), new PeakListSettings(), _ => { }));
var result = DefaultEngine.Assign(new AssignmentRequest(sequence, new RunContext()) { Lists = [.. lists] });
File.WriteAllText(
    args[1],
    ObjectWriter.Write(SavedFile.ReadAssignment(new TextFile("saved", ObjectWriter.Write(result), _ => { })))
);

foreach (var sample in args.Skip(2).Select(argument => argument.Split(['='], 2)))
{
    var file = Open(sample[1]);
    Console.WriteLine(
        sample[0] switch
        {
            "peaks" => Readers.PeakTables(file).Sum(table => table.Rows.Count),
            "shifts" => Readers.Shifts(file).Count,
            "spins" => Readers.SpinSystems(file).Count,
            _ => Readers.Sequence(file).Length,
        }
    );
}
