using NmrAssign.Formats.Files;

namespace NmrAssign.Formats.NmrView;

/// <summary>Splits a Tcl list: words between white space, of which one in braces may be empty or hold more.</summary>
internal static class TclList
{
    public static string[] Split(TextLine line)
    {
        var text = line.Content;
        var words = new List<string>();
        var start = 0;
        while (start < text.Length)
        {
            var end = EndOfWord(line, start);
            if (end > start)
            {
                words.Add(WithoutBraces(text, start, end));
            }

            start = end + 1;
        }

        return [.. words];
    }

    private static int EndOfWord(TextLine line, int start)
    {
        var text = line.Content;
        var end = start;
        var depth = 0;
        while (end < text.Length && (depth > 0 || !char.IsWhiteSpace(text[end])))
        {
            if (text[end] == '{')
            {
                depth++;
            }
            else if (text[end] == '}')
            {
                depth--;
            }

            end++;
        }

        return depth == 0 ? end : throw line.Fail("the braces of this row do not pair up.");
    }

    private static string WithoutBraces(string text, int start, int end) =>
        text[start] == '{' ? text.Substring(start + 1, end - start - 2).Trim() : text.Substring(start, end - start);
}
