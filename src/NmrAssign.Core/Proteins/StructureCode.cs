namespace NmrAssign.Proteins;

/// <summary>The letters by which the statistics name a residue's secondary structure.</summary>
internal static class StructureCode
{
    public const char Helix = 'H';
    public const char Strand = 'E';

    /// <summary>Neither helix nor strand, but part of a folded protein.</summary>
    public const char Coil = 'C';

    /// <summary>A random coil, whose shifts spread far less than a loop's.</summary>
    public const char Disordered = 'D';

    /// <summary>Helix, strand and coil.</summary>
    public const string Ordered = "HEC";
}
