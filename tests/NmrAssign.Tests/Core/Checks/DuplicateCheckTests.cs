using NmrAssign.Spectra;

namespace NmrAssign.Tests.Core.Checks;

public class DuplicateCheckTests
{
    [Fact]
    public void FindsRepeatedPicks()
    {
        var fault = Assert.Single(Checkup.Faults(WithRepeatedPicks(9)));
        Assert.Equal("Duplicates", fault.Check);
        Assert.Equal(9, fault.Value);
    }

    [Fact]
    public void FindsARepeatedList()
    {
        var data = WithRepeatedPicks(9);
        var twice = data with { Lists = [.. data.Lists, Checkup.Misnamed(data.Lists[1], "HNcaCO")] };
        Assert.Contains(Checkup.Errors(twice), error => error.Check == "Duplicates");
    }

    private static Simulated WithRepeatedPicks(int count)
    {
        static PeakRow Copy(PeakRow row) => row with { Id = row.Id + 1000 };

        return Simulated.Of().Change("HNCO", rows => rows.Concat(rows.Take(count).Select(Copy)));
    }
}
