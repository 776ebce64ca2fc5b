namespace NmrAssign.Formats.Shifts;

/// <summary>
/// The groups of like atoms, by the stem that their IUPAC names share: HB for HB2 and HB3. Each table gives, for a
/// stem, the one-letter codes of the residue types in which it is such a group.
/// </summary>
internal static class AtomGroups
{
    private static readonly Dictionary<string, string> Methylenes = new()
    {
        ["HA"] = "G",
        ["HB"] = "CDEFHKLMNPQRSWY",
        ["HG"] = "EKMPQR",
        ["HG1"] = "I",
        ["HD"] = "KPR",
        ["HE"] = "K",
    };

    private static readonly Dictionary<string, string> Methyls = new()
    {
        ["HB"] = "A",
        ["HG1"] = "V",
        ["HG2"] = "ITV",
        ["HD1"] = "IL",
        ["HD2"] = "L",
        ["HE"] = "M",
        ["HZ"] = "K",
    };

    /// <summary>Partners numbered 1 and 2: geminal methyls, the two sides of a ring, and NH2 groups.</summary>
    private static readonly Dictionary<string, string> Pairs = new()
    {
        ["CG"] = "V",
        ["HG"] = "V",
        ["CD"] = "FLY",
        ["HD"] = "FLY",
        ["CE"] = "FY",
        ["HE"] = "FY",
        ["HD2"] = "N",
        ["HE2"] = "Q",
        ["NH"] = "R",
        ["HH"] = "R",
        ["HH1"] = "R",
        ["HH2"] = "R",
    };

    public static bool IsMethyl(string stem, char? type) => Has(Methyls, stem, type);

    public static bool IsMethylene(string stem, char? type) => Has(Methylenes, stem, type);

    /// <summary>The two partners that x and y stand for; none for any other stem.</summary>
    public static string[] Partners(string stem, char? type)
    {
        if (IsMethylene(stem, type))
        {
            return [stem + "2", stem + "3"];
        }

        return Has(Pairs, stem, type) ? [stem + "1", stem + "2"] : [];
    }

    /// <summary>All atoms under a stem, or the stem itself where it names one atom.</summary>
    public static IEnumerable<string> Members(string stem, char? type)
    {
        if (IsMethyl(stem, type))
        {
            return [stem + "1", stem + "2", stem + "3"];
        }

        var partners = Partners(stem, type);
        return partners.Length == 0 ? [stem] : partners.SelectMany(partner => Members(partner, type));
    }

    private static bool Has(Dictionary<string, string> groups, string stem, char? type) =>
        type is { } letter && groups.TryGetValue(stem, out var types) && types.Contains(letter);
}
