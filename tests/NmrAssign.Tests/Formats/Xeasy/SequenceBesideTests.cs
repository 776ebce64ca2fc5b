using NmrAssign.Formats;
using NmrAssign.Formats.Files;
using NmrAssign.Proteins;

namespace NmrAssign.Tests.Formats.Xeasy;

public sealed class SequenceBesideTests : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();
    private readonly List<string> warnings = [];

    private string SequencePath => Path.Combine(folder.FullName, "p.seq");

    private string AtomsPath => Path.Combine(folder.FullName, "p.prot");

    public void Dispose() => folder.Delete(recursive: true);

    [Theory]
    [InlineData("# mine\nGLY 1\nCYSS\n", true, 0)]
    [InlineData("GLY CYS", false, 0)]
    [InlineData(">p\nGC\n", true, 1)]
    public void TheSameSequenceIsLeftAsItIs(string content, bool force, int warningCount)
    {
        File.WriteAllText(SequencePath, content);

        Export(ProteinSequence.FromLetters("GC"), force);

        Assert.Equal(content, File.ReadAllText(SequencePath));
        Assert.True(File.Exists(AtomsPath));
        Assert.Equal(warningCount, warnings.Count);
    }

    [Theory]
    [InlineData("GLY 1\nALA 2\n")]
    [InlineData("GLY 11\nCYS 12\n")]
    [InlineData("GLY 1\nCYS 2\nALA 3\n")]
    [InlineData("")]
    public void AnyOtherFileStopsTheExportEvenWithForce(string content)
    {
        File.WriteAllText(SequencePath, content);

        var error = Assert.Throws<NmrDataException>(() => Export(ProteinSequence.FromLetters("GC"), force: true));

        Assert.Contains("never replaced", error.Message, StringComparison.Ordinal);
        Assert.Equal(content, File.ReadAllText(SequencePath));
        Assert.False(File.Exists(AtomsPath));
    }

    [Fact]
    public void AVariantThatTheKeptFileLacksIsNamed()
    {
        File.WriteAllText(SequencePath, "GLY 1\nCYS 2\n");

        Export(new ProteinSequence("p", [new(1, 'G'), new(2, 'C', ResidueVariant.Oxidised)]), force: true);

        Assert.Contains("C2 as CYSS", Assert.Single(warnings), StringComparison.Ordinal);
    }

    private void Export(ProteinSequence sequence, bool force)
    {
        var target = OutputTarget.Of(OutputTarget.AssignmentContent, AtomsPath);
        target.Check([], force);
        AtomicFile.Write(Writers.Assignment(Written.AssignmentOf(sequence), target, all: true, warnings.Add), force);
    }
}
