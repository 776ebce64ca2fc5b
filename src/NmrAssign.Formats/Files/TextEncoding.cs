using System.Text;

namespace NmrAssign.Formats.Files;

/// <summary>Decodes Unicode text with or without a byte-order mark, and takes anything else for ANSI.</summary>
internal static class TextEncoding
{
    private const int SampledBytes = 512;
    private const int MachineCodePage = 0;
    private const int WesternCodePage = 1252;

    /// <summary>UTF-32 comes before UTF-16, since its mark starts with the same two bytes.</summary>
    private static readonly Encoding[] Marked =
    [
        Encoding.UTF8,
        Encoding.UTF32,
        Encoding.Unicode,
        Encoding.BigEndianUnicode,
    ];

    /// <summary>The machine's code page. Where it has none, or that is UTF-8, files are taken for Western.</summary>
    private static Encoding Ansi =>
        CodePage(MachineCodePage) is { } own and not UTF8Encoding ? own : CodePage(WesternCodePage)!;

    public static Encoding? CodePage(int number) =>
#if NET
        CodePagesEncodingProvider.Instance.GetEncoding(number);
#else
        Encoding.GetEncoding(number);
#endif

    /// <param name="ansi">Null for the machine's.</param>
    public static string Decode(byte[] bytes, Encoding? ansi = null)
    {
        foreach (var encoding in Marked)
        {
            var mark = encoding.GetPreamble();
            if (bytes.Take(mark.Length).SequenceEqual(mark))
            {
                return encoding.GetString(bytes, mark.Length, bytes.Length - mark.Length);
            }
        }

        try
        {
            return GuessUnmarked(bytes).GetString(bytes);
        }
        catch (DecoderFallbackException)
        {
            return (ansi ?? Ansi).GetString(bytes);
        }
    }

    /// <summary>In UTF-16, one byte of each ASCII character is zero.</summary>
    private static Encoding GuessUnmarked(byte[] bytes)
    {
        var sample = bytes.Take(SampledBytes).ToList();
        var characters = sample.Count / 2;
        int Zeros(int parity) => sample.Where((value, index) => index % 2 == parity && value == 0).Count();

        if (Zeros(parity: 1) > characters / 2)
        {
            return Encoding.Unicode;
        }

        if (Zeros(parity: 0) > characters / 2)
        {
            return Encoding.BigEndianUnicode;
        }

        return new UTF8Encoding(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);
    }
}
