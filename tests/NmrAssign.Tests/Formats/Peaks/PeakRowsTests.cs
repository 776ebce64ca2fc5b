using NmrAssign.Formats.Peaks;

namespace NmrAssign.Tests.Formats.Peaks;

public class PeakRowsTests
{
    [Theory]
    [InlineData("nan")]
    [InlineData("-nan(ind)")]
    [InlineData("-1.#IND00")]
    [InlineData("Inf")]
    [InlineData("*****")]
    [InlineData("-")]
    [InlineData("\u2013")]
    [InlineData("None")]
    [InlineData("n.d.")]
    [InlineData("N/A")]
    [InlineData("#DIV/0!")]
    public void AMarkOfAMissingValueIsNoHeight(string mark)
    {
        var line = Input.File("row").Lines[0];
        Assert.Null(PeakRows.Height(line, mark, mark));
        Assert.Equal(-5, PeakRows.Height(line, mark, "-5"));
        PeakReading.Of($"Assignment w1 w2 Height\n?-? 120.1 8.2 {mark}").AssertGives("1 120.1 8.2 ");
        PeakReading.Of($"N,H,Height\n120.1,8.2,{mark}").AssertGives("1 120.1 8.2 ");
    }

    [Theory]
    [InlineData("Assignment w1 (15N) w2 (1H)\n?-? 120.1 8.2", "15N,1H")]
    [InlineData("Peak 15N HN Height\n1 120.1 8.2 5", "15N,HN")]
    [InlineData("F2 (1H),F1 (15N)\n8.2,120.1", "15N,1H")]
    [InlineData("1H,1H,15N\n8.2,4.1,120.1", "1H,1H,15N")]
    [InlineData("#Index HN N15 Intensity Workbook\n1 8.2 120.1 5 HSQC", "HN,N15")]
    [InlineData("DATA Y_AXIS 15N\nVARS X_PPM Y_PPM\n8.2 120.1", ",15N")]
    [InlineData("label dataset sw sf\nHN D2\nx\n{1} {1}\n{600} {60.8}\nHN.L HN.P D2.L D2.P\n1 {} 8.2 {} 120", "HN,15N")]
    [InlineData("label\tcode\nA\t1H\nB\t13C\nid\tA.L\tA.P\tB.L\tB.P\n1\t\t7.2\t\t120", "1H,13C")]
    public void StatedNucleiArePassedOn(string content, string names) =>
        Assert.Equal(names.Split(','), PeakReading.Of(content).Table.AxisNames);
}
