using NmrAssign.Formats.Star;

namespace NmrAssign.Tests.Formats.Star;

public class StarTextTests
{
    [Fact]
    public void AnyTextStaysOneValue() =>
        Written.AwkwardText.ForAll(text =>
        {
            string?[] firstRow = [text, null];
            string?[] secondRow = [text, text];
            var star = new StarText(text);
            star.Frame("frame", "a", ("b", text));
            star.Loop("c", "d e", [firstRow, secondRow]);

            var frame = new StarFile(Input.File(star.ToString())).Frames[1];

            var ascii = text.Replace('é', 'e');
            Assert.Equal(ascii, frame["b"]);
            Assert.Equal([ascii, null, ascii, ascii], frame.Loops[0].Cells.SelectMany(row => row));
        });
}
