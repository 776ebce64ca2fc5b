using CsCheck;
using NmrAssign.Formats;
using NmrAssign.Formats.Peaks;
using NmrAssign.Spectra;

namespace NmrAssign.Tests.Formats;

public class PeakWriterTests
{
    private const double NitrogenOffset = 0.25;

    private static readonly Gen<PickedPeak> PickedPeaks = Gen.Select(
        Gen.Int[-9_999, 199_999].Select(thousandths => thousandths / 1000.0).Array[2],
        Gen.Int[1, 9_999_999].Nullable(),
        Written.AwkwardText.Null(),
        (position, height, label) => new PickedPeak(position, height, label)
    );

    [Theory]
    [InlineData("*.list")]
    [InlineData("*.peaks")]
    [InlineData("x.nef")]
    public void LabelledPeaksReadBack(string path)
    {
        var assignment = Sample.Assignment;
        var lists = LabelledList.Of(assignment.Peaks, all: true);

        var files = Written.Peaks(lists, assignment, path);

        var listReaders = files.SelectMany(file => Readers.PeakLists(file, new PeakListSettings(), _ => { }));
        var readLists = listReaders.Select(read => read()).ToList();
        var readPeaks = readLists.SelectMany(list => list.Peaks).ToList();
        Assert.Equal(lists.Select(list => list.Spectrum.Experiment), readLists.Select(list => list.Experiment));
        Assert.Contains(assignment.Peaks, peak => peak.IsExplained);
        Assert.Equal(assignment.Peaks.Count, readPeaks.Count);
        foreach (var (written, read) in assignment.Peaks.Zip(readPeaks))
        {
            var firstExplanation = written.IsExplained ? written.Explanations[0].ToString() : null;
            Assert.Equal(written.Peak.Position, read.Position, (one, other) => Math.Abs(one - other) < 1e-6);
            Assert.Equal(firstExplanation, read.Label?.Split(' ')[0]);
        }
    }

    [Theory]
    [InlineData("x.list")]
    [InlineData("x.peaks")]
    public void AnyListReadsBackWhereItWasPicked(string path) =>
        PickedPeaks.Array[1, 20].ForAll(peaks => AssertReadsBack(peaks, path));

    [Theory]
    [InlineData(-1, "?-? 8.000 120.000 label K-1H-K-1N", 1)]
    [InlineData(0, "K0H-K0N 8.000 120.000", 0)]
    public void ASparkyLabelHasOnePartForEachAxis(int residue, string row, int warningCount)
    {
        var explanation = new PeakExplanation([new(residue, "LYS", "H", 8, 1), new(residue, "LYS", "N", 120, 1)]);
        var list = OnePeak(label: null);
        var explained = list with { Peaks = [list.Peaks[0] with { Explanations = [explanation] }] };
        var warnings = new List<string>();

        var file = Written.Peaks([explained], assignment: null, "x.list", warnings).Single();

        Assert.Equal(row.Split(' '), file.Lines[^1].Words());
        Assert.Equal(warningCount, warnings.Count);
    }

    [Theory]
    [InlineData("G5N-H", "G5N-H")]
    [InlineData("G5CA-N-H", "?-?")]
    [InlineData("G5N-", "?-?")]
    public void AConvertedLabelIsKeptOnlyIfSparkyCanSplitIt(string label, string expected)
    {
        var file = Written.Peaks([OnePeak(label)], assignment: null, "x.list").Single();

        Assert.Equal(expected, file.Lines[^1].Words()[0]);
        Assert.Contains(label, file.Lines[^1].Words());
    }

    private static LabelledList OnePeak(string? label)
    {
        var spectrum = Written.EmptyList(Simulated.Experiment("HSQC"), "H N").Spectrum;
        return LabelledList.Of(PeakList.Of(spectrum, [new PeakRow(1, [8, 120], null, label)]));
    }

    private static void AssertReadsBack(PickedPeak[] peaks, string path)
    {
        SpectrumAxis[] axes = [new(1, "N", 1, offset: NitrogenOffset), new(2, "H", 0)];
        var spectrum = new Spectrum("s", null, Simulated.Experiment("HSQC"), axes);
        var list = PeakList.Of(spectrum, peaks.Select(Registered));

        var file = Written.Peaks([LabelledList.Of(list)], assignment: null, path).Single();

        var rows = Readers.PeakTable(file).Rows;
        Assert.Equal(peaks.Select(peak => peak.Position), rows.Select(row => row.Position));
        Assert.Equal(peaks.Select(peak => peak.Height ?? 0), rows.Select(row => row.Height ?? 0));
    }

    private static PeakRow Registered(PickedPeak peak) =>
        new(1, [peak.Position[0] + NitrogenOffset, peak.Position[1]], peak.Height, peak.Label);

    private sealed record PickedPeak(double[] Position, double? Height, string? Label);
}
