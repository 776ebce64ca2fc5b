using static NmrAssign.Spectra.Recognition.RecognitionTuning;
using static NmrAssign.Text;

namespace NmrAssign.Spectra.Recognition;

/// <summary>
/// Makes a peak list of a table: finds its experiment and axis order, and checks what the user and the header state
/// against the positions.
/// </summary>
internal sealed class PeakListRecognition(
    PeakTable table,
    PeakListSettings settings,
    IReadOnlyList<Experiment> known,
    Action<string> warn
)
{
    private readonly RecognitionMessages messages = new(table, settings, warn);

    public PeakList Recognise()
    {
        if (settings.AxisOrder is { } order && order.Count != table.Dimensions)
        {
            throw messages.Fail(
                Invariant($"-AxisOrder names {order.Count} axes, but the list has {table.Dimensions}.")
            );
        }

        var ranked = settings.Experiment is { } stated
            ? FitStated(stated)
            : new ExperimentChoice(table, settings, known, messages).Choose();
        var fit = AxisOrderChoice.Choose(table, ranked, messages);
        CheckSweepKeys(fit);
        CheckHeader(fit);

        var aliased = NitrogenAxes.WithSharedSweep(table, fit);
        var axes = Collections.Make(table.Dimensions, column => AxisOf(aliased, column));
        return PeakList.Of(new Spectrum(table.Name, table.Path, fit.Experiment, axes), table.Rows);
    }

    private static SpectrumAxis AxisOf(AxisFit fit, int column)
    {
        double? sweepWidth = fit.Sweeps[column] > 0 ? fit.Sweeps[column] : null;
        return new SpectrumAxis(column + 1, fit.AxisName(column), fit.Order[column], sweepWidth);
    }

    private List<AxisFit> FitStated(Experiment experiment)
    {
        if (experiment.Dimensions != table.Dimensions)
        {
            throw messages.Fail(
                Invariant($"-Experiment {experiment} has {experiment.Dimensions} dimensions, ")
                    + Invariant($"but the list has {table.Dimensions}.")
            );
        }

        var ranked = AxisFit.Rank(table, experiment, settings);
        if (ranked.Count == 0 || ranked[0].WorstShare < Ranges.LeastShareWhenStated)
        {
            var misfit = messages.Misfit(experiment, ranked);
            throw messages.Fail($"{misfit} Check -Experiment, -AxisOrder and -SweepWidth.");
        }

        if (ranked[0].WorstShare < Ranges.LeastShare)
        {
            messages.Warn(messages.Misfit(experiment, ranked));
        }

        return ranked;
    }

    private void CheckSweepKeys(AxisFit fit)
    {
        foreach (var (key, width) in settings.SweepWidths ?? [])
        {
            var columns = Enumerable
                .Range(0, table.Dimensions)
                .Where(column => AxisNames.Selects(key, fit.Experiment, column, fit.Order[column]))
                .ToList();
            if (columns.Count != 1 || fit.Sweeps[columns[0]] != width)
            {
                throw messages.Fail(
                    $"-SweepWidth '{key}' must name exactly one of the axes {fit.OrderText}, and each axis once. "
                        + "Use the axis's number."
                );
            }
        }
    }

    private void CheckHeader(AxisFit fit)
    {
        if (settings.AxisOrder is not null || table.MayBeTransposed || table.AxisNames is not { } header)
        {
            return;
        }

        if (!new StatedAxes(table).HasElementsOf(fit))
        {
            messages.Warn(
                $"the header names the axes {string.Join(",", header)}, "
                    + $"but the positions show them to be {fit.OrderText}, which is used."
            );
        }
    }
}
