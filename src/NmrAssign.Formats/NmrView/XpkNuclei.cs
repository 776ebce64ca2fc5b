using NmrAssign.Formats.Files;

namespace NmrAssign.Formats.NmrView;

/// <summary>Tells the nuclei of an NMRView list's axes, whose labels are the user's own and may say nothing.</summary>
internal static class XpkNuclei
{
    /// <summary>In MHz. No other nucleus of a protein resonates so high in any magnet.</summary>
    private const double LowestProtonFrequency = 390;

    private const double RatioTolerance = 0.002;

    /// <summary>Each nucleus's frequency as a fraction of the proton's.</summary>
    private static readonly (string Nucleus, double Ratio)[] Ratios = [("1H", 1), ("13C", 0.2515), ("15N", 0.1013)];

    /// <summary>Null for an axis whose frequency does not tell.</summary>
    public static List<string?> FromFrequencies(IEnumerable<string> words)
    {
        var frequencies = words.Select(TextLine.ParseNumber).ToList();
        var proton = frequencies.Where(frequency => frequency >= LowestProtonFrequency).Max();
        return frequencies.ConvertAll(frequency => NucleusAt(frequency / proton));
    }

    /// <summary>The label where it agrees with the nucleus, since HN says more than 1H.</summary>
    public static string AxisName(string label, string? nucleus) =>
        string.IsNullOrEmpty(nucleus) || Element(label) == Element(nucleus!) ? label : nucleus!;

    private static char Element(string name) => char.ToUpperInvariant(name.FirstOrDefault(char.IsLetter));

    private static string? NucleusAt(double? ratio) =>
        Ratios
            .Where(known => (ratio - known.Ratio) is > -RatioTolerance and < RatioTolerance)
            .Select(known => known.Nucleus)
            .FirstOrDefault();
}
