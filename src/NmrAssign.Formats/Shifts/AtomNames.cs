using System.Text.RegularExpressions;
using NmrAssign.Formats.Files;

namespace NmrAssign.Formats.Shifts;

/// <summary>
/// Gives the atoms of one residue their NEF names, in which % stands for all members of a group, and x and y for
/// partners that are not assigned stereospecifically. HB2 can only be understood beside the residue's other atoms.
/// </summary>
internal sealed class AtomNames(IEnumerable<ShiftRow> residue)
{
    private static readonly Regex ValidName = new(@"^(%|[A-Za-z0-9][A-Za-z0-9%'""]{0,11})$");

    /// <summary>QB, MD1 or QQD.</summary>
    private static readonly Regex PseudoAtom = new("^(?:QQ|Q|M)(?<position>[ABGDEZH][12]?)$");

    /// <summary>CcpNmr's Hba and Hbb, in capitals.</summary>
    private static readonly Regex CcpnPartner = new("^(?<stem>[HCN][ABGDEZH][12]?)(?<partner>[AB])(?<group>%?)$");

    private readonly HashSet<string> present = [.. residue.Select(row => Normalised(row.Atom))];

    /// <param name="type">The residue's one-letter code, or null where it is unknown.</param>
    public string Nef(ShiftRow row, char? type)
    {
        var name = Normalised(row.Atom);
        if (!ValidName.IsMatch(name))
        {
            throw row.Line.Fail($"{TextLine.Quote(row.Atom)} is not an atom name.");
        }

        var stem = StemOf(name);
        var last = name.Last();
        if (last == '%' || (last is '1' or '2' or '3' && IsMethyl(stem, type)))
        {
            return WithAmbiguity(stem, type, row) + "%";
        }

        // Programs disagree on which of HB1 and HB2 is IUPAC's HB2, so neither is taken as stereospecific.
        var numberedFromOne = present.Contains(stem + "1") && !present.Contains(stem + "3");
        if (last is '1' or '2' && numberedFromOne && IsMethylene(stem, type))
        {
            return stem + (last == '1' ? 'x' : 'y');
        }

        var namesGroup = name != "HA" && AtomGroups.Members(name, type).Count() > 1;
        return WithAmbiguity(name, type, row) + (namesGroup ? "%" : "");
    }

    /// <summary>What can be put right without knowing the residue.</summary>
    private static string Normalised(string atom)
    {
        // NEF names are capitals but for x and y.
        var name = atom.ToUpperInvariant().Replace('*', '%').Replace('#', '%').Replace('X', 'x').Replace('Y', 'y');
        return name switch
        {
            "HN" => "H",
            "CO" or "C'" => "C",
            ['1' or '2' or '3', 'H', ..] => name.Substring(1) + name[0],
            ['Q' or 'M', ..] => PseudoAtom.Replace(name, "H${position}%"),
            _ => CcpnPartner.Replace(name, NefPartner),
        };
    }

    private static string NefPartner(Match ccpnName)
    {
        var partner = ccpnName.Groups["partner"].Value == "A" ? "x" : "y";
        return ccpnName.Groups["stem"].Value + partner + ccpnName.Groups["group"].Value;
    }

    private static string StemOf(string name) => name.Substring(0, Math.Max(0, name.Length - 1));

    /// <summary>HB2 and HB3 become HBx and HBy where the file says that they may be swapped.</summary>
    private static string WithAmbiguity(string name, char? type, ShiftRow row)
    {
        if (!row.Swappable)
        {
            return name;
        }

        var stem = StemOf(name);
        return Array.IndexOf(AtomGroups.Partners(stem, type), name) switch
        {
            0 => stem + "x",
            1 => stem + "y",
            _ => name,
        };
    }

    /// <summary>Without a type, a methyl shows by its three protons.</summary>
    private bool IsMethyl(string stem, char? type)
    {
        if (type is not null)
        {
            return AtomGroups.IsMethyl(stem, type);
        }

        return stem.Length > 1 && "123".All(digit => present.Contains(stem + digit));
    }

    /// <summary>Without a type, the carbon tells: beside a CG there are no CG1 and CG2 to carry HG1 and HG2.</summary>
    private bool IsMethylene(string stem, char? type)
    {
        if (type is not null)
        {
            return AtomGroups.IsMethylene(stem, type);
        }

        return stem switch
        {
            "HA" or "HB" or "HG1" => true,
            "HG" or "HD" or "HE" => present.Contains("C" + stem[1]),
            _ => false,
        };
    }
}
