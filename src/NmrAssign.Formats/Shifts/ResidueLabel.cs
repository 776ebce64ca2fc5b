using System.Text.RegularExpressions;
using NmrAssign.Formats.Sequences;

namespace NmrAssign.Formats.Shifts;

/// <summary>A residue's number and type in one cell: 21Pro, Pro21, P21, "21 P", or CcpNmr's 310AlaCb.</summary>
/// <param name="Atom">Empty unless the label names one.</param>
internal sealed record ResidueLabel(string Code, string Type, string Atom)
{
    private static readonly Regex NumberFirst = new(
        @"^(?<code>-?[0-9]+)[ _.-]?(?:(?<type>[A-Za-z]{3})(?<atom>.*)|(?<type>[A-Za-z]))$"
    );

    private static readonly Regex TypeFirst = new(@"^(?<type>[A-Za-z]{3,4}\+?|[A-Za-z])[ _.]?(?<code>-?[0-9]+)$");

    public static ResidueLabel? Parse(string cell)
    {
        var match = NumberFirst.Match(cell) is { Success: true } numbered ? numbered : TypeFirst.Match(cell);
        if (!match.Success)
        {
            return null;
        }

        return new ResidueLabel(match.Groups["code"].Value, match.Groups["type"].Value, match.Groups["atom"].Value);
    }

    public static bool NamesAminoAcid(string cell) =>
        Parse(cell) is { } label && ResidueNames.LetterOfAny(label.Type) is not null;
}
