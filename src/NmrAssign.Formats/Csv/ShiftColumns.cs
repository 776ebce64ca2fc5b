using System.Text.RegularExpressions;
using NmrAssign.Formats.Files;
using NmrAssign.Formats.Shifts;

namespace NmrAssign.Formats.Csv;

/// <summary>What the headings of a table of shifts mean.</summary>
internal static class ShiftColumns
{
    /// <summary>Holds a number, a type or both.</summary>
    public const string Residue = "Residue";

    public const string ResidueNumber = "the residue number";
    public const string ResidueType = "ResidueType";
    public const string Atom = "Atom";
    public const string Shift = "Shift";
    public const string Probability = "Probability";
    public const string Reliable = "Reliable";
    public const string Resonance = "Resonance";
    public const string Chain = "Chain";
    public const string Error = "Error";
    public const string Ambiguity = "Ambiguity";

    private const string AtomPrefix = "the shift of ";

    /// <summary>Starts the name of a column that numbers the residues only if no other does.</summary>
    private const string CountPrefix = "the count ";

    private static readonly Regex UcbSuffix = new(
        "[_ ]UCBShift",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );

    /// <summary>QB, HB*, HBX or HDX%, in capitals.</summary>
    private static readonly Regex GroupOrPartner = new("^(?:QQ?[ABGDEZH][12]?|[HC][ABGDEZH][12]?[XY]?[%*#]?)$");

    /// <summary>Parts of the headings of columns that have no bearing on a shift.</summary>
    private static readonly Regex Harmless = new(
        "^(?:UNIQUE|P)?ID$|^INDEX$|^SERIAL$|^NUC|^ELEMENT$|^ATOMTYPE$|^SCORED$|^OTHERNAME$|^NMRATOM$"
            + "|ISOTOPE|PEAK|SPINSYSTEM|MERIT|DETAIL|COMMENT|NOTE|REMARK|ASSIGNMENTS"
    );

    public static string? Of(string heading) =>
        Letters(heading) switch
        {
            "RESIDUE" => Residue,
            "RESIDUENUMBER" or "RESIDUENUM" or "RESIDUENO" or "RESIDUENR" or "RESIDUEID" => ResidueNumber,
            "RESNUMBER" or "RESNUM" or "RESNO" or "RESNR" or "RESID" or "RESI" => ResidueNumber,
            "SEQID" or "SEQUENCECODE" or "SEQCODE" or "SEQNO" or "NUM" => ResidueNumber,
            "NUMBER" or "NO" or "NR" or "SEQ" or "POS" or "POSITION" => CountPrefix + heading,
            "RESIDUETYPE" or "TYPE" or "RESIDUENAME" or "RESNAME" or "COMPID" or "RES" => ResidueType,
            "RESTYPE" or "RESN" or "AA" or "AMINOACID" => ResidueType,
            "ATOM" or "ATOMNAME" or "ATOMID" or "ASSIGNNAME" => Atom,
            "SHIFT" or "SHIFTPPM" or "CHEMICALSHIFT" or "VALUE" or "VALUEPPM" or "VAL" or "PPM" => Shift,
            "CHEMICALSHIFTPPM" or "CHEMSHIFT" => Shift,
            "PROBABILITY" => Probability,
            "RELIABLE" => Reliable,
            "RESONANCE" => Resonance,
            "CHAIN" or "CHAINCODE" or "CHAINID" => Chain,
            "SD" or "SDEV" or "UNCERTAINTY" or "VALUEERRORPPM" or "VALERR" or "ERROR" => Error,
            "AMBIGUITY" or "AMBIGUITYCODE" => Ambiguity,
            _ => AtomColumnOf(heading),
        };

    public static bool Suffice(ColumnHeader columns)
    {
        var hasResidues = columns.Has(Residue) || columns.Has(ResidueNumber) || columns.Has(ResidueType);
        if (columns.Has(Shift))
        {
            return columns.Has(Resonance) || (hasResidues && columns.Has(Atom));
        }

        return hasResidues && AtomColumns(columns).Count >= 2;
    }

    public static List<(string Column, string Atom)> AtomColumns(ColumnHeader columns) =>
        [.. columns.Names.Where(IsAtomColumn).Select(name => (name, name.Substring(AtomPrefix.Length)))];

    public static bool IsAtomColumn(string column) => column.Begins(AtomPrefix);

    public static string? CountColumn(ColumnHeader columns) =>
        columns.Names.FirstOrDefault(name => name.Begins(CountPrefix));

    /// <summary>UCBShift's other columns hold the parts of its prediction.</summary>
    public static bool AreUcbShifts(TextLine header) => UcbSuffix.IsMatch(header.Content);

    public static bool IsHarmless(string heading) => Harmless.IsMatch(Letters(heading));

    /// <summary>A # at the end stands for "number", and one at the start marks a comment.</summary>
    private static string Letters(string heading)
    {
        var letters = string.Concat(heading.Where(char.IsLetter)).ToUpperInvariant();
        return heading is [.., '#'] ? letters + "NUMBER" : letters;
    }

    private static string? AtomColumnOf(string heading)
    {
        var name = UcbSuffix.Replace(heading, "");
        if (SpinSystemRows.AtomOf(name) is { } atom)
        {
            return atom.Offset == 0 ? AtomPrefix + atom.Name : null;
        }

        var plain = ShiftCells.PlainAtom(name);
        return GroupOrPartner.IsMatch(plain) ? AtomPrefix + plain : null;
    }
}
