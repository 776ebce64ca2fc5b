using static NmrAssign.Spectra.Recognition.RecognitionTuning;
using static NmrAssign.Text;

namespace NmrAssign.Spectra.Recognition;

/// <summary>Tells the user why a table does not fit, and names its file in each error and warning.</summary>
internal sealed class RecognitionMessages(PeakTable table, PeakListSettings settings, Action<string> warn)
{
    private const string HowToDefine =
        "To use the list, give -Experiment a known name or a definition from Get-NmrExperiment -Path.";

    private string Source => table.Path ?? table.Name;

    private bool IsInPpm
    {
        get
        {
            var inPpm = table.Rows.Count(row => row.Position.All(shift => Math.Abs(shift) < Ranges.HighestShift));
            return inPpm >= Ranges.LeastShare * table.Rows.Count;
        }
    }

    public NmrDataException Fail(string cause) => new(cause, Source);

    public void Warn(string cause) => warn(NmrDataException.Locate(cause, Source, null));

    public void WarnOfGuess(string cause, Experiment guess) =>
        Warn($"{cause}. By its positions it is taken for a {guess}; -Experiment overrides that.");

    /// <summary>A list that is not in ppm is at fault, whatever else is unclear about it.</summary>
    public NmrDataException Doubt(string cause) => Fail(cause).As(IsInPpm ? Refusal.Doubt : Refusal.Fault);

    public NmrDataException Ambiguity(string cause, List<Experiment> candidates) =>
        Doubt($"{cause}, and the positions fit {string.Join(", ", candidates)}. Say which with -Experiment.");

    /// <param name="what">The experiment's name, or its kind.</param>
    public NmrDataException Unknown(string what) =>
        Fail($"{what} is not a known experiment. {HowToDefine}").As(Refusal.UnknownExperiment);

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

    public NmrDataException NothingFits()
    {
        var spans = string.Join(", ", Enumerable.Range(0, table.Dimensions).Select(Span));
        var cause = Invariant($"no known {table.Dimensions}D experiment fits columns that span {spans}.");
        return IsInPpm
            ? Fail($"{cause} {HowToDefine}").As(Refusal.UnknownExperiment)
            : Fail($"{cause} Positions must be in ppm, not Hz or points.");
    }

    private string Span(int column)
    {
        var lowest = table.Rows.Min(row => row.Position[column]);
        var highest = table.Rows.Max(row => row.Position[column]);
        return Invariant($"{lowest:0.#} to {highest:0.#}");
    }
}
