using System.Text.Json;
using NmrAssign.Formats.Report;

namespace NmrAssign.Tests.Formats.Report;

public class ReportJsonTests
{
    [Fact]
    public void TextIsKeptAndCannotEndItsElement()
    {
        const string Label = "</script><!-- \"q\" \\ & \u2028 \n é 😀";

        var json = ReportJson.Write(new Dictionary<string, string> { [Label] = Label });

        Assert.DoesNotContain('<', json);
        Assert.Equal(Label, JsonDocument.Parse(json).RootElement.GetProperty(Label).GetString());
    }

    [Fact]
    public void HalfASurrogatePairIsReplaced()
    {
        var json = ReportJson.Write("a\ud83d<");

        Assert.DoesNotContain('<', json);
        Assert.Equal("a\ufffd<", JsonDocument.Parse(json).RootElement.GetString());
    }

    [Fact]
    public void NumbersHaveSevenDigitsOrAreNull()
    {
        double?[] numbers = [-1.5e-9, 120.123456789, double.NaN, double.NegativeInfinity, null];

        var read = JsonSerializer.Deserialize<double?[]>(ReportJson.Write(numbers));

        Assert.Equal([-1.5e-9, 120.1235, null, null, null], read!);
    }
}
