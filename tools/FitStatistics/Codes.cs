namespace FitStatistics;

/// <summary>The letters for residue types and secondary structures.</summary>
internal static class Codes
{
    public const string StandardTypes = "ACDEFGHIKLMNPQRSTVWY";
    public const char Cysteine = 'C';
    public const char OxidisedCysteine = 'c';
    public const char Glycine = 'G';
    public const char Proline = 'P';
    public const char Tryptophan = 'W';

    /// <summary>Helix, strand and coil.</summary>
    public const string Structures = "HEC";
    public const char Coil = 'C';
    public const char Disordered = 'D';

    /// <summary>A neighbour beyond the end of the chain, or a structure that is not known.</summary>
    public const char Missing = '-';

    public static char LetterAt(string letters, int position) =>
        position >= 0 && position < letters.Length ? letters[position] : Missing;
}
