namespace NmrAssign.Spectra;

/// <summary>A peak as a file gives it.</summary>
/// <param name="Position">In ppm, in the file's axis order.</param>
/// <param name="Line">The number of its line in the file.</param>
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

    /// <summary>Every n-th row, with n chosen so that there are at most <paramref name="most"/> of them.</summary>
    public List<PeakRow> SampleRows(int most)
    {
        var stride = 1 + (Rows.Count / most);
        return [.. Rows.Where((_, index) => index % stride == 0)];
    }
}
