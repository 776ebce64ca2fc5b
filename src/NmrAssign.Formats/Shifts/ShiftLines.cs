using System.Text.RegularExpressions;
using NmrAssign.Formats.Files;

namespace NmrAssign.Formats.Shifts;

/// <summary>Shift lists without a reliable header, known by the pattern of their rows.</summary>
/// <param name="layout">What a row holds, for messages.</param>
/// <param name="pattern">Matches the start of a row, and names the fields that it captures.</param>
internal sealed class ShiftLines(string layout, string pattern)
{
    private const string Number = @"[-+\u2212]?\d+(?:[.,]\d*)?(?:[eE][-+]?\d+)?";
    private const string Shift = $"(?<shift>{Number})";
    private const string Error = $"(?<error>{Number})";
    private const string Code = @"(?<code>[-\u2212]?\d+)";
    private const string AnyAtom = @"(?<atom>\S+)";

    /// <summary>5, A5, "A 5", Lys5 or "LYS 5".</summary>
    private const string ProtResidue = $@"((?<type>[A-Za-z]{{3}})\s*|(?<chain>[A-Za-z])[\s:]*)?{Code}";

    /// <summary>A small error and the name of an atom, which tell a row of shifts from a peak with a label.</summary>
    private const string SurelyProt = @"(?=[0-2]([.,]\d*)?\s+[HCNQM][A-Z]{0,2}\d{0,2}[%*#]?\s)";

    private const string ProtAtom = $@"{Error}\s+(?<atom>[A-Za-z][\w'""%*#]*)\s+";

    private readonly Regex rowPattern = new(
        $@"^\s*{pattern}(?:\s.*)?$",
        RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture
    );

    /// <summary>"1 8.250 0.000 HN 5", perhaps with a chain, a residue type and further columns.</summary>
    public static ShiftLines Xeasy { get; } =
        new(
            "number, shift, error, atom and residue",
            $@"\d+\s+{Shift}\s+({ProtAtom}{Code}(?=\s*(#|\d?\s*$))"
                + $@"|{SurelyProt}{ProtAtom}{ProtResidue}(?=(?<extras>[^#]*)))"
        )
        {
            HasExtras = true,
        };

    /// <summary>"G5 H 1H 8.250 0.002". A group that is no residue may have any name.</summary>
    public static ShiftLines Sparky { get; } =
        new(
            "group, atom, nucleus and shift",
            $@"((?<type>[A-Za-z]{{3}}|[A-Za-z])?{Code}|(?<code>\S+))"
                + $@"\s+{AnyAtom}\s+(1H|2H|13C|15N|31P)\s+{Shift}(\s+{Error})?"
        );

    /// <summary>"5.HN 8.250" or "A:5.HN 8.250", after which only a whole number may follow.</summary>
    public static ShiftLines NmrView { get; } =
        new(
            "residue.atom and shift",
            $@"((?<chain>\w+):)?{Code}\.(?<atom>[A-Za-z][\w'%*#]*)\s+{Shift}(?=(\s+-?\d+)?\s*$)"
        );

    /// <summary>
    /// "1 5 2 GLY H H 8.25 0.02 1": the rows of an NMR-STAR 2.1 loop without its tags. Of two residue numbers, the
    /// first is the author's.
    /// </summary>
    public static ShiftLines BareStar { get; } =
        new(
            "number, residue, type, atom, element and shift",
            $@"\d+\s+(\.\s+)?{Code}\s+(\d+\s+)?(?<type>[A-Za-z]{{3}})\s+{AnyAtom}\s+[HCNP]"
                + $@"\s+{Shift}(\s+({Error}|\.)\s+(?<ambiguity>\d))?"
        );

    private bool HasExtras { get; init; }

    /// <summary>Whether at least half the lines of data are rows of this format.</summary>
    public bool Recognises(TextFile file)
    {
        var lines = file.Head.Where(line => !line.IsComment).ToList();
        var rows = lines.Count(line => rowPattern.IsMatch(line.Content));
        return rows > 0 && 2 * rows >= lines.Count(HoldsData);
    }

    public List<ShiftRow> Read(TextFile file)
    {
        var rows = new List<(ShiftRow Row, string[] Extras)>();
        foreach (var line in file.Lines.Where(line => !line.IsComment))
        {
            var match = rowPattern.Match(line.Content);
            if (match.Success)
            {
                var extras = line with { Content = match.Groups["extras"].Value };
                rows.Add((ReadRow(line, match), extras.Words()));
            }
            else if (line.Content.Any(char.IsDigit))
            {
                if (rows.Count > 0)
                {
                    throw line.Fail($"a row needs {layout}.");
                }

                line.Warn($"this is taken as a title, since a row needs {layout}.");
            }
        }

        return HasExtras ? ProtResidues.Resolve(rows) : rows.ConvertAll(item => item.Row);
    }

    private static ShiftRow ReadRow(TextLine line, Match match)
    {
        string? Field(string name) => match.Groups[name] is { Success: true } group ? group.Value : null;

        var value = line.NumberFrom(Field("shift")!, "the shift");
        double? shift = Math.Abs(value) < ShiftCells.Placeholder ? value : null;
        return new ShiftRow(line, Field("code")!, Field("type"), Field("atom")!, shift)
        {
            Chain = Field("chain"),
            Uncertainty = TextLine.ParseNumber(Field("error")),
            Swappable = ShiftRow.MeansSwappable(Field("ambiguity")),
        };
    }

    /// <summary>Titles and headers have no decimal number.</summary>
    private static bool HoldsData(TextLine line) => Regex.IsMatch(line.Content, @"\s-?\d+[.,]\d+(\s|$)");
}
