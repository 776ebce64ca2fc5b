using NmrAssign.Formats.Files;
using NmrAssign.Formats.Json;
using NmrAssign.Formats.Projects;

namespace NmrAssign.Tests.Formats;

public sealed class ProjectTests : IDisposable
{
    private const string Start =
        "version: 1\nsequence: protein.fasta\nspectra: [{ path: sparky.list, experiment: HSQC }]\n";

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();

    public ProjectTests() =>
        Array.ForEach(Directory.GetFiles(Sample.Folder), path => File.Copy(path, InFolder(Path.GetFileName(path))));

    public void Dispose() => folder.Delete(recursive: true);

    [Fact]
    public void AVersion1FileStaysReadable()
    {
        var project = Read(Sample.Text("project-v1.yaml"));
        Assert.Equal(
            ("Garant", true, 7, TimeSpan.FromSeconds(90)),
            (project.Method, project.Deuterated, project.Seed, project.TimeLimit)
        );
        Assert.Equal(
            ("M4", InFolder("protein.pdb"), 2),
            (project.Sequence.Residues[0].ToString(), project.Structure, project.Prior.Count)
        );
        Assert.Equal(
            [("sparky", 30), ("first", null)],
            project.PeakLists.Select(list => (list.Name, list.Axes[0].SweepWidth))
        );
        Assert.Equal(
            ["5: H=8.25 N=109.50", "6: S2"],
            project.Knowledge.AsParameters().Select(parameter => parameter.Value)
        );
        Assert.Equal(
            [
                ("Assignment", "Json", false, false),
                ("Peaks", "Sparky", true, false),
                ("SpinSystems", "Mars", false, true),
            ],
            project.Outputs.Select(output => (output.Content, output.Format, output.All, output.Overwrite))
        );
    }

    [Theory]
    [InlineData(Start + "methd: Mba", 4, "nearest valid key is 'method'")]
    [InlineData(Start + "outputs:\n  - path: x.nef\n    overwite: true", 6, "nearest valid key is 'overwrite'")]
    [InlineData(Start + "method: Best", 4, "one of Bayesian")]
    [InlineData(Start + "timeLimit: 0", 4, "above zero")]
    [InlineData(Start + "prior: absent.tab", 4, "does not exist")]
    [InlineData(Start + "outputs: [x.doc]", 4, "suffix")]
    [InlineData(Start + "fixed:\n  - { residue: A2, spinSystem: S1 }", 5, "the sequence has G2")]
    [InlineData(Start + "spinSystems: mars.tab", null, "either")]
    [InlineData(Start + "seed: &a 1\ntimeLimit: *a", 5, "aliases")]
    [InlineData(Start + "fixed: [[[[[[[[[[[[[[[[[[[]]]]]]]]]]]]]]]]]]]", 4, "too deep")]
    [InlineData("version: 2\nnew: key", 1, "later NmrAssign")]
    [InlineData(
        "version: 1\nsequence: protein.fasta\nspectra:\n  - { path: sparky.list, experiment: HNXY }",
        4,
        "not a known experiment"
    )]
    public void MistakesNameTheirLine(string content, int? line, string cause) =>
        Input.Refused(() => Read(content), line, cause);

    [Theory]
    [InlineData("[talos.tab]", "overwrite: true")]
    [InlineData("[{ path: sparky.list, overwrite: true }]", "one of the project's inputs")]
    [InlineData("[protein.prot]", "protein.seq already exists")]
    [InlineData("[a.nef, a.nef]", "both named")]
    public void OutputsAreCheckedBeforeTheWork(string outputs, string cause) =>
        Input.Refused(() => Checked(Read($"{Start}outputs: {outputs}")), null, cause);

    [Fact]
    public void AFailedOutputDoesNotCostTheOthers()
    {
        var project = Checked(
            Read(Start + "outputs: [late.csv, result.json, '*_out.peaks', { path: s.csv, content: spinSystems }]")
        );
        File.WriteAllText(InFolder("late.csv"), "precious");
        var errors = new List<Exception>();
        var written = ProjectOutputs.Write(
            project,
            SavedFile.ReadAssignment(Sample.File("assignment-v1.json")),
            _ => { },
            errors.Add
        );
        Assert.Equal(["result.json", "hsqc_out.peaks", "s.csv"], written.Where(File.Exists).Select(Path.GetFileName));
        Assert.Equal(("precious", 1), (File.ReadAllText(InFolder("late.csv")), errors.Count));
    }

    private static NmrProject Checked(NmrProject project)
    {
        ProjectOutputs.Check(project);
        return project;
    }

    private string InFolder(string name) => Path.Combine(folder.FullName, name);

    private NmrProject Read(string content) =>
        new ProjectReader(new TextFile(InFolder("p.yaml"), content, _ => { }), _ => { }).Read();
}
