using System.Text;
using System.Text.RegularExpressions;

namespace NmrAssign.Formats.Files;

/// <summary>An input file as lines of text, and where readers get their errors and warnings from.</summary>
internal sealed class TextFile
{
    private const int HeadLength = 200;
    private const string ByteOrderMark = "\uFEFF";
    private const string DosEndOfFile = "\u001A";
    private const string ZeroWidthSpace = "\u200B";
    private const char Escape = '\u001B';

    /// <summary>The colour codes and other controls that come along with output saved from a terminal.</summary>
    private static readonly Regex TerminalCode = new(@"\e(?:\[[0-?]*[ -/]*[@-~]|\(B)");

    private readonly Action<string> warn;
    private readonly HashSet<string> warnedOf = [];
    private List<TextLine>? lines;

    public TextFile(string path, string content, Action<string> warn)
    {
        Path = path;
        this.warn = warn;
        if (content.Contains('\0'))
        {
            throw Fail("this is not a text file. Export it as text first.");
        }

        // Byte-order marks also turn up inside files that were joined.
        var unmarked = content.Replace(ByteOrderMark, "").Replace(DosEndOfFile, "").Replace(ZeroWidthSpace, "");
        if (unmarked.Contains(Escape))
        {
            unmarked = TerminalCode.Replace(unmarked, "");
        }

        Content = unmarked.Replace("\r\r\n", "\n").Replace("\r\n", "\n").Replace('\r', '\n');
        if (string.IsNullOrWhiteSpace(Content))
        {
            throw Fail("the file is empty.");
        }
    }

    public string Path { get; }

    public string Name => System.IO.Path.GetFileNameWithoutExtension(Path);

    /// <summary>The whole text, with \n for every line ending.</summary>
    public string Content { get; }

    /// <summary>The lines that are not blank.</summary>
    public IReadOnlyList<TextLine> Lines => lines ??= SplitLines();

    /// <summary>The lines by which a format is recognised.</summary>
    public IEnumerable<TextLine> Head => Lines.Take(HeadLength);

    public static TextFile Read(string path, Action<string> warn)
    {
        // A program that still has the file open, as Excel does, must not stop us from reading it.
        using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        if (stream.CanSeek && stream.Length > Limits.FileSize)
        {
            var cause = Text.Invariant($"the file is larger than {Limits.FileSize / Limits.Megabyte} MB.");
            throw new NmrDataException($"{cause} Is it a spectrum rather than a list?", path);
        }

        using var buffer = new MemoryStream(stream.CanSeek ? (int)stream.Length : 0);
        stream.CopyTo(buffer);

        // A buffer that is exactly full needs no copy.
        var bytes = buffer.Length == buffer.Capacity ? buffer.GetBuffer() : buffer.ToArray();
        var unpacked = Gzip.IsPacked(bytes) ? Gzip.Unpack(bytes, path) : bytes;
        return new TextFile(path, TextEncoding.Decode(unpacked), warn);
    }

    public NmrDataException Fail(string cause, int? line = null) => new(cause, Path, line);

    public void Warn(string cause, int? line = null) => warn(NmrDataException.Locate(cause, Path, line));

    /// <summary>Warns only at the first line with this cause.</summary>
    public void WarnOnce(string cause, int line)
    {
        if (warnedOf.Add(cause))
        {
            Warn(cause, line);
        }
    }

    /// <summary>One warning for all rows that are left out for the same cause.</summary>
    public void WarnLeftOut(IReadOnlyList<int> lineNumbers, string cause)
    {
        if (lineNumbers.Count > 0)
        {
            var count = lineNumbers.Count;
            Warn(Text.Invariant($"{count} rows, from this one on, {cause} and are left out."), lineNumbers[0]);
        }
    }

    /// <summary>A file embedded in this one. Its lines keep their numbers.</summary>
    public TextFile Part(IReadOnlyList<TextLine> part)
    {
        var text = new StringBuilder();
        var number = 1;
        foreach (var line in part)
        {
            text.Append('\n', line.Number - number).Append(line.Content);
            number = line.Number;
        }

        return new TextFile(Path, text.ToString(), warn);
    }

    private List<TextLine> SplitLines()
    {
        var found = new List<TextLine>();
        var start = 0;
        for (var number = 1; start < Content.Length; number++)
        {
            var lineBreak = Content.IndexOf('\n', start);
            var end = lineBreak >= 0 ? lineBreak : Content.Length;
            if (end - start > Limits.LineLength)
            {
                throw Fail(Text.Invariant($"the line is longer than {Limits.LineLength} characters."), number);
            }

            var text = Content.Substring(start, end - start);
            start = end + 1;
            if (string.IsNullOrWhiteSpace(text))
            {
                continue;
            }

            if (found.Count == Limits.Lines)
            {
                throw Fail(Text.Invariant($"the file has more than {Limits.Lines} lines."), number);
            }

            found.Add(new TextLine(this, number, text));
        }

        return found;
    }
}
