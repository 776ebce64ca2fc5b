using System.Globalization;
using System.Text.RegularExpressions;

namespace NmrAssign.Proteins;

/// <summary>An atom counted from a residue: "CA" is its own, "CA-1" its predecessor's.</summary>
internal readonly record struct RelativeAtom(string Name, int Offset)
{
    public static readonly RelativeAtom AmideProton = new("H", 0);
    public static readonly RelativeAtom AmideNitrogen = new("N", 0);

    /// <summary>An element, perhaps a Greek letter with branch numbers, and perhaps +1 or -1.</summary>
    private static readonly Regex Syntax = new(
        "^(?<name>[HCN](?:[ABGDEZH][1-3]{0,2})?)(?<offset>[+-]1)?$",
        RegexOptions.CultureInvariant
    );

    /// <summary>Other names of H and C. Each starts with the name that it stands for.</summary>
    private static readonly Regex Synonym = new("^(HN|CO|C')(?=$|[+-])");

    /// <summary>The element: H, C or N.</summary>
    public char Nucleus => Name[0];

    /// <summary>Also takes HN for H, and CO or C' for C. Null if the text names no atom.</summary>
    public static RelativeAtom? Parse(string text)
    {
        var standard = Synonym.Replace(text.ToUpperInvariant(), synonym => synonym.Value.Substring(0, 1));
        var match = Syntax.Match(standard);
        if (!match.Success)
        {
            return null;
        }

        var offsetText = match.Groups["offset"];
        var offset = offsetText.Success ? int.Parse(offsetText.Value, CultureInfo.InvariantCulture) : 0;
        return new RelativeAtom(match.Groups["name"].Value, offset);
    }

    /// <summary>Whether an atom is this one or one of its kind: HB covers HB2, HB3, HBx and HB%.</summary>
    public bool Covers(string atom)
    {
        if (atom == Name)
        {
            return true;
        }

        // H, N and C are the backbone atoms, not the stems of all names of their element.
        var isStem = Name.Length > 1;
        return isStem && atom.StartsWith(Name, StringComparison.Ordinal) && !char.IsUpper(atom[Name.Length]);
    }

    /// <inheritdoc/>
    public override string ToString() => Offset == 0 ? Name : Text.Invariant($"{Name}{Offset:+0;-0}");
}
