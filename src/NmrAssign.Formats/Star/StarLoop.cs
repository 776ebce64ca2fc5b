using NmrAssign.Formats.Files;

namespace NmrAssign.Formats.Star;

/// <summary>A row of a loop.</summary>
internal readonly record struct StarRow(StarLoop Loop, int Index)
{
    /// <summary>The line on which the row starts.</summary>
    public TextLine Line => Loop.RowStarts[Index];

    /// <summary>Null for a tag that the loop lacks, and for the null marks . and ?.</summary>
    public string? this[string tag] => Loop.Header.Cell(Loop.Cells[Index], tag);

    public string Required(string tag) => this[tag] ?? throw Line.Fail($"the row has no value for {tag}.");
}

/// <summary>A table, whose tags are looked up without their category.</summary>
internal sealed class StarLoop
{
    private ColumnHeader? header;
    private int nextColumn;

    /// <summary>In full, as in _nef_peak.peak_id.</summary>
    public List<string> Tags { get; } = [];

    public List<string?[]> Cells { get; } = [];

    public List<TextLine> RowStarts { get; } = [];

    public bool HasRows => Cells.Count > 0;

    /// <summary>Such as nef_peak. Empty in NMR-STAR 2.1, whose tags have none.</summary>
    public string Category => Tags.FirstOrDefault()?.Split('.') is [var category, _] ? category.Substring(1) : "";

    public ColumnHeader Header => header ??= new ColumnHeader(Tags.Select(StarFile.ShortTag));

    /// <summary>Checked only here, so that a flaw in a loop that we do not need costs nothing.</summary>
    public IEnumerable<StarRow> Rows
    {
        get
        {
            CheckLastRowIsFull();
            return Enumerable.Range(0, Cells.Count).Select(index => new StarRow(this, index));
        }
    }

    /// <summary>Fills the next cell. Rows need not start on a new line.</summary>
    public void Add(TextLine line, string? value)
    {
        if (nextColumn == 0)
        {
            RowStarts.Add(line);
            Cells.Add(new string?[Tags.Count]);
        }

        Cells[Cells.Count - 1][nextColumn] = value;
        nextColumn = (nextColumn + 1) % Tags.Count;
    }

    private void CheckLastRowIsFull()
    {
        if (nextColumn == 0)
        {
            return;
        }

        var suspect = RowStarts.Find(line => line.Words().Length % Tags.Count != 0) ?? RowStarts.Last();
        throw suspect.Fail(
            Text.Invariant($"the values of this loop do not fill rows of {Tags.Count} columns. ")
                + "A value is missing or too many."
        );
    }
}
