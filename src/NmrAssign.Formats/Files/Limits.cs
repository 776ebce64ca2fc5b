namespace NmrAssign.Formats.Files;

/// <summary>Bounds on input, all far above real use. docs/formats.md states them.</summary>
internal static class Limits
{
    public const int Megabyte = 1024 * 1024;

    public const long FileSize = 256 * Megabyte;
    public const int Lines = 10_000_000;
    public const int LineLength = 200_000;
    public const int Peaks = 2_000_000;
    public const int Dimensions = 16;
    public const int Residues = 100_000;

    /// <summary>Residue numbers lie strictly between this and its negative.</summary>
    public const int ResidueNumber = 10_000_000;

    // Sweep widths in ppm.
    public const double NarrowestSweep = 0.1;
    public const double WidestSweep = 400;

    public const int YamlSize = Megabyte;

    /// <summary>The levels of YAML, JSON and XML.</summary>
    public const int Nesting = 16;

    public static bool AllowsResidueNumber(int number) => number is > -ResidueNumber and < ResidueNumber;
}
