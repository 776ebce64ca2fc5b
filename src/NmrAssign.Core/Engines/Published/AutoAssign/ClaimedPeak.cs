using NmrAssign.SpinSystems.Strips;

namespace NmrAssign.Engines.Published.AutoAssign;

/// <summary>A 3D peak within the tolerances of a root.</summary>
/// <param name="Claim">How far it is this GS's: 1 if it is alone, less if shared, and 0 if clearly another's.</param>
internal readonly record struct ClaimedPeak(StripPeak Peak, double Claim)
{
    /// <summary>Whether an overlapped GS has a claim on it too.</summary>
    public bool IsShared => Claim is > 0 and < 1;

    /// <summary>CA for a list of CA and CB.</summary>
    public int FirstAtomOfList => Peak.List.Channels[0].Atom;
}
