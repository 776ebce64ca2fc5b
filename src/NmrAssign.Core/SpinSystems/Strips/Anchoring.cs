namespace NmrAssign.SpinSystems.Strips;

/// <summary>How an amide shows in the 2D list.</summary>
internal enum Anchoring
{
    /// <summary>It has a peak of its own, or there is no 2D list.</summary>
    Anchored,

    /// <summary>It lies under another amide's peak.</summary>
    Covered,

    /// <summary>Only 3D lists show it.</summary>
    Absent,
}
