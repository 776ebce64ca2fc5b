namespace NmrAssign.Tests.Formats.Files;

public class TextFileTests
{
    [Theory]
    [InlineData(" \n", "empty")]
    [InlineData("UCSF NMR\0\0\0", "not a text file")]
    public void AFileWithoutTextIsRefused(string content, string cause) =>
        Input.Refused(() => Input.File(content), null, cause);

    [Fact]
    public void TerminalColoursAreStripped()
    {
        var file = Input.File("\u001B[01;31m\u001B[KATOM\u001B(B\u001B[m      1  N");
        Assert.Equal("ATOM      1  N", file.Content);
    }
}
