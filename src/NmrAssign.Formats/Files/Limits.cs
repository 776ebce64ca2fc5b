namespace NmrAssign.Formats.Files;

/// <summary>Bounds on input, all far above real use. docs/formats.md states them.</summary>
internal static class Limits
{
    public const long FileSize = 256L << 20;
    public const int Lines = 10_000_000;
    public const int LineLength = 200_000;
    public const int Peaks = 2_000_000;
    public const int Dimensions = 16;
    public const int Residues = 100_000;
    public const int ResidueNumber = 10_000_000;
    public const double NarrowestSweep = 0.1;
    public const double WidestSweep = 400;
    public const int YamlSize = 1 << 20;
    public const int Nesting = 16;
}
