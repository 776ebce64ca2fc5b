namespace NmrAssign;

/// <summary>A residue's secondary structure.</summary>
public enum SecondaryState
{
    /// <summary>An α or 3-10 helix.</summary>
    Helix,

    /// <summary>A β strand.</summary>
    Strand,

    /// <summary>A loop, a turn or a disordered stretch.</summary>
    Coil,
}
