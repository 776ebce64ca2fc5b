namespace NmrAssign;

/// <summary>In which of two assignments a residue has an amide.</summary>
public enum PerturbationStatus
{
    /// <summary>In both.</summary>
    Measured,

    /// <summary>Only in the first: its peak has broadened away, or could not be followed.</summary>
    Vanished,

    /// <summary>Only in the second.</summary>
    Appeared,
}
