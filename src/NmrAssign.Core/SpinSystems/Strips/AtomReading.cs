namespace NmrAssign.SpinSystems.Strips;

/// <summary>A choice of peaks for one linking atom of a residue and of its predecessor.</summary>
internal sealed record AtomReading(AtomValue Own, AtomValue Previous, DetectionOdds Detection)
{
    public PeakUse[] Peaks { get; } = [.. Own.Peaks, .. Previous.Peaks];

    public bool SharesPeak(AtomReading other)
    {
        foreach (var use in Peaks)
        {
            foreach (var otherUse in other.Peaks)
            {
                if (use.Peak == otherUse.Peak)
                {
                    return true;
                }
            }
        }

        return false;
    }
}
