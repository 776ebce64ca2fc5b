using System.Text;

namespace NmrAssign.Formats.Files;

/// <summary>The one place where input is decoded, and where readers get their errors and warnings from.</summary>
internal sealed class TextFile
{
    private const long LargestSize = 256L << 20;
    private const int WesternCodePage = 1252;

    private readonly Action<string> warn;

    public TextFile(string path, string content, Action<string> warn)
    {
        Path = path;
        this.warn = warn;
        if (content.Contains('\0'))
        {
            throw Fail("this is not a text file. Export it as text first.");
        }

        // Byte-order marks also turn up inside files that were joined, and DOS programs end theirs with Ctrl+Z.
        Content = content.Replace("\uFEFF", "").Replace("\u001A", "").Replace("\r\r\n", "\n").Replace("\r\n", "\n").Replace('\r', '\n');
        Lines = [.. Content.Split('\n').Select((text, index) => new TextLine(this, index + 1, text)).Where(line => !string.IsNullOrWhiteSpace(line.Content))];
        if (Lines.Count == 0)
        {
            throw Fail("the file is empty.");
        }
    }

    public string Path { get; }

    public string Name => System.IO.Path.GetFileNameWithoutExtension(Path);

    public string Content { get; }

    /// <summary>Without the blank ones.</summary>
    public IReadOnlyList<TextLine> Lines { get; }

    public static TextFile Read(string path, Action<string> warn)
    {
        // A program that still has the file open, as Excel does, must not stop us from reading it.
        using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        if (stream.CanSeek && stream.Length > LargestSize)
        {
            throw new NmrDataException(Text.Invariant($"the file is larger than {LargestSize >> 20} MB. Is it a spectrum rather than a list?"), path);
        }

        using var bytes = new MemoryStream();
        stream.CopyTo(bytes);
        return new TextFile(path, Decode(bytes.ToArray()), warn);
    }

    public static string Decode(byte[] bytes)
    {
        int Zeros(int parity) => bytes.Take(512).Where((value, index) => index % 2 == parity && value == 0).Count();
        var quarter = Math.Min(512, bytes.Length) / 4;
        var unmarked = Zeros(1) > quarter ? Encoding.Unicode : Zeros(0) > quarter
            ? Encoding.BigEndianUnicode : new UTF8Encoding(false, throwOnInvalidBytes: true);
        try
        {
            using var reader = new StreamReader(new MemoryStream(bytes), unmarked, detectEncodingFromByteOrderMarks: true);
            return reader.ReadToEnd();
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
}
