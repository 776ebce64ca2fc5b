using NmrAssign.Formats.Json;

namespace NmrAssign.Tests.Formats.Json;

public class EditedFileTests
{
    private static readonly string Saved = ObjectWriter.Write(SavedFile.Read(Sample.File("assignment-v1.json")));

    [Theory]
    [InlineData("\"GLY\"", "\" Gly \"")]
    [InlineData("true}", "true,}")]
    public void AHarmlessEditChangesNothing(string original, string edited)
    {
        var text = Saved.Replace(original, edited, StringComparison.Ordinal);

        var read = SavedFile.ReadAssignment(Input.File(text));

        Assert.NotEqual(Saved, text);
        Assert.Equal(Saved, ObjectWriter.Write(read));
    }

    [Fact]
    public void BrokenSyntaxIsReportedWithOneLineNumber()
    {
        var error = Assert.Throws<NmrDataException>(() => SavedFile.Read(Input.File("{\n\"NmrAssign\": NaN}")));

        Assert.Contains("line 2", error.Message, StringComparison.Ordinal);
        Assert.DoesNotContain("LineNumber", error.Message, StringComparison.Ordinal);
    }
}
