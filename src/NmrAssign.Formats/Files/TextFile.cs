using System.Text;

namespace NmrAssign.Formats.Files;

/// <summary>The one place where input is decoded, and where readers get their errors and warnings from.</summary>
internal sealed class TextFile
{
    private const int HeadLength = 200;
    private const int WesternCodePage = 1252;

    private readonly Action<string> warn;
    private List<TextLine>? lines;

    public TextFile(string path, string content, Action<string> warn)
    {
        Path = path;
        this.warn = warn;
        if (content.Contains('\0'))
        {
            throw Fail("this is not a text file. Export it as text first.");
        }

        // Byte-order marks also turn up inside files that were joined, and DOS programs end theirs with Ctrl+Z.
        Content = content
            .Replace("\uFEFF", "")
            .Replace("\u001A", "")
            .Replace("\r\r\n", "\n")
            .Replace("\r\n", "\n")
            .Replace('\r', '\n');
        if (string.IsNullOrWhiteSpace(Content))
        {
            throw Fail("the file is empty.");
        }
    }

    public string Path { get; }

    public string Name => System.IO.Path.GetFileNameWithoutExtension(Path);

    public string Content { get; }

    /// <summary>Without the blank ones.</summary>
    public IReadOnlyList<TextLine> Lines => lines ??= Split();

    /// <summary>The lines by which a format is recognised.</summary>
    public IEnumerable<TextLine> Head => Lines.Take(HeadLength);

    public static TextFile Read(string path, Action<string> warn)
    {
        // A program that still has the file open, as Excel does, must not stop us from reading it.
        using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        if (stream.CanSeek && stream.Length > Limits.FileSize)
        {
            throw new NmrDataException(
                Text.Invariant(
                    $"the file is larger than {Limits.FileSize >> 20} MB. Is it a spectrum rather than a list?"
                ),
                path
            );
        }

        using var bytes = new MemoryStream(stream.CanSeek ? (int)stream.Length : 0);
        stream.CopyTo(bytes);
        return new TextFile(path, Decode(bytes.Length == bytes.Capacity ? bytes.GetBuffer() : bytes.ToArray()), warn);
    }

    public static string Decode(byte[] bytes)
    {
        int Zeros(int parity) => bytes.Take(512).Where((value, index) => index % 2 == parity && value == 0).Count();
        var quarter = Math.Min(512, bytes.Length) / 4;
        var unmarked =
            Zeros(1) > quarter ? Encoding.Unicode
            : Zeros(0) > quarter ? Encoding.BigEndianUnicode
            : new UTF8Encoding(false, throwOnInvalidBytes: true);
        try
        {
            Encoding[] marked = [Encoding.UTF8, Encoding.UTF32, Encoding.Unicode, Encoding.BigEndianUnicode];
            var encoding = marked.FirstOrDefault(candidate =>
                bytes.Take(candidate.GetPreamble().Length).SequenceEqual(candidate.GetPreamble())
            );
            var mark = encoding?.GetPreamble().Length ?? 0;
            return (encoding ?? unmarked).GetString(bytes, mark, bytes.Length - mark);
        }
        catch (DecoderFallbackException)
        {
#if NET
            return CodePagesEncodingProvider.Instance.GetEncoding(WesternCodePage)!.GetString(bytes);
#else
            return Encoding.GetEncoding(WesternCodePage).GetString(bytes);
#endif
        }
    }

    public NmrDataException Fail(string cause, int? line = null) => new(cause, Path, line);

    public void Warn(string cause, int? line = null) => warn(NmrDataException.Locate(cause, Path, line));

    /// <summary>One warning for all rows that are left out for the same cause.</summary>
    public void WarnLeftOut(IReadOnlyList<int> rows, string cause)
    {
        if (rows.Count > 0)
        {
            Warn(Text.Invariant($"{rows.Count} rows, from this one on, {cause} and are left out."), rows[0]);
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

    private List<TextLine> Split()
    {
        var found = new List<TextLine>();
        for (var (start, number) = (0, 1); start < Content.Length; number++)
        {
            var end = Content.IndexOf('\n', start) is var next and >= 0 ? next : Content.Length;
            if (end - start > Limits.LineLength)
            {
                throw Fail(Text.Invariant($"the line is longer than {Limits.LineLength} characters."), number);
            }

            var text = Content.Substring(start, end - start);
            if (!string.IsNullOrWhiteSpace(text))
            {
                found.Add(
                    found.Count < Limits.Lines
                        ? new TextLine(this, number, text)
                        : throw Fail(Text.Invariant($"the file has more than {Limits.Lines} lines."), number)
                );
            }

            start = end + 1;
        }

        return found;
    }
}
