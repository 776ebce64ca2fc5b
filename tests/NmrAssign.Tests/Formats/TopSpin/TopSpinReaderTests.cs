namespace NmrAssign.Tests.Formats.TopSpin;

public class TopSpinReaderTests
{
    [Theory]
    [InlineData("<PeakList>\n<Peak1D F1='8.1'/></PeakList>", "1D list")]
    [InlineData("<PeakList>\n<Peak2D F1='8.1'/></PeakList>", "no position on axis 2")]
    public void BadPeaksAreRefused(string content, string cause) => Sample.AssertPeaksRefused(content, 2, cause);

    [Fact]
    public void EntitiesAreNeverResolved()
    {
        const string Content = """
            <!DOCTYPE x [<!ENTITY e SYSTEM 'shift.txt'>]>
            <PeakList><Peak2D F1='8' F2='9'/>&e;</PeakList>
            """;
        Sample.AssertPeaksRefused(Content, 2, "undeclared entity");
    }
}
