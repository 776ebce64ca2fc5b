using System.Text.RegularExpressions;
using NmrAssign.Formats;
using NmrAssign.Formats.Files;

namespace NmrAssign.Tests.Formats;

/// <summary>Checks the readers against the counts and first records in the index of real files.</summary>
public class RealFileTests
{
    [SharedTheory]
    [InlineData("peak list")]
    public void PeakListsGiveTheirCountAndFirstPeak(string kind) => Assert.All(Index(kind), entry =>
        {
            if (entry.Dimensions == "1")
            {
                Assert.Contains(
                    "1D list",
                    Assert.Throws<NmrDataException>(() => Readers.PeakTables(entry.File())).Message,
                    StringComparison.Ordinal
                );
                return;
            }

            var warnings = new List<string>();
            var rows = Readers.PeakTable(entry.File(warnings)).Rows;
            var deleted = warnings.Sum(warning =>
                TextLine.ParseInteger(
                    Regex.Match(warning, @"(\d+) rows, from this one on, are deleted").Groups[1].Value
                ) ?? 0
            );
            Assert.Equal(Numbers(entry.Count)[0], rows.Count + deleted);
            Assert.Equal(
                Numbers(entry.Count).ElementAtOrDefault(1) is var kept and > 0 ? kept : rows.Count,
                rows.Count
            );
            Assert.Equal(Numbers(entry.First), rows[0].Position);
        });

    [SharedTheory]
    [InlineData("shift table")]
    [InlineData("prediction")]
    public void ShiftListsGiveTheirCountAndFirstShift(string kind) => Assert.All(Index(kind), entry =>
        {
            var (rows, shifts, counts) = (
                Readers.RowsOfShifts(entry.File()),
                Readers.Shifts(entry.File()),
                Numbers(entry.Count)
            );
            var first = entry.First.Split(' ', ',').Select(TextLine.ParseNumber);
            Assert.Contains(shifts[0].Shift, first);
            Assert.Equal(counts[entry.Format == "ucbshift" ? 1 : 0], rows.Count);
            var assigned = rows.Count(row =>
                row.Shift is not null && Regex.IsMatch(row.Code, @"^\d+(-1)?$") && !row.Atom.Contains('[')
            );
            Assert.Equal(
                counts.Count > 1 ? counts[1]
                    : entry.Format == "ccpnmr_v2" ? assigned
                    : counts[0],
                shifts.Count
            );
        });

    [SharedTheory]
    [InlineData("sequence")]
    public void SequencesGiveTheirLengthAndStart(string kind) => Assert.All(Index(kind), entry =>
        {
            var sequence = Readers.Sequence(entry.File());
            var linkers = Regex.Match(entry.Quirk, @"includes (\d+) linker").Groups[1].Value;
            Assert.Equal(Numbers(entry.Count)[0], sequence.Length + (TextLine.ParseInteger(linkers) ?? 0));
            var (first, start) = (sequence.Residues[0], sequence.Letters[..10]);
            Assert.Contains(
                entry.First,
                new[] { $"first residue {first.Number}: {start}", $"{first.Type} {first.Number}" }
            );
        });

    [SharedTheory]
    [InlineData("sequence+shifts")]
    [InlineData("sequence+shifts+peaks")]
    public void StarFilesGiveAllTheirParts(string kind) => Assert.All(Index(kind), entry =>
        {
            var (counts, firsts) = (Numbers(entry.Count), entry.First.Split(';'));
            var rows = Readers.RowsOfShifts(entry.File());
            Assert.Equal((counts[1], Numbers(firsts[0])[^1]), (rows.Count, rows[0].Shift!.Value));
            Assert.NotEmpty(Readers.Shifts(entry.File()));
            if (entry.Quirk.Contains("several chains"))
            {
                Assert.Contains(
                    "-FirstResidue",
                    Assert.Throws<NmrDataException>(() => Readers.Sequence(entry.File())).Message,
                    StringComparison.Ordinal
                );
            }
            else
            {
                Assert.Equal(counts[0], Readers.Sequence(entry.File()).Length);
            }

            if (firsts.Length > 1)
            {
                var tables = Readers.PeakTables(entry.File());
                Assert.Equal(counts.Skip(2), tables.Select(table => (double)table.Rows.Count));
                Assert.Equal(Numbers(entry.Dimensions), tables.Select(table => (double)table.Dimensions));
                Assert.Equal(Numbers(firsts[1]), tables[0].Rows[0].Position);
            }
        });

    [SharedTheory]
    [InlineData("prediction (backbone and side-chain table rows)")]
    public void WideTablesGiveEveryRow(string kind) => Assert.All(Index(kind), entry =>
        {
            var rows = Readers.RowsOfShifts(entry.File());
            Assert.Equal(Numbers(entry.First).Skip(1), rows.Take(6).Select(row => row.Shift!.Value));
            Assert.Equal(Numbers(entry.Count)[0] / 2, rows.DistinctBy(row => row.Code).Count());
        });

    [SharedTheory]
    [InlineData("spin systems")]
    public void SpinSystemTablesAreReadWhole(string kind) => Assert.All(Index(kind), entry =>
        {
            var systems = Readers.SpinSystems(entry.File());
            Assert.Equal(Numbers(entry.Count), [systems.Count, systems.Sum(system => system.Shifts.Count)]);
        });

    [SharedTheory]
    [InlineData("parameters")]
    [InlineData("fixed assignments")]
    [InlineData("secondary structure (Pred lines)")]
    public void OtherFilesAreRefusedByEveryReader(string kind) =>
        Assert.All(Index(kind), entry =>
            Assert.All(Sample.AllReaders, read => Assert.Throws<NmrDataException>(() => read(entry.File())))
        );

    [SharedTheory]
    [InlineData("shift table", 0)]
    [InlineData("prediction", 0)]
    [InlineData("spin systems", 0)]
    [InlineData("sequence", 0)]
    [InlineData("peak list", 1)]
    [InlineData("sequence", 1)]
    [InlineData("peak list", 3)]
    [InlineData("sequence", 3)]
    public void AFileOfAnotherKindIsRefused(string kind, int reader) =>
        Assert.All(Index(kind), entry =>
            Assert.Throws<NmrDataException>(() => Sample.AllReaders[reader](entry.File()))
        );

    private static List<double> Numbers(string text) =>
        [.. Regex.Matches(text, @"(?<![\w.])-?\d+(\.\d+)?").Select(match => TextLine.ParseNumber(match.Value)!.Value)];

    private static List<Entry> Index(string kind)
    {
        var entries = Shared
            .File("formats/INDEX.tsv")
            .Lines.Select(line => line.Content.Split('\t'))
            .Where(row => row[2] == kind)
            .Select(row => new Entry(row[0], row[1], row[3], row[4], row[5], row[9]))
            .ToList();
        Assert.NotEmpty(entries);
        return entries;
    }

    private sealed record Entry(string Name, string Format, string Dimensions, string Count, string First, string Quirk)
    {
        public TextFile File(List<string>? warnings = null) =>
            TextFile.Read(Path.Combine(Shared.Folder, "formats", Name), warning => warnings?.Add(warning));

        public override string ToString() => Name;
    }
}
