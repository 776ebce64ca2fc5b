using NmrAssign.Formats.Files;
using NmrAssign.Proteins;

namespace NmrAssign.Formats.Sequences;

/// <summary>A sequence with a residue on each line, whose columns are told apart by what they hold.</summary>
internal sealed class ResidueTable
{
    private const int MostColumns = 20;

    private readonly List<Row> rows;
    private readonly bool hasLetters;

    private ResidueTable(List<Row> rows, bool hasLetters)
    {
        this.rows = rows;
        this.hasLetters = hasLetters;
    }

    /// <summary>Null unless each line has one name, and most have more beside it than one number.</summary>
    public static ResidueTable? OfNames(List<SequenceLine> lines)
    {
        var wide = lines.Count(line => line.NumberCount > 1 || line.Texts.Count() > 1);
        if (lines.Count < 2 || 2 * wide <= lines.Count || lines.Exists(line => line.NameCount > 1))
        {
            return null;
        }

        static int NamePlace(SequenceLine line) => line.Words.ToList().FindIndex(ResidueNames.IsKnown);
        var usualPlace = NamePlace(lines.First(line => line.NameCount == 1));
        var rows = lines.ConvertAll(line => new Row(line, line.NameCount == 1 ? NamePlace(line) : usualPlace));
        return new ResidueTable(rows, hasLetters: false);
    }

    /// <summary>Null unless the lines have one-letter codes, and numbers that mostly rise by one.</summary>
    public static ResidueTable? OfLetters(List<SequenceLine> lines)
    {
        var body = lines.SkipWhile(line => line.NumberCount == 0 || !line.Words.Any(SequenceLine.IsLetter)).ToList();
        if (body.Count < 2 || 2 * body.Count < lines.Count)
        {
            return null;
        }

        List<string> Column(int place) => body.ConvertAll(line => line.Words.ElementAtOrDefault(place) ?? "");
        var places = Enumerable.Range(0, Math.Min(MostColumns, body[0].Words.Count)).ToList();
        var letterPlaces = places.FindAll(place => 2 * Column(place).Count(SequenceLine.IsLetter) > body.Count);
        if (letterPlaces.Count == 0 || !places.Exists(place => MostlyRisesByOne(Column(place))))
        {
            return null;
        }

        lines.Take(lines.Count - body.Count).ToList().ForEach(TitleLines.LeaveOut);

        // A column of chains or of secondary structure has fewer different letters.
        var letterPlace = letterPlaces.OrderByDescending(place => Column(place).Distinct().Count()).First();
        return new ResidueTable(body.ConvertAll(line => new Row(line, letterPlace)), hasLetters: true);
    }

    /// <param name="renumbered">Whether the caller numbers the residues anew, which allows insertion codes.</param>
    public List<ResidueEntry> Read(bool renumbered)
    {
        var numberColumn = NumberColumn(renumbered);
        var chainColumn = ChainColumn();
        var entries = new List<ResidueEntry>();
        string? chain = null;
        foreach (var row in rows)
        {
            chain = row.Others.ElementAtOrDefault(chainColumn) ?? chain;
            var entry = row.Numbers.ElementAtOrDefault(numberColumn) is { } code
                ? ResidueEntry.FromCode(row.Line, row.Name, code, renumbered)
                : new ResidueEntry(row.Line, row.Name, Number: null);
            entries.Add((hasLetters ? entry.AsLetter() : entry) with { Chain = chain });
        }

        return entries;
    }

    private static bool MostlyRisesByOne(List<string> column)
    {
        var numbers = column.ConvertAll(TextLine.ParseInteger);
        var steps = numbers.Zip(numbers.Skip(1), (before, after) => (long?)after - before);
        return 2 * steps.Count(step => step == 1) >= numbers.Count - 1;
    }

    /// <summary>Of several columns of numbers, one that only counts the rows gives way to the others.</summary>
    private int NumberColumn(bool renumbered)
    {
        var columns = Columns(row => row.Numbers);
        if (renumbered || columns.TrueForAll(column => column.SequenceEqual(columns[0])))
        {
            return 0;
        }

        var place = Math.Max(0, columns.FindIndex(column => MostlyRisesByOne(column) && column[0] != "1"));
        var first = TextLine.Quote(columns[place][0]);
        rows[0].Line.Warn($"the rows have several numbers. The column that starts with {first} numbers the residues.");
        return place;
    }

    /// <summary>-1 without one. Warns of the columns that are neither chains nor one-letter codes.</summary>
    private int ChainColumn()
    {
        var columns = Columns(row => row.Others);
        var unexplained = columns.FindAll(column => !RepeatsTheNames(column));
        var chains = rows[0].HasWordInFront ? unexplained.FirstOrDefault(HoldsChains) : null;
        var unused = unexplained.FindAll(column => column != chains && !IsOneChain(column));
        if (unused.Count > 0)
        {
            var starts = FilePart.Names(unused.Select(column => column.First(word => word.Length > 0)));
            rows[0].Line.Warn($"the columns that start with {starts} are no part of the sequence and are left out.");
        }

        return chains is null ? -1 : columns.IndexOf(chains);
    }

    private static bool IsOneChain(List<string> column) => HoldsChains(column) && column.Distinct().Count() == 1;

    /// <summary>A chain is a letter, and does not come back after another.</summary>
    private static bool HoldsChains(List<string> column)
    {
        var stated = column.FindAll(word => word.Length > 0);
        var changes = stated.Zip(stated.Skip(1), (before, after) => before != after).Count(differs => differs);
        return stated.TrueForAll(SequenceLine.IsLetter) && changes == stated.Distinct().Count() - 1;
    }

    private bool RepeatsTheNames(List<string> column) =>
        rows.Zip(column, (row, word) => (Letter: ResidueNames.LetterOf(row.Name), Word: word))
            .All(pair => !hasLetters && (pair.Letter is null || pair.Letter == AminoAcids.LetterOf(pair.Word)));

    /// <summary>A cell that its row lacks is empty.</summary>
    private List<List<string>> Columns(Func<Row, List<string>> cellsOf)
    {
        var places = Enumerable.Range(0, Math.Min(MostColumns, rows.Max(row => cellsOf(row).Count)));
        return [.. places.Select(place => rows.ConvertAll(row => cellsOf(row).ElementAtOrDefault(place) ?? ""))];
    }

    private sealed class Row
    {
        public Row(SequenceLine line, int namePlace)
        {
            Line = line.Line;
            Name = line.Words.ElementAtOrDefault(namePlace) ?? throw Line.Fail("the row names no residue.");
            var rest = line.Words.Where((_, place) => place != namePlace).ToList();
            Numbers = rest.FindAll(SequenceLine.IsNumber);
            Others = rest.FindAll(word => !SequenceLine.IsNumber(word));
            var nameAndNumber = line.Words.Take(Math.Max(namePlace + 1, 2)).Where((_, place) => place != namePlace);
            HasWordInFront = Numbers.Count > 0 && !nameAndNumber.All(SequenceLine.IsNumber);
        }

        public TextLine Line { get; }

        public string Name { get; }

        public List<string> Numbers { get; }

        public List<string> Others { get; }

        /// <summary>Whether another word stands where a chain does: before the name, or before the number.</summary>
        public bool HasWordInFront { get; }
    }
}
