using System.Text.RegularExpressions;

namespace NmrAssign.Spectra;

/// <summary>Turns the names that vendors and programs give experiments into the words of our definitions.</summary>
internal static class NameSpelling
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    /// <summary>As in HNCAi-1 and hnca_prev, but not in HNCA_i_i-1, which has both residues.</summary>
    private static readonly Regex Sequential = new(
        @"(?<!i[\W_]{1,3}|i[\W_]?and[\W_]?)(?:(?<=ca|cb|co|ha|nh|[\W_])i(?:[-\u2212]|m|[\W_]?minus[\W_]?)1(?!\d)"
            + @"|(?<![a-z])(?:prev|previous|preceding)(?![a-z]))",
        AnyCase
    );

    private static readonly Regex Carbon = new(
        "13c|c13|(?<![a-z])(?:c|noesyc)f?hsqc|methyl|arom|aliph|(?<![a-z])(?:aro|ali|ch3|ilv)(?![a-z])",
        AnyCase
    );

    private static readonly Regex Nitrogen = new("15n|n15|nf?hsqc|amide|f3gp", AnyCase);

    private static readonly (Regex Pattern, string Replacement)[] Rewritings =
    [
        // Varian's BioPack puts g for gradients before a name, and A or P for a variant after it: ghn_co_caA.
        (new("(?<=(?<![A-Za-z])g[a-z_]{3,12})[AP](?![A-Za-z])"), ""),
        (new("(?<![a-z])g(?=h[nbca]|cbca|c_co|noesy|tocsy|[nc]f?h[sm]qc|[nc]trosy)", AnyCase), ""),
        // Both nuclei together describe the sample, or a spectrum that holds both kinds of peak.
        (new(@"(?:13c|c13)[\W_]{0,3}(?:15n|n15)|(?:15n|n15)[\W_]{0,3}(?:13c|c13)", AnyCase), " "),
        (new("(?<![a-z])(?:cn|nc)(?=noesy)", AnyCase), "$& "),
        // These give the same peaks. Bruker names a TOCSY after its mixing sequence, and an HCCH-COSY hcchco.
        (new("hmqc|trosy|sofast", AnyCase), "hsqc"),
        (new("dipsi|mlev", AnyCase), "tocsy"),
        (new("hcchco(?=gp)", AnyCase), "hcchcosy"),
    ];

    public static string Standard(string text)
    {
        var standard = Sequential.Replace(CcpnCodes.Translate(text), " ");
        foreach (var (pattern, replacement) in Rewritings)
        {
            standard = pattern.Replace(standard, replacement);
        }

        return standard;
    }

    /// <summary>Whether the text says that a list has only the peaks of the preceding residue.</summary>
    public static bool IsSequential(string text) => Sequential.IsMatch(text);

    /// <summary>C or N where the texts point to just one of them, as "methyl" and "15N" do; else null.</summary>
    public static char? HeavyElement(IEnumerable<string> texts)
    {
        var standard = string.Join(" ", texts.Select(Standard));
        var isCarbon = Carbon.IsMatch(standard);
        if (isCarbon == Nitrogen.IsMatch(standard))
        {
            return null;
        }

        return isCarbon ? 'C' : 'N';
    }
}
