namespace NmrAssign.Tests.Formats.Sparky;

public class SparkySaveReaderTests
{
    [Fact]
    public void AFileThatIsCutOffIsRefused()
    {
        const string Content = "<sparky save file>\ndimension 2\n<ornament>\ntype peak\npos 120.1 8.2";
        Sample.AssertPeaksRefused(Content, null, "cut off");
    }
}
