using NmrAssign.Engines.Published.Gana;
using NmrAssign.Proteins;

namespace NmrAssign.Tests.Core.Engines.Published.Gana;

public class ShiftRangesTests
{
    [Theory]
    [InlineData('A', 52, 26.3, true)]
    [InlineData('A', 52, 26.5, false)]
    [InlineData('A', 52, 13.4, false)]
    [InlineData('K', 70, 32, true)]
    [InlineData('K', 71, 32, false)]
    [InlineData('V', 71, 32, true)]
    [InlineData('G', 45, double.NaN, true)]
    [InlineData('G', 45, 30, false)]
    [InlineData('G', 56, double.NaN, false)]
    public void RangesAreThoseOfTableOneWidened(char type, double alpha, double beta, bool isWithin)
    {
        var shifts = LinkShifts.None with { CA = alpha, CB = beta };

        Assert.Equal(isWithin, ShiftRanges.Contain(type, shifts, sample: default));
    }
}
