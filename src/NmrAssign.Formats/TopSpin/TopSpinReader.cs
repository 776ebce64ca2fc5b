using System.Text.RegularExpressions;
using System.Xml;
using NmrAssign.Formats.Files;
using NmrAssign.Formats.Peaks;
using NmrAssign.Spectra;

namespace NmrAssign.Formats.TopSpin;

/// <summary>Reads TopSpin's peaklist.xml.</summary>
internal static class TopSpinReader
{
    private static readonly Regex PeakElement = new("^Peak[0-9]D$");

    public static bool Recognises(TextFile file) =>
        file.Content.FirstOrDefault(letter => !char.IsWhiteSpace(letter)) == '<' && file.Content.Contains("<PeakList");

    public static PeakTable Read(TextFile file)
    {
        // XML allows nothing before its declaration.
        var text = file.Content.TrimStart();
        var linesSkipped = file.Content.TakeWhile(char.IsWhiteSpace).Count(letter => letter == '\n');
        try
        {
            // With the DTD ignored, no entity is defined, fetched or expanded.
            var settings = new XmlReaderSettings { DtdProcessing = DtdProcessing.Ignore, XmlResolver = null };
            using var xml = XmlReader.Create(new StringReader(text), settings);
            return ReadElements(file, xml, linesSkipped);
        }
        catch (XmlException error)
        {
            throw file.Fail($"this is not valid XML: {error.Message}", error.LineNumber + linesSkipped);
        }
    }

    private static PeakTable ReadElements(TextFile file, XmlReader xml, int linesSkipped)
    {
        var rows = new List<PeakRow>();
        var titles = new List<string>();
        while (xml.Read())
        {
            var line = new TextLine(file, ((IXmlLineInfo)xml).LineNumber + linesSkipped, Content: "");
            if (xml.Depth > Limits.Nesting)
            {
                throw line.Fail("the nesting is too deep.");
            }

            if (xml.NodeType != XmlNodeType.Element)
            {
                continue;
            }

            if (PeakElement.IsMatch(xml.Name))
            {
                rows.Add(ReadPeak(xml, line, rows));
            }
            else if (xml.Name.EndsWith("Header", StringComparison.Ordinal) && xml.GetAttribute("name") is { } name)
            {
                titles.Add(name);
            }
        }

        return new PeakTable(file.Name, file.Path, rows, titles);
    }

    /// <summary>A Peak2D element has its positions in the attributes F1 and F2.</summary>
    private static PeakRow ReadPeak(XmlReader xml, TextLine line, List<PeakRow> above)
    {
        var dimensions = xml.Name["Peak".Length] - '0';
        PeakRows.CheckDimensions(line.File, dimensions, line.Number);
        PeakRows.CheckSameDimensions(line, dimensions, above);

        var position = PeakRows.Position(line, dimensions, axis => xml.GetAttribute("F" + (char)('1' + axis)));
        var height = PeakRows.Height(
            line,
            xml.GetAttribute("intensity"),
            xml.GetAttribute("volume") ?? xml.GetAttribute("integral")
        );
        var label = xml.GetAttribute("annotation") is { Length: > 0 } annotation ? annotation : null;
        return new PeakRow(above.Count + 1, position, height, label, line.Number);
    }
}
