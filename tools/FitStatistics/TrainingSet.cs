using System.Globalization;

namespace FitStatistics;

/// <summary>One residue of a deposited entry. An oxidised Cys has the type 'c'; a missing neighbour or structure is '-'.</summary>
internal sealed record Observation(
    char Type,
    char Previous,
    char Next,
    char Structure,
    Dictionary<string, double> Shifts,
    double Weight
)
{
    public static readonly string[] BackboneAtoms = ["H", "N", "CA", "CB", "C", "HA"];

    public char PreviousStructure { get; init; } = '-';

    /// <summary>NaN where a shift is missing. Either Gly proton stands for HA, since a strip may show either.</summary>
    public double[] Backbone() =>
        [.. BackboneAtoms.Select(atom => Shifts.GetValueOrDefault(Deposited(atom), double.NaN))];

    private string Deposited(string atom) =>
        Type == 'G' && atom == "HA" ? (Shifts.Count % 2 == 0 ? "HA2" : "HA3") : atom;
}

/// <summary>Reads <c>train/</c> and weights each entry down by its number of homologues.</summary>
internal static class TrainingSet
{
    private const int WordLength = 6;
    private const double SharedWordsOfHomologues = 0.2;
    private const double LowestOxidisedCysteineCB = 34.5;

    private sealed record Entry(
        string Sequence,
        string? Structure,
        Dictionary<int, Dictionary<string, double>> Residues
    );

    public static List<Observation> Read(string bmrbFolder)
    {
        var index = File.ReadLines(Path.Combine(bmrbFolder, "INDEX.tsv")).Select(line => line.Split('\t')).ToList();
        string Cell(string[] row, string column) => row[Array.IndexOf(index[0], column)];
        string? UnknownRanges(string[] row) => Cell(row, "secondary") == "yes" ? Cell(row, "secondary_unknown") : null;

        var entries = index
            .Where(row => Cell(row, "folder") == "train")
            .Select(row => ReadEntry(Path.Combine(bmrbFolder, "train", Cell(row, "id") + ".tsv"), UnknownRanges(row)))
            .ToList();
        return
        [
            .. entries.Zip(HomologueCounts(entries)).SelectMany(pair => Observations(pair.First, 1.0 / pair.Second)),
        ];
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static Entry ReadEntry(string path, string? unknownRanges)
    {
        var lines = File.ReadAllLines(path);
        string Header(string key) =>
            lines.First(line => line.StartsWith($"# {key}: ", StringComparison.Ordinal)).Split(' ')[2];
        var residues = lines
            .Where(line => char.IsDigit(line.FirstOrDefault()))
            .Select(line => line.Split('\t'))
            .GroupBy(row => (int)Number(row[0]) - 1)
            .ToDictionary(
                rows => rows.Key,
                rows => rows.DistinctBy(row => row[2]).ToDictionary(row => row[2], row => Number(row[3]))
            );
        return new Entry(
            Header("sequence"),
            unknownRanges is null ? null : Known(Header("secondary"), unknownRanges),
            residues
        );
    }

    /// <summary>The entries write an undetermined structure as coil; the index lists those ranges, such as "1-2,40".</summary>
    private static string Known(string structure, string unknownRanges)
    {
        var ranges = unknownRanges
            .Trim('-')
            .Split(',', StringSplitOptions.RemoveEmptyEntries)
            .Select(range => range.Split('-'))
            .ToList();
        return string.Concat(
            structure.Select(
                (kind, i) => ranges.Any(range => i + 1 >= Number(range[0]) && i + 1 <= Number(range[^1])) ? '-' : kind
            )
        );
    }

    private static IEnumerable<int> HomologueCounts(List<Entry> entries)
    {
        var words = entries
            .Select(entry =>
                Enumerable
                    .Range(0, Math.Max(0, entry.Sequence.Length - WordLength + 1))
                    .Select(start => entry.Sequence.Substring(start, WordLength))
                    .ToHashSet()
            )
            .ToList();
        var holders = words
            .SelectMany((set, entry) => set.Select(word => (word, entry)))
            .ToLookup(pair => pair.word, pair => pair.entry);
        return words.Select(set =>
            Math.Max(
                1,
                set.SelectMany(word => holders[word])
                    .CountBy(entry => entry)
                    .Count(shared => shared.Value >= SharedWordsOfHomologues * set.Count)
            )
        );
    }

    private static IEnumerable<Observation> Observations(Entry entry, double weight)
    {
        static char At(string? text, int index) =>
            text is not null && index >= 0 && index < text.Length ? text[index] : '-';

        foreach (var (index, shifts) in entry.Residues.OrderBy(residue => residue.Key))
        {
            var type = At(entry.Sequence, index);
            if (type == 'C')
            {
                // Only CB tells the two forms apart.
                if (!shifts.TryGetValue("CB", out var beta))
                {
                    continue;
                }

                type = beta >= LowestOxidisedCysteineCB ? 'c' : 'C';
            }

            yield return new Observation(
                type,
                At(entry.Sequence, index - 1),
                At(entry.Sequence, index + 1),
                At(entry.Structure, index),
                shifts,
                weight
            )
            {
                PreviousStructure = At(entry.Structure, index - 1),
            };
        }
    }
}
