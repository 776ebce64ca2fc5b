using static NmrAssign.Text;

namespace NmrAssign.Spectra.Recognition;

/// <summary>Tells the user why a table does not fit, and names its file in each error and warning.</summary>
internal sealed class RecognitionMessages(PeakTable table, PeakListSettings settings, Action<string> warn)
{
    private string Source => table.Path ?? table.Name;

    public NmrDataException Fail(string cause) => new(cause, Source);

    public void Warn(string cause) => warn(NmrDataException.Locate(cause, Source, null));

    /// <param name="ranked">The experiment's fits, best first. Empty where the stated axis order allows none.</param>
    public string Misfit(Experiment experiment, List<AxisFit> ranked)
    {
        if (ranked.Count == 0)
        {
            return $"-AxisOrder {string.Join(",", settings.AxisOrder!)} does not name the axes of a {experiment}, "
                + $"which are {string.Join(",", experiment.Axes)}.";
        }

        var best = ranked[0];
        var column = best.WorstColumn;
        var percent = 100 * best.WorstShare;
        return Invariant($"the peaks do not fit a {experiment}: column {column + 1} spans {Span(column)}, ")
            + Invariant($"and only {percent:F0}% of it lies in the ppm range of the {best.AxisName(column)} axis.");
    }

    public string NothingFits()
    {
        var spans = string.Join(", ", Enumerable.Range(0, table.Dimensions).Select(Span));
        return Invariant($"no known {table.Dimensions}D experiment fits columns that span {spans}. ")
            + "Positions must be in ppm, not Hz or points. "
            + "For another experiment, pass a definition from Get-NmrExperiment -Path to -Experiment.";
    }

    private string Span(int column)
    {
        var lowest = table.Rows.Min(row => row.Position[column]);
        var highest = table.Rows.Max(row => row.Position[column]);
        return Invariant($"{lowest:0.#} to {highest:0.#}");
    }
}
