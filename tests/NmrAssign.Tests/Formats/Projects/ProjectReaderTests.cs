using static NmrAssign.Tests.Formats.Projects.ProjectFolder;

namespace NmrAssign.Tests.Formats.Projects;

public sealed class ProjectReaderTests : IDisposable
{
    private readonly ProjectFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void AVersion1FileStaysReadable()
    {
        var project = folder.Read(Sample.Text("project-v1.yaml"));

        Assert.Equal("Garant", project.Method);
        Assert.True(project.Deuterated);
        Assert.Equal(7, project.Seed);
        Assert.Equal(TimeSpan.FromSeconds(90), project.TimeLimit);
        Assert.Equal("M4", project.Sequence.Residues[0].ToString());
        Assert.Equal(folder.PathOf("protein.pdb"), project.Structure);
        Assert.Equal(2, project.Prior.Count);

        var sweepWidths = project.PeakLists.Select(list => (list.Name, list.Axes[0].SweepWidth));
        Assert.Equal([("sparky", 30), ("first", null)], sweepWidths);

        var knowledge = project.Knowledge.AsParameters().Select(parameter => parameter.Value);
        Assert.Equal(["5: H=8.25 N=109.50", "6: S2"], knowledge);

        Assert.Equal(["Assignment", "Peaks", "SpinSystems"], project.Outputs.Select(output => output.Content));
        Assert.Equal(["Json", "Sparky", "Mars"], project.Outputs.Select(output => output.Format));
        Assert.Equal([false, true, false], project.Outputs.Select(output => output.All));
        Assert.Equal([false, false, true], project.Outputs.Select(output => output.Overwrite));
    }

    [Fact]
    public void ListsThatCannotBeUsedAreSetAside()
    {
        File.WriteAllText(folder.PathOf("hnn.list"), "Assignment w1 w2 w3\n?-?-? 8.2 120.5 118.1");
        File.WriteAllText(folder.PathOf("third.list"), "Assignment w1 w2 w3\n?-?-? 8.2 120.5 176.1");
        var project = folder.Read("version: 1\nsequence: protein.fasta\nspectra: ['*.list']");
        Assert.Equal("sparky", Assert.Single(project.PeakLists).Name);
    }

    [Theory]
    [InlineData(Minimal + "methd: Mba", 4, "nearest valid key is 'method'")]
    [InlineData(Minimal + "outputs:\n  - path: x.nef\n    overwite: true", 6, "nearest valid key is 'overwrite'")]
    [InlineData(Minimal + "method: Best", 4, "one of Bayesian")]
    [InlineData(Minimal + "timeLimit: 0", 4, "above zero")]
    [InlineData(Minimal + "prior: absent.tab", 4, "does not exist")]
    [InlineData(Minimal + "outputs: [x.doc]", 4, "suffix")]
    [InlineData(Minimal + "fixed:\n  - { residue: A2, spinSystem: S1 }", 5, "the sequence has G2")]
    [InlineData(Minimal + "spinSystems: mars.tab", null, "either")]
    [InlineData(Minimal + "seed: &a 1\ntimeLimit: *a", 5, "aliases")]
    [InlineData(Minimal + "fixed: [[[[[[[[[[[[[[[[[[[]]]]]]]]]]]]]]]]]]]", 4, "too deep")]
    [InlineData("version: 2\nnew: key", 1, "later NmrAssign")]
    [InlineData(
        "version: 1\nsequence: protein.fasta\nspectra:\n  - { path: sparky.list, experiment: HNXY }",
        4,
        "not a known experiment"
    )]
    public void MistakesNameTheirLine(string content, int? line, string cause) =>
        Input.Refused(() => folder.Read(content), line, cause);
}
