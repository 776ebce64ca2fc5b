using System.Text.RegularExpressions;
using NmrAssign.Formats.Csv;
using NmrAssign.Formats.Files;

namespace NmrAssign.Formats.Shifts;

/// <summary>What people write in tables of shifts and spin systems, other than shifts.</summary>
internal static class ShiftCells
{
    /// <summary>Shifts of this size mark unassigned atoms: XEASY writes 999, NMRView -9999.</summary>
    public const double Placeholder = 999;

    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    /// <summary>Dashes of any kind, dots, stars, question marks, and short forms of "not determined".</summary>
    private static readonly Regex MissingMark = new(
        @"^(?:[-\u2010-\u2015\u2212_=.*?]+|n\.?[ad]\.?|n/d|#N/A|null|x)$",
        AnyCase
    );

    private static readonly Regex Unit = new(@"^[(\[/]?ppm[)\]]?$", AnyCase);
    private static readonly Regex SummaryName = new("^(?:totals?|sum|mean|average|median|count):?$", AnyCase);

    /// <summary>The mass number in 15N or 13CA. In 1HB, the digit tells two protons apart.</summary>
    private static readonly Regex MassNumber = new("^(?:1(?=HN?$|HA$)|13(?=C)|15(?=N))");

    private static readonly Regex UnitInHeading = new(@"[_/(\[]?PPM[)\]]?$");

    public static bool MeansMissing(string cell) => CsvText.MeansMissing(cell) || MissingMark.IsMatch(cell);

    /// <summary>A row of units, or a rule of dashes.</summary>
    public static bool AreDecoration(IEnumerable<string> cells) =>
        cells.All(cell => MeansMissing(cell) || Unit.IsMatch(cell));

    /// <summary>Warns of a row such as a spreadsheet's total, which the caller then leaves out.</summary>
    public static bool IsSummary(TextLine line, string firstCell)
    {
        if (!SummaryName.IsMatch(firstCell))
        {
            return false;
        }

        line.Warn($"the row {TextLine.Quote(firstCell)} sums up the others and is left out.");
        return true;
    }

    /// <summary>An atom's heading in capitals, without Greek letters, mass number or unit.</summary>
    public static string PlainAtom(string heading)
    {
        var latin = string.Concat(heading.Where(letter => !char.IsWhiteSpace(letter)).Select(Latin));
        return MassNumber.Replace(UnitInHeading.Replace(latin.ToUpperInvariant(), ""), "");
    }

    private static char Latin(char letter) =>
        letter switch
        {
            'α' => 'A',
            'β' => 'B',
            'γ' => 'G',
            'δ' => 'D',
            'ε' => 'E',
            'ζ' => 'Z',
            'η' => 'H',
            '\u2019' or '\u2032' => '\'',
            '\u2013' or '\u2212' => '-',
            _ => letter,
        };
}
