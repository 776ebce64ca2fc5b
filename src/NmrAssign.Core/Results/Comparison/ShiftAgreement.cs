namespace NmrAssign;

/// <summary>How two results stand on one atom.</summary>
public enum ShiftAgreement
{
    /// <summary>Both assign it, within 0.05 ppm (amide H), 0.04 ppm (other protons) or 0.5 ppm (13C, 15N).</summary>
    Same,

    /// <summary>Both assign it, but further apart.</summary>
    Different,

    /// <summary>Only the first assigns it.</summary>
    OnlyReference,

    /// <summary>Only the second assigns it.</summary>
    OnlyDifference,
}
