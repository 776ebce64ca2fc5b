namespace NmrAssign.Simulation;

/// <summary>The data sets of Table 4 in Lin et al., Nucleic Acids Res. 33, 4593 (2005).</summary>
[Flags]
internal enum GroupErrors
{
    None = 0,

    /// <summary>Some groups get extra spin systems, each with one artificial shift.</summary>
    FalsePositives = 1,

    /// <summary>Some groups lack a CBCA(CO)NH peak, and so hold both ways to read their CBCANH peaks.</summary>
    FalseNegatives = 2,

    /// <summary>The preceding residue's shifts differ a little from those that its own group shows.</summary>
    LinkingErrors = 4,

    Combined = FalsePositives | FalseNegatives | LinkingErrors,
}
