using NmrAssign.Formats.Files;

namespace NmrAssign.Formats.Star;

/// <summary>Sorts the words of a STAR file into frames, loops, tags and values.</summary>
internal sealed class StarParser
{
    private const int KeywordLength = 5;

    private static readonly string[] Keywords = ["loop_", "stop_", "save_", "data_"];

    private readonly IReadOnlyList<TextLine> lines;
    private readonly List<StarFrame> frames;
    private readonly StarFrame outsideFrames;

    private StarFrame frame;
    private StarLoop? openLoop;
    private string? tagAwaitingValue;

    private StarParser(TextFile file)
    {
        lines = file.Lines;
        outsideFrames = new StarFrame(file.Name, lines[0]);
        frames = [outsideFrames];
        frame = outsideFrames;
    }

    public static List<StarFrame> Parse(TextFile file) => new StarParser(file).ReadFrames();

    private List<StarFrame> ReadFrames()
    {
        for (var index = 0; index < lines.Count; index++)
        {
            if (BoundsTextField(lines[index]))
            {
                // More words may follow the closing semicolon.
                index = ReadTextField(index);
                ReadWords(lines[index], start: 1);
            }
            else
            {
                ReadWords(lines[index], start: 0);
            }
        }

        if (frame != outsideFrames)
        {
            throw frame.Line.Fail("this save frame is never closed. Is the file cut off?");
        }

        return frames;
    }

    private static bool BoundsTextField(TextLine line) => line.Content[0] == ';';

    /// <returns>The index of the line with the closing semicolon.</returns>
    private int ReadTextField(int start)
    {
        var opening = lines[start];
        List<TextLine> field = [opening with { Content = opening.Content.Substring(1) }];
        var end = start + 1;
        while (end < lines.Count && !BoundsTextField(lines[end]))
        {
            field.Add(lines[end]);
            end++;
        }

        if (end == lines.Count)
        {
            throw opening.Fail("the text that this semicolon opens is never closed.");
        }

        if (tagAwaitingValue is not null)
        {
            frame.TextFields[tagAwaitingValue] = field;
        }

        AddValue(opening, string.Join("\n", field.Select(line => line.Content)).Trim());
        return end;
    }

    private void ReadWords(TextLine line, int start)
    {
        var text = line.Content;
        var at = start;
        while (at < text.Length && text[at] != '#')
        {
            if (char.IsWhiteSpace(text[at]))
            {
                at++;
            }
            else if (text[at] is '\'' or '"')
            {
                at = ReadQuoted(line, at);
            }
            else
            {
                at = ReadUnquoted(line, at);
            }
        }
    }

    /// <summary>A quotation mark closes a value only before white space, as in 'H5' atom'.</summary>
    /// <returns>The place after the closing mark.</returns>
    private int ReadQuoted(TextLine line, int opening)
    {
        var text = line.Content;
        for (var at = opening + 1; at < text.Length; at++)
        {
            if (text[at] == text[opening] && EndsWord(text, at + 1))
            {
                AddValue(line, text.Substring(opening + 1, at - opening - 1));
                return at + 1;
            }
        }

        throw line.Fail("a quotation mark is opened and never closed.");
    }

    /// <returns>The place after the word.</returns>
    private int ReadUnquoted(TextLine line, int start)
    {
        var text = line.Content;
        var end = start + 1;
        while (!EndsWord(text, end))
        {
            end++;
        }

        var isNullMark = end == start + 1 && text[start] is '.' or '?';
        if (isNullMark)
        {
            AddValue(line, null);
        }
        else
        {
            AddWord(line, text.Substring(start, end - start));
        }

        return end;
    }

    private static bool EndsWord(string text, int at) => at == text.Length || char.IsWhiteSpace(text[at]);

    private void AddWord(TextLine line, string word)
    {
        if (word[0] == '_')
        {
            AddTag(word);
        }
        else if (StartsWithKeyword(word))
        {
            ObeyKeyword(line, word);
        }
        else
        {
            AddValue(line, word);
        }
    }

    /// <summary>The underscore rules out nearly every value at once.</summary>
    private static bool StartsWithKeyword(string word) =>
        word.Length >= KeywordLength && word[KeywordLength - 1] == '_' && Keywords.Any(word.Begins);

    /// <summary>A tag names a loop's column until the loop has values. After that it ends the loop.</summary>
    private void AddTag(string tag)
    {
        if (openLoop is { HasRows: false })
        {
            openLoop.Tags.Add(tag);
        }
        else
        {
            openLoop = null;
            tagAwaitingValue = StarFile.ShortTag(tag);
        }
    }

    private void ObeyKeyword(TextLine line, string word)
    {
        openLoop = null;
        tagAwaitingValue = null;
        if (word.Begins("loop_"))
        {
            openLoop = new StarLoop();
            frame.Loops.Add(openLoop);
        }
        else if (word.Is("save_"))
        {
            frame = outsideFrames;
        }
        else if (word.Begins("save_"))
        {
            frame = new StarFrame(word.Substring(KeywordLength), line);
            frames.Add(frame);
        }
    }

    private void AddValue(TextLine line, string? value)
    {
        if (openLoop is { Tags.Count: > 0 })
        {
            openLoop.Add(line, value);
            return;
        }

        if (tagAwaitingValue is not null)
        {
            frame.Values[tagAwaitingValue] = value;
            tagAwaitingValue = null;
            return;
        }

        // Anything before the first frame or loop is a title.
        var isTitle = frame == outsideFrames && outsideFrames.Loops.Count == 0;
        if (!isTitle)
        {
            throw line.Fail(
                $"the value {TextLine.Quote(value ?? ".")} belongs to no tag. "
                    + "Does a value with spaces lack its quotation marks?"
            );
        }
    }
}
