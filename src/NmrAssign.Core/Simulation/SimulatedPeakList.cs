namespace NmrAssign;

/// <summary>A peak list made by the simulator. Engines read only its peaks.</summary>
public sealed class SimulatedPeakList : PeakList
{
    internal SimulatedPeakList(PeakList list, IReadOnlyList<ChemicalShift> trueShifts)
        : base(list.Spectrum, list.Peaks) => TrueShifts = trueShifts;

    /// <summary>The shifts that the peaks were made from.</summary>
    public IReadOnlyList<ChemicalShift> TrueShifts { get; }
}
