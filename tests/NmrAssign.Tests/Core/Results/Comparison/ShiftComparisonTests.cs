namespace NmrAssign.Tests.Core.Results.Comparison;

public class ShiftComparisonTests
{
    [Theory]
    [InlineData("2 CA 56.0", "2 CA 56.4", "Same")]
    [InlineData("2 CA 56.0", "2 CA 56.6", "Different")]
    [InlineData("2 CA 56.0", "2 CB 33.0", "OnlyReference OnlyDifference")]
    [InlineData("2 HB2 1.70, 2 HB3 1.90", "2 HBx 1.91, 2 HBy 1.71", "Same Same")]
    [InlineData("2 HB2 1.70, 2 HB3 1.90", "2 HBx 1.91", "OnlyReference Same")]
    [InlineData("2 HB% 1.80", "2 HBx 1.79, 2 HBy 1.81", "Same Same")]
    [InlineData(
        "3 HG1% 0.8, 3 HG2% 1.0, 3 CG1 20, 3 CG2 22",
        "3 HGx% 1.0, 3 HGy% 0.8, 3 CGx 22, 3 CGy 20",
        "Same Same Same Same"
    )]
    [InlineData("4 CG1 27, 4 CG2 17", "4 CG1 17, 4 CG2 27", "Different Different")]
    [InlineData("5 HZ2 7.4, 5 HZ3 7.0", "5 HZ2 7.0, 5 HZ3 7.4", "Different Different")]
    public void PartnersCountInEitherOrderAndOtherAtomsDoNot(string first, string second, string expected)
    {
        var atoms = ShiftComparison.Of(WrittenResult.Parse(first), WrittenResult.Parse(second));
        Assert.Equal(expected, string.Join(" ", atoms.Select(atom => atom.Status)));
    }

    [Fact]
    public void RefusesAnotherSequence()
    {
        var first = WrittenResult.Parse("2 CA 56");
        var ofAnotherProtein = Simulated.Of().Assign();
        Assert.Throws<NmrDataException>(() => ShiftComparison.Of(first, ofAnotherProtein));
    }
}
