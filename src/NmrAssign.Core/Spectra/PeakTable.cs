namespace NmrAssign.Spectra;

/// <summary>A peak as a file gives it.</summary>
internal sealed record PeakRow(
    int Id,
    double[] Position,
    double? Height = null,
    string? Label = null,
    int? Line = null
);

/// <summary>A peak list as a file gives it, before its experiment and axes are known.</summary>
/// <param name="Titles">Header text that may name the experiment.</param>
/// <param name="AxisNames">The header's name for each column, where it has any.</param>
internal sealed record PeakTable(
    string Name,
    string? Path,
    IReadOnlyList<PeakRow> Rows,
    IReadOnlyList<string> Titles,
    IReadOnlyList<string>? AxisNames = null
)
{
    public int Dimensions => Rows[0].Position.Length;
}

/// <summary>What the user states about a list, overriding what would be recognised.</summary>
/// <param name="SweepWidths">By axis number from 1, by axis name or by nucleus.</param>
internal sealed record PeakListSettings(
    Experiment? Experiment = null,
    IReadOnlyList<string>? AxisOrder = null,
    IReadOnlyList<(string Axis, double Width)>? SweepWidths = null
);
