namespace NmrAssign.Proteins;

/// <summary>Residue types, which the code names by their one-letter codes.</summary>
internal static class AminoAcids
{
    public const string Letters = "ACDEFGHIKLMNPQRSTVWY";
    public const char Unknown = 'X';
    public const char Cysteine = 'C';
    public const char Glycine = 'G';
    public const char Proline = 'P';

    /// <summary>In the order of <see cref="Letters"/>.</summary>
    private static readonly string[] Codes =
        "ALA CYS ASP GLU PHE GLY HIS ILE LYS LEU MET ASN PRO GLN ARG SER THR VAL TRP TYR".Split(' ');

    public static bool IsStandard(char letter) => Letters.IndexOf(letter) >= 0;

    /// <summary>The type itself, or all standard types for <see cref="Unknown"/>.</summary>
    public static string TypesMeantBy(char letter) => letter == Unknown ? Letters : letter.ToString();

    /// <summary>The three-letter code in capitals; UNK for a letter that is not standard.</summary>
    public static string CodeOf(char letter) => IsStandard(letter) ? Codes[Letters.IndexOf(letter)] : "UNK";

    /// <summary>Takes a one- or three-letter code in either case. Null unless it is a standard one.</summary>
    public static char? LetterOf(string code)
    {
        var upper = code.ToUpperInvariant();
        var index = upper.Length == 1 ? Letters.IndexOf(upper[0]) : Array.IndexOf(Codes, upper);
        return index < 0 ? null : Letters[index];
    }
}
