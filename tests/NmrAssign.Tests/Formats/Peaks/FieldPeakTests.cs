namespace NmrAssign.Tests.Formats.Peaks;

public class FieldPeakTests
{
    [Theory]
    [InlineData("heights-dropped-header/zq_hncacb.list", 12, "1 121.37 56.42 8.214 41000", -28000.0, null)]
    [InlineData("heights-dropped-no-header/zq_hncacb.list", 12, "1 56.42 121.37 8.214 41000", -28000.0, "over: 6")]
    [InlineData("signal-to-noise-only/zq_hncacb.list", 12, "1 56.42 121.37 8.214 41", -28.0, null)]
    [InlineData("label-starts-with-digit-no-header/zq_hnca.list", 6, "1 56.42 121.37 8.214 123400", 246800.0, null)]
    [InlineData("ccpn-v3-table-id-column/zq_hncacb.csv", 12, "1 8.214 56.42 121.37 41000", -28000.0, null)]
    [InlineData("index-column-no-header/zq_hncacb.txt", 12, "1 121.37 56.42 8.214 41000", -28000.0, null)]
    [InlineData("ansig-export/zq_hsqc.peaks", 6, "1 121.37 8.214 100000", 200000.0, null)]
    [InlineData("nmrview-star-rows/entry.str", 4, "0 8.214 121.37 1.25", 2.25, null)]
    [InlineData("spec/hsqc_hash_label.csv", 4, "1 8.21 123.45 ", null, null)]
    [InlineData("spec/hsqc_total_row.csv", 4, "1 8.21 123.45 1250000.5", 2310000.5, "line 6: 1 rows")]
    public void TheListIsReadAsItIs(string name, int count, string first, double? secondHeight, string? warning)
    {
        var reading = PeakReading.OfField(name);
        Assert.Equal(count, reading.Peaks.Count);
        Assert.Equal(first, reading.Peaks[0]);
        Assert.Equal(secondHeight, reading.Table.Rows[1].Height);
        reading.AssertWarns(warning);
    }

    [Theory]
    [InlineData("label-starts-with-digit-no-header/zq_hnca.list", "31CA-N-HN")]
    [InlineData("ansig-export/zq_hsqc.peaks", "Ala1N-Ala1HN")]
    [InlineData("nmrview-star-rows/entry.str", "11.hn-11.n")]
    public void LabelsAreKept(string name, string label) =>
        Assert.Equal(label, PeakReading.OfField(name).Table.Rows[0].Label);
}
