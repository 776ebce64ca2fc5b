namespace NmrAssign.SpinSystems.Strips;

/// <summary>What is known, and is being learnt, about one axis of a list. All distances are in ppm.</summary>
internal sealed class StripAxis(SpectrumAxis axis, double usualScatter, double leastScatter)
{
    private double scatter = usualScatter;

    /// <summary>The index into a peak's position.</summary>
    public int Column => axis.Number - 1;

    /// <summary>The sweep width of an aliased axis; otherwise 0.</summary>
    public double Sweep { get; } = axis.SweepWidth ?? 0;

    /// <summary>What is added to a position to bring it into the frame that all lists share.</summary>
    public double Offset { get; set; }

    public double UsualScatter { get; } = usualScatter;

    /// <summary>
    /// The scale of the picking error. It has a floor, because hand-curated lists often copy one position onto all
    /// peaks of a strip.
    /// </summary>
    public double Scatter
    {
        get => scatter;
        set => scatter = Math.Max(leastScatter, value);
    }
}
