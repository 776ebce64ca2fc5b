namespace NmrAssign.SpinSystems.Strips;

/// <summary>A value for one atom, NaN for none, with the peaks that give it.</summary>
/// <param name="Evidence">
/// The peaks' likelihood ratio per ppm of the value, without its prior and without detection.
/// </param>
/// <param name="Blurred">Whether it is read only from peaks that merge two signals.</param>
internal sealed record AtomValue(double Shift, double Evidence, PeakUse[] Peaks, bool Blurred = false)
{
    public static readonly AtomValue None = new(double.NaN, Evidence: 1, Peaks: []);

    public bool Uses(StripPeak peak) => Peaks.Any(use => use.Peak == peak);

    public bool IsSeenIn(Channel channel) => Peaks.Any(use => use.Channel == channel);

    /// <summary>Null when it has no peak in that list.</summary>
    public StripPeak? PeakIn(StripList list)
    {
        foreach (var use in Peaks)
        {
            if (use.Peak.List == list)
            {
                return use.Peak;
            }
        }

        return null;
    }

    public bool HasSamePeaks(AtomValue other) => Peaks.Length == other.Peaks.Length && Peaks.All(other.Peaks.Contains);
}
