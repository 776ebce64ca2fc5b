using NmrAssign.Formats.Files;

namespace NmrAssign.Formats.Star;

/// <summary>A row of a loop. The null marks . and ? are null.</summary>
internal readonly record struct StarRow(StarLoop Loop, int Index)
{
    public TextLine Line => Loop.Starts[Index];

    public string? this[string tag] => Loop.Header[tag] is var column and >= 0 ? Loop.Cells[Index][column] : null;

    public string Required(string tag) => this[tag] ?? throw Line.Fail($"the row has no value for {tag}.");
}

/// <summary>A table, whose tags are looked up without their category.</summary>
internal sealed class StarLoop
{
    private ColumnHeader? header;
    private int nextColumn;

    public List<string> Tags { get; } = [];

    public List<string?[]> Cells { get; } = [];

    /// <summary>The line on which each row starts.</summary>
    public List<TextLine> Starts { get; } = [];

    /// <summary>Empty in NMR-STAR 2.1, whose tags have none.</summary>
    public string Category => Tags.FirstOrDefault()?.Split('.') is [var category, _] ? category.Substring(1) : "";

    public ColumnHeader Header => header ??= new ColumnHeader(Tags.Select(StarFile.ShortTag));

    /// <summary>Checked only here, so that a flaw in a loop that we do not need costs nothing.</summary>
    public IEnumerable<StarRow> Rows =>
        nextColumn == 0
            ? Enumerable.Range(0, Starts.Count).Select(index => new StarRow(this, index))
            : throw (
                Starts.FirstOrDefault(line => line.Words().Length % Tags.Count != 0) ?? Starts[Starts.Count - 1]
            ).Fail(
                Text.Invariant(
                    $"the values of this loop do not fill rows of {Tags.Count} columns. A value is missing or too many."
                )
            );

    public void Add(TextLine line, string? value)
    {
        if (nextColumn == 0)
        {
            Starts.Add(line);
            Cells.Add(new string?[Tags.Count]);
        }

        Cells[Cells.Count - 1][nextColumn] = value;
        nextColumn = (nextColumn + 1) % Tags.Count;
    }
}

/// <summary>A save frame, or what lies outside all frames.</summary>
internal sealed class StarFrame(string name, TextLine line)
{
    public string Name => name;

    public TextLine Line => line;

    public Dictionary<string, string?> Values { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The lines of each value that stands between semicolons.</summary>
    public Dictionary<string, List<TextLine>> Texts { get; } = new(StringComparer.OrdinalIgnoreCase);

    public List<StarLoop> Loops { get; } = [];

    public string? Category => this["sf_category"] ?? this["Saveframe_category"];

    public string? this[string tag] => Values.TryGetValue(tag, out var value) ? value : null;

    public StarLoop? Loop(string category) => Loops.FirstOrDefault(loop => loop.Category.Is(category));
}

/// <summary>The STAR syntax that NEF, NMR-STAR and mmCIF share.</summary>
internal sealed class StarFile
{
    private readonly StarFrame outside;
    private StarFrame frame;
    private StarLoop? loop;
    private string? tag;

    public StarFile(TextFile file)
    {
        File = file;
        Frames = [frame = outside = new StarFrame(file.Name, file.Lines[0])];
        for (var index = 0; index < file.Lines.Count; index++)
        {
            var line = file.Lines[index];
            if (line.Content[0] == ';')
            {
                index = ReadText(index);
            }

            ReadWords(file.Lines[index], line.Content[0] == ';' ? 1 : 0);
        }

        if (frame != outside)
        {
            throw frame.Line.Fail("this save frame is never closed. Is the file cut off?");
        }
    }

    public TextFile File { get; }

    public List<StarFrame> Frames { get; }

    /// <summary>By a line that opens a loop or a frame, and holds no row of some other table.</summary>
    public static bool Recognises(TextFile file) =>
        file
            .Lines.Take(2000)
            .Any(line =>
                (line.Begins("loop_") || line.Begins("save_"))
                && !line.Content.Contains(',')
                && line.Words() is [_] or [_, ['_', ..], ..]
            );

    public static string ShortTag(string tag) => tag.Substring(Math.Max(0, tag.IndexOf('.')) + 1);

    public IEnumerable<StarLoop> Loops(string category) =>
        Frames.Select(each => each.Loop(category)).OfType<StarLoop>();

    /// <returns>The index of the line with the closing semicolon.</returns>
    private int ReadText(int start)
    {
        var opening = File.Lines[start];
        List<TextLine> lines = [opening with { Content = opening.Content.Substring(1) }];
        var end = start + 1;
        for (; end < File.Lines.Count && File.Lines[end].Content[0] != ';'; end++)
        {
            lines.Add(File.Lines[end]);
        }

        if (end == File.Lines.Count)
        {
            throw opening.Fail("the text that this semicolon opens is never closed.");
        }

        if (tag is not null)
        {
            frame.Texts[tag] = lines;
        }

        Take(opening, string.Join("\n", lines.Select(line => line.Content)).Trim());
        return end;
    }

    private void ReadWords(TextLine line, int at)
    {
        for (var text = line.Content; at < text.Length && text[at] != '#'; at++)
        {
            if (char.IsWhiteSpace(text[at]))
            {
                continue;
            }

            // A quotation mark closes a value only before white space, as in 'H5' atom'.
            var (start, quoted) = (at, text[at] is '\'' or '"');
            while (at < text.Length && !(IsEnd(text, at + 1) && (!quoted || (at > start && text[at] == text[start]))))
            {
                at++;
            }

            if (quoted)
            {
                Take(
                    line,
                    at < text.Length
                        ? text.Substring(start + 1, at - start - 1)
                        : throw line.Fail("a quotation mark is opened and never closed.")
                );
            }
            else if (at == start && text[at] is '.' or '?')
            {
                Take(line, null);
            }
            else
            {
                ReadWord(line, text.Substring(start, at - start + 1));
            }
        }
    }

    private static bool IsEnd(string text, int at) => at == text.Length || char.IsWhiteSpace(text[at]);

    private void ReadWord(TextLine line, string word)
    {
        if (word[0] == '_' && loop is { Cells.Count: 0 })
        {
            loop.Tags.Add(word);
        }
        else if (word[0] == '_')
        {
            (loop, tag) = (null, ShortTag(word));
        }
        else if (
            word.Length < 5
            || word[4] != '_'
            || word.Substring(0, 4).ToUpperInvariant() is not ("LOOP" or "STOP" or "SAVE" or "DATA")
        )
        {
            Take(line, word);
        }
        else
        {
            (loop, tag) = (word.Begins("loop") ? new StarLoop() : null, null);
            frame.Loops.AddRange(loop is null ? [] : [loop]);
            if (word.Begins("save"))
            {
                frame = word.Length > 5 ? new StarFrame(word.Substring(5), line) : outside;
                Frames.AddRange(word.Length == 5 ? [] : [frame]);
            }
        }
    }

    private void Take(TextLine line, string? value)
    {
        if (loop is { Tags.Count: > 0 })
        {
            loop.Add(line, value);
        }
        else if (tag is not null)
        {
            (frame.Values[tag], tag) = (value, null);
        }
        else if (frame != outside || outside.Loops.Count > 0)
        {
            // Anything before the first frame or loop is a title.
            throw line.Fail(
                $"the value {TextLine.Quote(value ?? ".")} belongs to no tag. Does a value with spaces lack its quotation marks?"
            );
        }
    }
}
