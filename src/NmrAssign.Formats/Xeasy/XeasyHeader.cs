using System.Text.RegularExpressions;
using NmrAssign.Formats.Files;

namespace NmrAssign.Formats.Xeasy;

/// <summary>The comments in which an XEASY or CYANA peak list states its experiment and axes.</summary>
internal sealed class XeasyHeader(TextFile file)
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private static readonly Regex DimensionCount = new(@"^\s*#\s*Number\s+of\s+dimensions\s+(?<count>\d)\b", AnyCase);
    private static readonly Regex AxisName = new(@"^\s*#\s*INAME\s+(?<axis>\d)\s+(?<name>\S+)", AnyCase);
    private static readonly Regex Experiment = new(@"^\s*#\s*(?:SPECTRUM|Experiment)\s+(?<name>\S+)", AnyCase);
    private static readonly Regex SpectrumAxes = new(@"^\s*#\s*SPECTRUM\s+\S+(?:\s+(?<axis>[HCN]\S*))+\s*$", AnyCase);

    /// <summary>A letter for each axis, with [NC] for one that holds both nuclei.</summary>
    private static readonly Regex CyanaFormat = new(@"^\s*#\s*CYANAFORMAT\s+(?<axis>[HCN]|\[[CN]{2}\])+", AnyCase);

    private readonly List<TextLine> comments = [.. file.Lines.Where(line => line.IsComment)];

    public int? Dimensions => TextLine.ParseInteger(Matches(DimensionCount).FirstOrDefault()?.Groups["count"].Value);

    public List<string> Titles => [.. Matches(Experiment).Select(match => match.Groups["name"].Value)];

    public static bool StatesDimensions(TextLine line) => DimensionCount.IsMatch(line.Content);

    /// <summary>
    /// Null where no line names every axis. CYANA goes by its own lines, so #INAME is the one that people leave wrong.
    /// </summary>
    public List<string>? AxisNames(int dimensions)
    {
        var cyana = Matches(CyanaFormat).Concat(Matches(SpectrumAxes)).Select(Axes).ToList();
        if (cyana.Any(names => names.Count != dimensions))
        {
            file.Warn(Text.Invariant($"a #CYANAFORMAT or #SPECTRUM line without {dimensions} axes is passed over."));
        }

        return cyana.Append(XeasyAxes()).FirstOrDefault(names => names.Count == dimensions);
    }

    private static List<string> Axes(Match line) =>
        [.. line.Groups["axis"].Captures.Cast<Capture>().Select(axis => axis.Value)];

    private List<string> XeasyAxes() =>
        Matches(AxisName)
            .GroupBy(match => match.Groups["axis"].Value, match => match.Groups["name"].Value)
            .OrderBy(names => names.Key, StringComparer.Ordinal)
            .Select(names => names.First())
            .ToList();

    private IEnumerable<Match> Matches(Regex pattern) =>
        comments.Select(line => pattern.Match(line.Content)).Where(match => match.Success);
}
