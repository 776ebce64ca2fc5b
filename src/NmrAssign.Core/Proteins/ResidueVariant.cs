namespace NmrAssign.Proteins;

/// <summary>What a sequence file says of a residue beyond its type. It is carried through to the output.</summary>
[Flags]
internal enum ResidueVariant
{
    None = 0,

    /// <summary>A Cys in a disulphide bond.</summary>
    Oxidised = 1,

    /// <summary>The peptide bond to the residue before is cis.</summary>
    Cis = 2,

    /// <summary>A His with a proton on ND1. With both protons it is charged; with neither, nothing was said.</summary>
    ProtonOnND1 = 4,

    /// <summary>A His with a proton on NE2.</summary>
    ProtonOnNE2 = 8,
}
