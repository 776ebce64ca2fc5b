using System.Text.RegularExpressions;
using NmrAssign.Formats.Files;

namespace NmrAssign.Formats.Shifts;

/// <summary>Shift lists without a reliable header, known by the pattern of their rows.</summary>
internal sealed class ShiftLines(string pattern, string layout)
{
    private const string Number = @"[-+\u2212]?\d+(?:[.,]\d*)?(?:[eE][-+]?\d+)?";
    private const string Shift = $"(?<shift>{Number})";
    private const string Code = @"(?<code>[-\u2212]?\d+)";

    /// <summary>XEASY writes 999, NMRView -9999.</summary>
    private const double Placeholder = 999;

    private readonly Regex row = new(
        $@"^\s*{pattern}(?:\s.*)?$",
        RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture
    );

    public static ShiftLines Xeasy { get; } =
        new(
            $@"\d+\s+{Shift}\s+(?<error>{Number})\s+(?<atom>[A-Za-z][\w'""%*#]*)\s+{Code}(?=\s*(#|\d?\s*$))",
            "number, shift, error, atom and residue"
        );

    public static ShiftLines Sparky { get; } =
        new(
            $@"((?<type>[A-Za-z]{{3}}|[A-Za-z])?{Code}|(?<code>\S+))\s+(?<atom>\S+)\s+(1H|2H|13C|15N|31P)\s+{Shift}(\s+(?<error>{Number}))?",
            "group, atom, nucleus and shift"
        );

    public static ShiftLines NmrView { get; } =
        new(
            $@"((?<chain>\w+):)?{Code}\.(?<atom>[A-Za-z][\w'%*#]*)\s+{Shift}(?=(\s+-?\d+)?\s*$)",
            "residue.atom and shift"
        );

    /// <summary>The rows of an NMR-STAR 2.1 loop without its tags. Of two residue numbers, the first is the author's.</summary>
    public static ShiftLines BareStar { get; } =
        new(
            $@"\d+\s+(\.\s+)?{Code}\s+(\d+\s+)?(?<type>[A-Za-z]{{3}})\s+(?<atom>\S+)\s+[HCNP]\s+{Shift}(\s+((?<error>{Number})|\.)\s+(?<ambiguity>\d))?",
            "number, residue, type, atom, element and shift"
        );

    public bool Recognises(TextFile file) =>
        file.Head.Where(line => !line.IsComment).ToList() is var lines
        && lines.Count(line => row.IsMatch(line.Content)) is var rows and > 0
        && 2 * rows >= lines.Count(HasNumber);

    public List<ShiftRow> Read(TextFile file)
    {
        var rows = new List<ShiftRow>();
        foreach (var line in file.Lines.Where(line => !line.IsComment))
        {
            if (row.Match(line.Content) is { Success: true, Groups: var parts })
            {
                string? Part(string name) => parts[name].Success ? parts[name].Value : null;
                var shift = line.NumberFrom(Part("shift")!, "the shift");
                rows.Add(
                    new ShiftRow(
                        line,
                        Part("code")!,
                        Part("type"),
                        Part("atom")!,
                        Math.Abs(shift) < Placeholder ? shift : null
                    )
                    {
                        Chain = Part("chain"),
                        Uncertainty = TextLine.ParseNumber(Part("error") ?? ""),
                        Swappable = Part("ambiguity") is "2" or "3",
                    }
                );
            }
            else if (line.Content.Any(char.IsDigit))
            {
                line.Warn(
                    rows.Count == 0
                        ? $"this is taken as a title, since a row needs {layout}."
                        : throw line.Fail($"a row needs {layout}.")
                );
            }
        }

        return rows;
    }

    /// <summary>Titles and headers have no decimal number.</summary>
    private static bool HasNumber(TextLine line) => Regex.IsMatch(line.Content, @"\s-?\d+[.,]\d+(\s|$)");
}
