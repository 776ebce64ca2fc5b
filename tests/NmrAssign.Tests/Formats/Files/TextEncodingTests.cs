using System.Text;
using NmrAssign.Formats.Files;

namespace NmrAssign.Tests.Formats.Files;

public class TextEncodingTests
{
    private const string Content = "Assignment w1 w2 µ é";

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16LE")]
    [InlineData("utf-16BE")]
    [InlineData("latin1")]
    public void TextIsDecodedWithAndWithoutAByteOrderMark(string name)
    {
        var encoding = Encoding.GetEncoding(name);
        var bytes = encoding.GetBytes(Content);
        Assert.Equal(Content, TextEncoding.Decode(bytes));
        Assert.Equal(Content, TextEncoding.Decode([.. encoding.GetPreamble(), .. bytes]));
    }
}
