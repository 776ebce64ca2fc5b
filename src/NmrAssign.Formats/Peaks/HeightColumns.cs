using System.Text.RegularExpressions;
using NmrAssign.Formats.Files;

namespace NmrAssign.Formats.Peaks;

/// <summary>The columns of a table that can give a peak's height and sign.</summary>
internal sealed class HeightColumns
{
    private const string Qualifier = "(?:PEAK|SIGNAL|MAX|ABS|REL)?";
    private const string Unit = "(?:S|ABS|REL|AU|ARB|ARBUNITS)?";

    private static readonly Regex SignalToNoise = new("^(?:SN|SNR|SNRATIO|SINO|S2N|SIGNAL(?:TO)?NOISE(?:RATIO)?)$");

    /// <summary>In order of preference.</summary>
    private static readonly Regex[] Headings =
    [
        new("^DATA(?:HEIGHT|HT|INTENSITY)$"),
        new($"^{Qualifier}(?:HEIGHT|HGT|HT){Unit}$"),
        new($"^{Qualifier}(?:DATA|INTENSITY|INTENSITIES|INTENS|INT|AMPLITUDE|AMPL|AMP){Unit}$"),
        new("^FIT(?:TED)?HEIGHT$"),
        new($"^{Qualifier}(?:VOLUME|VOL|INTEGRAL|AREA){Unit}$"),
        SignalToNoise,
    ];

    /// <summary>As in "Height at 298 K".</summary>
    private static readonly Regex Mention = new("HEIGHT|INTENSIT|VOLUME");

    private static readonly Regex GroupedThousands = new(@"^[-+\u2212]?[1-9]\d{0,2}(?:[.,'\s]\d{3})+(?:[.,]\d+)?$");
    private static readonly char[] DecimalMarks = ['.', ','];
    private static readonly char[] ThousandsMarks = ['.', ',', '\'', ' ', '\u00A0', '\u202F'];

    private readonly List<string> headings;
    private readonly int signalToNoisePlace;

    public HeightColumns(IEnumerable<string> headings)
    {
        this.headings = [.. headings];
        var plain = this.headings.ConvertAll(PeakHeadings.Plain);
        signalToNoisePlace = plain.FindIndex(SignalToNoise.IsMatch);
        Places = [.. Headings.Select(heading => plain.FindIndex(heading.IsMatch)).Where(place => place >= 0)];

        var mentioned = plain.FindIndex(MentionsHeight);
        if (mentioned >= 0 && Places.TrueForAll(place => place == signalToNoisePlace))
        {
            Places.Insert(0, mentioned);
        }
    }

    /// <summary>In order of preference.</summary>
    public List<int> Places { get; }

    public static bool IsHeading(string heading)
    {
        var plain = PeakHeadings.Plain(heading);
        return Headings.Any(known => known.IsMatch(plain));
    }

    public bool Reads(string heading) => Places.Exists(place => headings[place] == heading);

    /// <summary>The first value that is measured. Programs write 0 for one that is not.</summary>
    /// <param name="cell">Gives the text at a place, or null where the row has none.</param>
    /// <param name="position">The text of one of the row's positions, which shows the decimal mark.</param>
    public double? Read(TextLine line, Func<int, string?> cell, string? position = null)
    {
        double? height = null;
        foreach (var place in Places)
        {
            var value = PeakRows.Height(line, WithoutThousandsMarks(cell(place), position), volume: null);
            height = value ?? height;
            if (value is null or 0)
            {
                continue;
            }

            if (place == signalToNoisePlace && Places.Count > 1)
            {
                line.WarnOnce("where a peak has no height, as here, its signal-to-noise ratio stands in.");
            }

            break;
        }

        return height;
    }

    private static bool MentionsHeight(string heading) => Mention.IsMatch(heading) && !PeakHeadings.IsKnown(heading);

    /// <summary>Whether 15,000 is a number with grouped thousands shows in the decimal mark of a position.</summary>
    private static string? WithoutThousandsMarks(string? number, string? position)
    {
        if (
            FirstMark(number, ThousandsMarks) is not { } mark
            || FirstMark(position, DecimalMarks) is not { } decimalMark
        )
        {
            return number;
        }

        return mark != decimalMark && GroupedThousands.IsMatch(number!) ? number!.Replace(mark.ToString(), "") : number;
    }

    private static char? FirstMark(string? number, char[] marks)
    {
        var place = number?.IndexOfAny(marks) ?? -1;
        return place >= 0 ? number![place] : null;
    }
}
