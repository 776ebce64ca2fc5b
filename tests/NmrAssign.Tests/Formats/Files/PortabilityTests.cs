using NmrAssign.Formats.Files;

namespace NmrAssign.Tests.Formats.Files;

public class PortabilityTests
{
    [Theory]
    [InlineData(32.8825, "F3", "32.883")]
    [InlineData(-1.0005, "F3", "-1.001")]
    [InlineData(1.00049999, "F3", "1.000")]
    [InlineData(-0.0001, "F3", "0.000")]
    [InlineData(-0.001, "+0.00;-0.00", "+0.00")]
    [InlineData(123456789, "G9", "123456789")]
    public void HalvesAreRoundedAwayFromZeroAndAZeroIsNeverNegative(double number, string format, string text) =>
        Assert.Equal(text, PortableNumbers.Rounded(number, format));

    [Fact]
    public void ASavedNumberIsShortAndComesBackExactly()
    {
        Assert.Equal("32.883", PortableNumbers.Exact(32.883));
        var random = new Random(1);
        var numbers = Collections.Make(1000, _ => Math.Exp(60 * (random.NextDouble() - 0.5)));
        Assert.Equal(
            numbers,
            numbers.Select(number =>
                double.Parse(PortableNumbers.Exact(number), System.Globalization.CultureInfo.InvariantCulture)
            )
        );
    }

    [Fact]
    public void TextThatIsNotUnicodeIsReadInTheCodePage()
    {
        var cyrillic = TextEncoding.CodePage(1251)!;
        Assert.Equal("белок", TextEncoding.Decode(cyrillic.GetBytes("белок"), cyrillic));
        Assert.Equal("белок", TextEncoding.Decode([.. "белок"u8], cyrillic));
    }

    [Theory]
    [InlineData("what?.csv", true)]
    [InlineData("pH 6:5.csv", true)]
    [InlineData("con.csv", true)]
    [InlineData("control [1].csv", false)]
    public void OnlyWindowsRefusesSomeNames(string name, bool isRefused)
    {
        Assert.Equal(isRefused, FileNames.Objection(name, isWindows: true) is not null);
        Assert.Null(FileNames.Objection(name, isWindows: false));
    }
}
