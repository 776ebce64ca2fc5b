using NmrAssign.Formats.Json;
using NmrAssign.Formats.Projects;

namespace NmrAssign.Tests.Formats.Projects;

public sealed class ProjectOutputsTests : IDisposable
{
    private readonly ProjectFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("[talos.tab]", "overwrite: true")]
    [InlineData("[{ path: sparky.list, overwrite: true }]", "one of the project's inputs")]
    [InlineData("[a.prot, { path: a.seq, format: Csv }]", "both named")]
    [InlineData("[a.nef, a.nef]", "both named")]
    public void OutputsAreCheckedBeforeTheWork(string outputs, string cause) =>
        Input.Refused(() => CheckedProject(outputs), null, cause);

    [Fact]
    public void AFailedOutputDoesNotCostTheOthers()
    {
        var project = CheckedProject("[late.csv, result.json, '*_out.peaks', { path: s.csv, content: spinSystems }]");
        var assignment = SavedFile.ReadAssignment(Sample.File("assignment-v1.json"));
        File.WriteAllText(folder.PathOf("late.csv"), "precious");
        var errors = new List<Exception>();

        var written = ProjectOutputs.Write(project, assignment, _ => { }, errors.Add);

        Assert.Equal(["result.json", "hsqc_out.peaks", "s.csv"], written.Select(Path.GetFileName));
        Assert.All(written, path => Assert.True(File.Exists(path)));
        Assert.Equal("precious", File.ReadAllText(folder.PathOf("late.csv")));
        Assert.Single(errors);
    }

    [Fact]
    public void AnAtomListLeavesTheInputSequenceBesideItAlone()
    {
        const string Content = "# mine\nGLY 1\nCYSS 2\n";
        File.WriteAllText(folder.PathOf("p.seq"), Content);
        var project = WithAtomList("p.seq");

        ProjectOutputs.Check(project);
        var written = ProjectOutputs.Write(project, Written.AssignmentOf(project.Sequence), _ => { }, _ => { });

        Assert.Equal(["p.prot"], written.Select(Path.GetFileName));
        Assert.Equal(Content, File.ReadAllText(folder.PathOf("p.seq")));
    }

    [Theory]
    [InlineData("{ path: p.seq, firstResidue: 235 }")]
    [InlineData("protein.fasta")]
    public void AnotherSequenceBesideAnAtomListIsRefusedBeforeTheWork(string sequence)
    {
        File.WriteAllText(folder.PathOf("p.seq"), "GLY 1\nCYSS 2\n");

        var error = Assert.Throws<NmrDataException>(() => ProjectOutputs.Check(WithAtomList(sequence)));

        Assert.Contains("p.seq already exists", error.Message, StringComparison.Ordinal);
    }

    private NmrProject WithAtomList(string sequence) =>
        folder.Read(
            ProjectFolder.Minimal.Replace("protein.fasta", sequence, StringComparison.Ordinal)
                + "outputs: [{ path: p.prot, overwrite: true }]"
        );

    private NmrProject CheckedProject(string outputs)
    {
        var project = folder.Read($"{ProjectFolder.Minimal}outputs: {outputs}");
        ProjectOutputs.Check(project);
        return project;
    }
}
