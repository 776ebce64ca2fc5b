using NmrAssign.Formats;
using NmrAssign.Tests.Formats.Sequences;

namespace NmrAssign.Tests.Formats.Shifts;

public class SpinSystemLayoutTests
{
    [Fact]
    public void AnEnDashIsAMissingValue()
    {
        var system = Readers.SpinSystems(FieldFile.Read("spec/mars_en_dash.tab"))[1];
        Assert.Equal((null, 19.1), (system.CB, system.PreviousCB));
    }

    [Theory]
    [InlineData("H CA(i-1) CB\nppm ppm ppm\na 7.9 45.2 \u2014", null)]
    [InlineData("Id,1H,Cα(i-1),CB\n,(ppm),(ppm),(ppm)\na,7.9,45.2,n.d.", null)]
    [InlineData("Id,H,CA-1\na,7.9,45.2\nAverage,7.9,45.2", "'Average'")]
    public void OtherLayoutsAreRead(string content, string? warning)
    {
        var warnings = new List<string>();
        Assert.Equal("a H=7.90 CA-1=45.20", Sample.SpinSystems(Input.File(content, warnings: warnings)));
        Warnings.AssertOnly(warning, warnings);
    }
}
