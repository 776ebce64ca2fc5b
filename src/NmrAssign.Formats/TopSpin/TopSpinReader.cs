using System.Text.RegularExpressions;
using System.Xml;
using NmrAssign.Formats.Files;
using NmrAssign.Formats.Peaks;
using NmrAssign.Spectra;

namespace NmrAssign.Formats.TopSpin;

/// <summary>Reads TopSpin's peaklist.xml.</summary>
internal static class TopSpinReader
{
    public static bool Recognises(TextFile file) =>
        file.Content.FirstOrDefault(letter => !char.IsWhiteSpace(letter)) == '<'
        && file.Content.IndexOf("<PeakList", StringComparison.Ordinal) >= 0;

    public static PeakTable Read(TextFile file)
    {
        var (rows, titles) = (new List<PeakRow>(), new List<string>());
        var text = file.Content.TrimStart();
        var skipped = file.Content.Take(file.Content.Length - text.Length).Count(letter => letter == '\n');
        try
        {
            // With the DTD ignored, no entity is defined, fetched or expanded.
            using var xml = XmlReader.Create(
                new StringReader(text),
                new XmlReaderSettings { DtdProcessing = DtdProcessing.Ignore, XmlResolver = null }
            );
            while (xml.Read())
            {
                var line = new TextLine(file, ((IXmlLineInfo)xml).LineNumber + skipped, "");
                if (xml.Depth > Limits.Nesting)
                {
                    throw line.Fail("the nesting is too deep.");
                }

                if (
                    xml.NodeType == XmlNodeType.Element
                    && xml.Name.Length == 6
                    && Regex.IsMatch(xml.Name, "^Peak[0-9]D$")
                )
                {
                    rows.Add(ReadPeak(xml, line, rows));
                }
                else if (
                    xml.NodeType == XmlNodeType.Element
                    && xml.Name.EndsWith("Header", StringComparison.Ordinal)
                    && xml.GetAttribute("name") is { } name
                )
                {
                    titles.Add(name);
                }
            }
        }
        catch (XmlException error)
        {
            throw file.Fail($"this is not valid XML: {error.Message}", error.LineNumber + skipped);
        }

        return new PeakTable(file.Name, file.Path, rows, titles);
    }

    private static PeakRow ReadPeak(XmlReader xml, TextLine line, List<PeakRow> before)
    {
        var dimensions = PeakRows.CheckDimensions(line.File, xml.Name[4] - '0', line.Number);
        return before.Count > 0 && dimensions != before[0].Position.Length
            ? throw line.Fail(
                "this peak has another number of axes than those above it. Keep one spectrum in each file."
            )
            : new PeakRow(
                before.Count + 1,
                PeakRows.Position(line, dimensions, axis => xml.GetAttribute("F" + (char)('1' + axis))),
                PeakRows.Height(line, xml.GetAttribute("intensity"), null),
                xml.GetAttribute("annotation") is { Length: > 0 } label ? label : null,
                line.Number
            );
    }
}
