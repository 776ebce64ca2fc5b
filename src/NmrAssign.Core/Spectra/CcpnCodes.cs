using System.Text.RegularExpressions;

namespace NmrAssign.Spectra;

/// <summary>
/// CCPN's codes for experiments, in which brackets are out-and-back transfers and small letters are nuclei that are not
/// recorded.
/// </summary>
internal static class CcpnCodes
{
    private const string ThroughSpace = ".through-space";

    private static readonly Dictionary<string, string> Names = new()
    {
        ["H[N]"] = "15N-HSQC",
        ["H[C]"] = "13C-HSQC",
        ["H[N[CO]]"] = "HNCO",
        ["H[N[ca[CO]]]"] = "HN(CA)CO",
        ["H[N[CA]]"] = "HNCA",
        ["H[N[co[CA]]]"] = "HN(CO)CA",
        ["H[N[{CA|ca[C]}]]"] = "HNCACB",
        ["H[N[ca[C]]]"] = "HN(CA)CB",
        ["H[N[co[{CA|ca[C]}]]]"] = "CBCA(CO)NH",
        ["H[N[co[ca[C]]]]"] = "HN(COCA)CB",
        ["h{CA|Cca}coNH"] = "CBCA(CO)NH",
        ["h{CA|Cca}NH"] = "HNCACB",
        ["H[N[ca[HA]]]"] = "HN(CA)HA",
        ["H[N[co[ca[HA]]]]"] = "HA(CACO)NH",
        ["H{ca|cca}coNH"] = "HBHA(CO)NH",
        ["H{[N]+[HA]}"] = "HNHA",
        ["H[N[HB]]"] = "HNHB",
        ["hC_cacoNH.relayed"] = "C(CO)NH",
        ["Hc_cacoNH.relayed"] = "H(CCO)NH",
        ["HC_cH.relayed"] = "HCCH-TOCSY",
        ["Hc_CH.relayed"] = "HCCH-TOCSY",
        ["hC_CH.relayed"] = "CCH-TOCSY",
        ["H[N]_H.relayed"] = "15N-TOCSY",
        ["H_H[N].relayed"] = "15N-TOCSY",
        ["H[N]_H.through-space"] = "15N-NOESY",
        ["H_H[N].through-space"] = "15N-NOESY",
        ["H[C]_H.through-space"] = "13C-NOESY",
        ["H_H[C].through-space"] = "13C-NOESY",
        ["H_H.relayed"] = "TOCSY",
        ["HH"] = "COSY",
    };

    private static readonly Regex Token = new(@"[^\s():;,'""]+");

    /// <summary>Brackets within brackets, or braces, which no other way of naming experiments has.</summary>
    private static readonly Regex Nesting = new(@"^[Hh](?:\[[A-Za-z]+[\[{]|\{)");

    /// <summary>Our name for the experiment of a code, or null.</summary>
    public static string? NameOf(string code)
    {
        // CcpNmr 2 names the mixing steps differently, and Cali is one way to write a CB.
        var standard = code.Replace(".NOESY", ThroughSpace).Replace(".TOCSY", ".relayed").Replace("Cali", "C");
        if (Names.TryGetValue(standard, out var name))
        {
            return name;
        }

        return standard.EndsWith(ThroughSpace, StringComparison.Ordinal) ? "NOESY" : null;
    }

    /// <summary>
    /// The name for a code in the text. Without one, the text less any other code, whose first letters would spell a
    /// shorter experiment.
    /// </summary>
    public static string Translate(string text)
    {
        var tokens = Token.Matches(text).Cast<Match>().Select(match => match.Value);
        var name = tokens.Where(HasPunctuation).Select(NameOf).OfType<string>().FirstOrDefault();
        return name ?? Token.Replace(text, token => Nesting.IsMatch(token.Value) ? "" : token.Value);
    }

    private static bool HasPunctuation(string token) => !token.All(char.IsLetter);
}
