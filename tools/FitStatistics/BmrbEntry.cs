using System.Globalization;

namespace FitStatistics;

/// <summary>One deposited protein.</summary>
/// <param name="Structure">A letter for each residue's secondary structure; empty if the entry has none.</param>
/// <param name="Shifts">By position in the sequence, from 0, and then by atom.</param>
internal sealed record BmrbEntry(string Sequence, string Structure, Dictionary<int, Dictionary<string, double>> Shifts)
{
    private const int ResidueColumn = 0;
    private const int AtomColumn = 2;
    private const int ShiftColumn = 3;

    /// <summary>In ppm.</summary>
    private const double LowestOxidisedCysteineCB = 34.5;

    /// <param name="unknownRanges">
    /// The residues whose structure is undetermined, such as "1-2,40", or "-" for none. Null if that is all of them.
    /// </param>
    public static BmrbEntry Read(string path, string? unknownRanges)
    {
        var lines = File.ReadAllLines(path);
        var rows = lines.Where(line => char.IsDigit(line.FirstOrDefault())).Select(line => line.Split('\t'));
        var shifts = rows.GroupBy(row => (int)Number(row[ResidueColumn]) - 1)
            .ToDictionary(residue => residue.Key, ShiftsByAtom);
        var structure = unknownRanges is null ? "" : MarkUnknown(Header(lines, "secondary"), unknownRanges);
        return new BmrbEntry(Header(lines, "sequence"), structure, shifts);
    }

    /// <summary>The residues that have shifts, in sequence order.</summary>
    public IEnumerable<Observation> Observations(double weight)
    {
        foreach (var (position, shifts) in Shifts.OrderBy(residue => residue.Key))
        {
            var type = Codes.LetterAt(Sequence, position);
            if (type == Codes.Cysteine)
            {
                // Only CB tells the two forms apart.
                if (!shifts.TryGetValue("CB", out var beta))
                {
                    continue;
                }

                type = beta >= LowestOxidisedCysteineCB ? Codes.OxidisedCysteine : Codes.Cysteine;
            }

            yield return new Observation(
                type,
                Sequence,
                position,
                Structure: Codes.LetterAt(Structure, position),
                PreviousStructure: Codes.LetterAt(Structure, position - 1),
                shifts,
                weight
            );
        }
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    /// <summary>The first word after "# key: ".</summary>
    private static string Header(string[] lines, string key)
    {
        var prefix = $"# {key}: ";
        var line = lines.First(line => line.StartsWith(prefix, StringComparison.Ordinal));
        return line[prefix.Length..].Split(' ')[0];
    }

    /// <summary>Of several rows for one atom, the first counts.</summary>
    private static Dictionary<string, double> ShiftsByAtom(IEnumerable<string[]> rows) =>
        rows.DistinctBy(row => row[AtomColumn]).ToDictionary(row => row[AtomColumn], row => Number(row[ShiftColumn]));

    /// <summary>The entries write an undetermined structure as coil, which this undoes.</summary>
    private static string MarkUnknown(string structure, string unknownRanges)
    {
        var ranges = unknownRanges
            .Trim('-')
            .Split(',', StringSplitOptions.RemoveEmptyEntries)
            .Select(range => range.Split('-'))
            .Select(ends => (First: Number(ends[0]), Last: Number(ends[^1])))
            .ToList();
        bool IsUnknown(int number) => ranges.Any(range => number >= range.First && number <= range.Last);

        return string.Concat(structure.Select((letter, position) => IsUnknown(position + 1) ? Codes.Missing : letter));
    }
}
