using System.Text.RegularExpressions;
using NmrAssign.Formats.Files;

namespace NmrAssign.Formats.Peaks;

/// <summary>The headings of peak numbers, labels and notes, and of columns that assignment does not need.</summary>
internal static class PeakHeadings
{
    private const string OfShape = "(?:LINE)?WIDTH|LW|FWH[HM]|BOXWIDTH|DEV|FITRMS|RMS|NOISE|ALIASING|FOLDING";
    private const string OfQuality =
        "(?:FIG(?:URE)?OF)?MERIT|FOM|PROB(?:ABILITY)?|QUALITY|CONFIDENCE|SCORE|(?:FIT|VOL(?:UME)?)?METHOD";
    private const string OfRecord =
        "PID|OBJECT|SPECTRUM|PEAKLIST|LIST|DATASET|CLUSTER(?:ID)?|COLOU?R|FLAGS?|STAT(?:US)?|TYPE|INDEX|REGION|UNNAMED";
    private const string OfResidue =
        "RES(?:IDUE)?(?:TYPE|NAME|NUMBER|NUM|NO|ID)?|AA|AMINOACID|CHAIN|ATOM|SEQ(?:UENCE)?(?:CODE)?";
    private const string OfAxis = "(?:[FW]?[1-9]|[XYZHNC]|0)?(?:HZ|PPM)?";

    // Each in order of preference.
    private static readonly string[] Ids =
    [
        "#",
        "ID",
        "PEAKID",
        "SERIAL",
        "PEAKNUMBER",
        "PEAKNO",
        "PEAK",
        "NUMBER",
        "NO",
        "NR",
        "NUM",
        "INDEX",
    ];
    private static readonly string[] Labels =
    [
        "ASSIGNMENT",
        "ASSIGNMENTS",
        "ASSIGN",
        "LABEL",
        "ASS",
        "ANNOTATION",
        "PEAKNAME",
        "NAME",
    ];

    private static readonly Regex Note = new("^(?:NOTE|COMMENT|DETAIL|REMARK)S?$");
    private static readonly Regex Uncertainty = new(@"^ERR|ERROR|UNCERT|SIGMA|STDE?V|(?:ERR|SD)(?:[FW]?\d)?$");
    private static readonly Regex Harmless = new($"^(?:{OfShape}|{OfQuality}|{OfRecord}|{OfResidue}){OfAxis}$");

    /// <summary>In capitals, without spaces and punctuation.</summary>
    public static string Plain(string heading) =>
        heading == "#" ? heading : string.Concat(heading.Where(char.IsLetterOrDigit)).ToUpperInvariant();

    /// <summary>The place of the peak numbers, or -1.</summary>
    public static int FindId(IEnumerable<string> headings) => Find(headings, Ids);

    /// <summary>The place of the labels, or -1.</summary>
    public static int FindLabel(IEnumerable<string> headings) => Find(headings, Labels);

    public static bool IsNote(string heading) => Note.IsMatch(Plain(heading));

    public static bool IsUncertainty(string heading) => Uncertainty.IsMatch(Plain(heading));

    public static bool IsKnown(string heading)
    {
        var plain = Plain(heading);
        var isDescription = Ids.Contains(plain) || Labels.Contains(plain) || IsNote(heading);
        var isMeasure = HeightColumns.IsHeading(heading) || AxisHeading.Of(heading) is { IsInPpm: false };
        return plain.Length == 0 || isDescription || isMeasure || IsUncertainty(heading) || Harmless.IsMatch(plain);
    }

    /// <param name="unread">The headings of the columns that the reader does not use.</param>
    public static void WarnOfUnknown(TextLine header, IEnumerable<string> unread, HeightColumns heights)
    {
        var headings = unread.ToList();
        if (headings.Where(heights.Reads).GroupBy(Plain).FirstOrDefault(same => same.Count() > 1) is { } repeated)
        {
            header.WarnOnce($"only the first of the columns headed {TextLine.Quote(repeated.First())} is read.");
        }

        var unknown = headings.Where(heading => !IsKnown(heading) && !heights.Reads(heading)).ToList();
        if (unknown.Count > 0)
        {
            var advice = heights.Places.Count == 0 ? " If one holds the heights, head it Height." : "";
            header.WarnOnce(
                $"these columns are passed over: {FilePart.Names(unknown.Select(TextLine.OneLine))}.{advice}"
            );
        }
    }

    private static int Find(IEnumerable<string> headings, string[] names)
    {
        var plain = headings.Select(Plain).ToList();
        return names.Select(name => plain.IndexOf(name)).Where(place => place >= 0).DefaultIfEmpty(-1).First();
    }
}
