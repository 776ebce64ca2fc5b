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

    /// <summary>The titles come from a field that is meant for the experiment, and so outrank the name.</summary>
    public bool StatesExperiment { get; init; }

    /// <summary>The file describes a nucleic acid and no protein.</summary>
    public bool IsOfNucleicAcid { get; init; }

    /// <summary>The axis names describe the spectrum, and its columns may well be in another order.</summary>
    public bool MayBeTransposed { get; init; }

    /// <summary>The pairs of columns, from 0, whose atoms the file says are bonded.</summary>
    public IReadOnlyList<(int One, int Other)> Bonds { get; init; } = [];

    /// <summary>For each column, null where the file gives no reason to think it aliased. May be empty.</summary>
    public IReadOnlyList<Folding?> Foldings { get; init; } = [];

    /// <summary>All that may name the experiment.</summary>
    public IEnumerable<string> Texts => Titles.Append(Name);

    /// <summary>Every n-th row, with n chosen so that there are at most <paramref name="most"/> of them.</summary>
    public List<PeakRow> SampleRows(int most)
    {
        var stride = 1 + (Rows.Count / most);
        return [.. Rows.Where((_, index) => index % stride == 0)];
    }
}
