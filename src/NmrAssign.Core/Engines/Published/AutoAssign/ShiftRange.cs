namespace NmrAssign.Engines.Published.AutoAssign;

/// <summary>An open interval, in ppm.</summary>
internal readonly record struct ShiftRange(double Low, double High)
{
    public bool Contains(double shift) => shift > Low && shift < High;
}
