using System.Text.RegularExpressions;
using NmrAssign.Formats;
using NmrAssign.Formats.Files;
using NmrAssign.Formats.Shifts;

namespace NmrAssign.Tests.Formats;

/// <summary>Checks the readers against the counts and first records in the index of real files.</summary>
public class RealFileTests
{
    private static readonly Dictionary<string, Func<TextFile, object>> ReaderOf = new()
    {
        ["peaks"] = Sample.Peaks,
        ["shifts"] = Sample.Shifts,
        ["spin systems"] = Sample.SpinSystems,
    };

    [SharedTheory]
    [InlineData("peak list")]
    public void PeakListsGiveTheirCountAndFirstPeak(string kind) => Assert.All(RealFile.OfKind(kind), CheckPeakList);

    [SharedTheory]
    [InlineData("shift table")]
    [InlineData("prediction")]
    public void ShiftListsGiveTheirCountAndFirstShift(string kind) => Assert.All(RealFile.OfKind(kind), CheckShiftList);

    [SharedTheory]
    [InlineData("sequence")]
    public void SequencesGiveTheirLengthAndStart(string kind) => Assert.All(RealFile.OfKind(kind), CheckSequence);

    [SharedTheory]
    [InlineData("sequence+shifts")]
    [InlineData("sequence+shifts+peaks")]
    public void StarFilesGiveAllTheirParts(string kind) => Assert.All(RealFile.OfKind(kind), CheckStarFile);

    [SharedTheory]
    [InlineData("prediction (backbone and side-chain table rows)")]
    public void WideTablesGiveEveryRow(string kind) => Assert.All(RealFile.OfKind(kind), CheckWideTable);

    [SharedTheory]
    [InlineData("spin systems")]
    public void SpinSystemTablesAreReadWhole(string kind) => Assert.All(RealFile.OfKind(kind), CheckSpinSystems);

    [SharedTheory]
    [InlineData("parameters")]
    [InlineData("fixed assignments")]
    [InlineData("secondary structure (Pred lines)")]
    public void OtherFilesAreRefusedByEveryReader(string kind) =>
        Assert.All(Sample.AllReaders, read => AssertAllRefused(kind, read));

    [SharedTheory]
    [InlineData("shift table", "peaks")]
    [InlineData("prediction", "peaks")]
    [InlineData("spin systems", "peaks")]
    [InlineData("sequence", "peaks")]
    [InlineData("peak list", "shifts")]
    [InlineData("sequence", "shifts")]
    [InlineData("peak list", "spin systems")]
    [InlineData("sequence", "spin systems")]
    public void AFileOfAnotherKindIsRefused(string kind, string readAs) => AssertAllRefused(kind, ReaderOf[readAs]);

    private static void CheckPeakList(RealFile file)
    {
        if (file.Dimensions == "1")
        {
            AssertRefused(() => Readers.PeakTables(file.Open()), "1D list");
            return;
        }

        var warnings = new List<string>();
        var rows = Readers.PeakTable(file.Open(warnings)).Rows;
        var deleted = warnings.Sum(warning => CountIn(warning, @"(\d+) rows, from this one on, are deleted"));
        Assert.Equal(file.Counts[0], rows.Count + deleted);
        Assert.Equal(RealFile.Numbers(file.FirstRecord), rows[0].Position);
        if (file.Counts is [_, var kept, ..])
        {
            Assert.Equal(kept, rows.Count);
        }
    }

    private static void CheckShiftList(RealFile file)
    {
        var rows = Readers.RowsOfShifts(file.Open());
        var shifts = Readers.Shifts(file.Open());
        Assert.Contains(shifts[0].Shift, file.FirstRecord.Split(' ', ',').Select(TextLine.ParseNumber));

        // UCBShift has a line for each residue, so its first count is not that of shifts.
        Assert.Equal(file.Counts[file.Format == "ucbshift" ? 1 : 0], rows.Count);
        Assert.Equal(ExpectedShiftCount(file, rows), shifts.Count);
    }

    private static double ExpectedShiftCount(RealFile file, List<ShiftRow> rows)
    {
        if (file.Counts is [_, var usable, ..])
        {
            return usable;
        }

        return file.Format == "ccpnmr_v2" ? rows.Count(IsAssigned) : file.Counts[0];
    }

    private static bool IsAssigned(ShiftRow row) =>
        row.Shift is not null && Regex.IsMatch(row.Code, @"^\d+(-1)?$") && !row.Atom.Contains('[');

    private static void CheckSequence(RealFile file)
    {
        var sequence = Readers.Sequence(file.Open());
        var linkers = CountIn(file.Quirk, @"includes (\d+) linker");
        Assert.Equal(file.Counts[0], sequence.Length + linkers);

        var first = sequence.Residues[0];
        string[] spellings =
        [
            $"first residue {first.Number}: {sequence.Letters[..10]}",
            $"{first.Type} {first.Number}",
        ];
        Assert.Contains(file.FirstRecord, spellings);
    }

    /// <summary>The index counts the residues, the shifts, and then the peaks of each spectrum.</summary>
    private static void CheckStarFile(RealFile file)
    {
        var firstRecords = file.FirstRecord.Split(';');
        var rows = Readers.RowsOfShifts(file.Open());
        Assert.Equal(file.Counts[1], rows.Count);
        Assert.Equal(RealFile.Numbers(firstRecords[0]).Last(), rows[0].Shift);
        Assert.NotEmpty(Readers.Shifts(file.Open()));

        if (file.Quirk.Contains("several chains"))
        {
            AssertRefused(() => Readers.Sequence(file.Open()), "-FirstResidue");
        }
        else
        {
            Assert.Equal(file.Counts[0], Readers.Sequence(file.Open()).Length);
        }

        if (firstRecords is [_, var firstPeak, ..])
        {
            var tables = Readers.PeakTables(file.Open());
            Assert.Equal(file.Counts.Skip(2), tables.Select(table => (double)table.Rows.Count));
            Assert.Equal(RealFile.Numbers(file.Dimensions), tables.Select(table => (double)table.Dimensions));
            Assert.Equal(RealFile.Numbers(firstPeak), tables[0].Rows[0].Position);
        }
    }

    /// <summary>Each residue has a row in the backbone table and one in the side-chain table.</summary>
    private static void CheckWideTable(RealFile file)
    {
        const int BackboneAtoms = 6;
        var rows = Readers.RowsOfShifts(file.Open());
        var firstShifts = RealFile.Numbers(file.FirstRecord).Skip(1);
        Assert.Equal(firstShifts, rows.Take(BackboneAtoms).Select(row => row.Shift!.Value));
        Assert.Equal(file.Counts[0] / 2, rows.DistinctBy(row => row.Code).Count());
    }

    private static void CheckSpinSystems(RealFile file)
    {
        var systems = Readers.SpinSystems(file.Open());
        Assert.Equal(file.Counts, [systems.Count, systems.Sum(system => system.Shifts.Count)]);
    }

    private static void AssertAllRefused(string kind, Func<TextFile, object> read) =>
        Assert.All(RealFile.OfKind(kind), file => Assert.Throws<NmrDataException>(() => read(file.Open())));

    private static void AssertRefused(Func<object> read, string cause) =>
        Assert.Contains(cause, Assert.Throws<NmrDataException>(read).Message, StringComparison.Ordinal);

    /// <summary>The number that a pattern captures, or 0 where it does not match.</summary>
    private static int CountIn(string text, string pattern) =>
        TextLine.ParseInteger(Regex.Match(text, pattern).Groups[1].Value) ?? 0;
}
