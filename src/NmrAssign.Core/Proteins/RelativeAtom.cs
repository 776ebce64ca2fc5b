using System.Globalization;
using System.Text.RegularExpressions;

namespace NmrAssign.Proteins;

/// <summary>An atom counted from a residue: "CA" is its own, "CA-1" its predecessor's.</summary>
internal readonly record struct RelativeAtom(string Name, int Offset)
{
    public static readonly RelativeAtom AmideProton = new("H", 0);
    public static readonly RelativeAtom AmideNitrogen = new("N", 0);

    private static readonly Regex Syntax = new(
        "^([HCN](?:[ABGDEZH][1-3]{0,2})?)([+-]1)?$",
        RegexOptions.CultureInvariant
    );

    /// <summary>The element: H, C or N.</summary>
    public char Nucleus => Name[0];

    /// <summary>Also takes HN for H, and CO or C' for C.</summary>
    public static RelativeAtom? Parse(string text)
    {
        var match = Syntax.Match(
            Regex.Replace(text.ToUpperInvariant(), "^(HN|CO|C')(?=$|[+-])", name => name.Value.Substring(0, 1))
        );
        return match.Success
            ? new RelativeAtom(
                match.Groups[1].Value,
                match.Groups[2].Success ? int.Parse(match.Groups[2].Value, CultureInfo.InvariantCulture) : 0
            )
            : null;
    }

    /// <summary>Whether <paramref name="atom"/> is this atom or one of its kind: HB covers HB2, HB3, HBx and HB%.</summary>
    public bool Covers(string atom) =>
        atom == Name
        || (Name.Length > 1 && atom.StartsWith(Name, StringComparison.Ordinal) && !char.IsUpper(atom[Name.Length]));

    public override string ToString() => Offset == 0 ? Name : Text.Invariant($"{Name}{Offset:+0;-0}");
}
