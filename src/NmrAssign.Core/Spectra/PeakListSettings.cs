namespace NmrAssign.Spectra;

/// <summary>What the user states about a list, overriding what would be recognised.</summary>
/// <param name="AxisOrder">An axis name or a nucleus for each column.</param>
/// <param name="SweepWidths">In ppm, by axis number from 1, by axis name or by nucleus.</param>
internal sealed record PeakListSettings(
    Experiment? Experiment = null,
    IReadOnlyList<string>? AxisOrder = null,
    IReadOnlyList<(string Axis, double Width)>? SweepWidths = null
);
