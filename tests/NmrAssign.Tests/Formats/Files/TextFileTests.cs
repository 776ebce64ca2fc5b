namespace NmrAssign.Tests.Formats.Files;

public class TextFileTests
{
    [Theory]
    [InlineData(" \n", "empty")]
    [InlineData("UCSF NMR\0\0\0", "not a text file")]
    public void AFileWithoutTextIsRefused(string content, string cause) =>
        Input.Refused(() => Input.File(content), null, cause);
}
