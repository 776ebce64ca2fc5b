namespace FitStatistics;

/// <summary>The lines of shift-statistics.tsv.</summary>
internal sealed class Table
{
    private const int Decimals = 5;

    private readonly List<string> lines = [];

    public void Comment(string text) => lines.Add($"# {text}");

    /// <param name="labels">The kind of row, and then what it is about.</param>
    public void Add(object[] labels, IEnumerable<double> numbers)
    {
        // Adding zero turns -0 into 0.
        var rounded = numbers.Select(number => Math.Round(number, Decimals) + 0.0);
        lines.Add($"{string.Join('\t', labels)}\t{string.Join('\t', rounded)}");
    }

    public void AddClass(char type, char structure, double share, StudentFit fit) =>
        Add(["class", type, structure], [share, .. fit.Mean, .. fit.Scale.ToRowMajorArray()]);

    public void AddBeforeProline(bool isGlycine, char structure, double factor, StudentFit change) =>
        Add(["beforePro", isGlycine ? Codes.Glycine : '*', structure], [factor, .. change.Mean]);

    public void Save(string path) => File.WriteAllText(path, string.Join('\n', lines) + '\n');
}
