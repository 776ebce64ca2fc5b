using System.Text.RegularExpressions;
using NmrAssign.Formats.Files;

namespace NmrAssign.Formats.Shifts;

/// <summary>Gives the atoms of one residue their NEF names. HB2 can only be understood beside the residue's other atoms.</summary>
internal sealed class AtomNames(IEnumerable<ShiftRow> residue)
{
    private static readonly Regex Valid = new(@"^[A-Za-z0-9%'""]{1,12}$");
    private static readonly Regex PseudoAtom = new("^(?:QQ|Q|M)([ABGDEZH][12]?)$");
    private static readonly Regex CcpnPartner = new("^([HCN][ABGDEZH][12]?)([AB])(%?)$");

    private readonly HashSet<string> present = [.. residue.Select(row => Plain(row.Atom))];

    public string Nef(ShiftRow row, char? type)
    {
        var name = Plain(row.Atom);
        if (!Valid.IsMatch(name))
        {
            throw row.Line.Fail($"{TextLine.Quote(row.Atom)} is not an atom name.");
        }

        var (stem, last) = (name.Substring(0, name.Length - 1), name[name.Length - 1]);
        if (
            last is >= '1' and <= '3'
            && (
                AtomGroups.IsMethyl(stem, type)
                || (type is null && stem.Length > 1 && "123".All(k => present.Contains(stem + k)))
            )
        )
        {
            return Unpinned(stem, type, row) + "%";
        }

        // Programs disagree on which of HB1 and HB2 is IUPAC's HB2, so neither is taken as stereospecific.
        if (
            last is '1' or '2'
            && present.Contains(stem + "1")
            && !present.Contains(stem + "3")
            && IsMethylene(stem, type)
        )
        {
            return stem + (last == '1' ? 'x' : 'y');
        }

        return last == '%' ? Unpinned(stem, type, row) + "%"
            : name != "HA" && AtomGroups.Members(name, type).Count() > 1 ? Unpinned(name, type, row) + "%"
            : Unpinned(name, type, row);
    }

    /// <summary>What can be put right without knowing the residue.</summary>
    private static string Plain(string atom)
    {
        // NEF names are capitals but for the x and y of partners that are not told apart.
        var name = atom.ToUpperInvariant().Replace('*', '%').Replace('#', '%').Replace('X', 'x').Replace('Y', 'y');
        return name switch
        {
            "HN" => "H",
            "CO" or "C'" => "C",
            [>= '1' and <= '3', 'H', ..] => name.Substring(1) + name[0],
            ['Q' or 'M', ..] => PseudoAtom.Replace(name, "H$1%"),
            _ => CcpnPartner.Replace(name, match =>
                match.Groups[1].Value + (match.Groups[2].Value == "A" ? "x" : "y") + match.Groups[3].Value
            ),
        };
    }

    private static string Unpinned(string name, char? type, ShiftRow row)
    {
        var stem = name.Substring(0, Math.Max(0, name.Length - 1));
        return row.Swappable && Array.IndexOf(AtomGroups.Partners(stem, type), name) is var partner and >= 0
            ? stem + "xy"[partner]
            : name;
    }

    /// <summary>Without a type, the carbon tells: a residue with a CG has no CG1 and CG2 for HG1 and HG2 to belong to.</summary>
    private bool IsMethylene(string stem, char? type) =>
        type is not null
            ? AtomGroups.IsMethylene(stem, type)
            : stem is "HA" or "HB" or "HG1" || (stem is "HG" or "HD" or "HE" && present.Contains("C" + stem[1]));
}
