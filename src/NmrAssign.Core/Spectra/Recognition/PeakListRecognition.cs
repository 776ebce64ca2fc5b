using static NmrAssign.Text;

namespace NmrAssign.Spectra.Recognition;

/// <summary>Works out a table's experiment from its header or name, checks it against the data, and finds the axis order.</summary>
internal sealed class PeakListRecognition(
    PeakTable table,
    PeakListSettings settings,
    IReadOnlyList<Experiment> known,
    Action<string> warn
)
{
    /// <summary>The share of a column that must lie in the expected range. Automatic picks bring many strays.</summary>
    private const double LeastShareInRange = 0.75;
    private const double LeastShareWhenStated = 0.25;

    // Leads in log density. A small lead per peak is decisive too, when many peaks add it up.
    private const double DecisiveLead = 0.3;
    private const double LeastLead = 0.015;
    private const double DecisiveTotalLead = 4;
    private const double HopelessLag = 2;

    public PeakList Recognise()
    {
        if (settings.AxisOrder is { } order && order.Count != table.Dimensions)
        {
            throw Fail(Invariant($"-AxisOrder names {order.Count} axes, but the list has {table.Dimensions}."));
        }

        var fits = settings.Experiment is { } stated ? FitStated(stated) : FitRecognised();
        var best = Settle(fits);
        CheckSweepKeys(best);
        if (
            table.AxisNames is { } header
            && header.Where((name, column) => !Agrees(name, best, column)).Any()
            && settings.AxisOrder is null
        )
        {
            Warn(
                $"the header names the axes {string.Join(",", header)}, but the positions show them to be {Describe(best)}, which is used."
            );
        }

        var axes = best.Order.Select(
            (axis, column) =>
                new SpectrumAxis(
                    column + 1,
                    best.Experiment.Axes[axis],
                    axis,
                    best.Sweeps[column] > 0 ? best.Sweeps[column] : null
                )
        );
        return PeakList.Of(new Spectrum(table.Name, table.Path, best.Experiment, axes), table.Rows);
    }

    private static bool AreMirrorImages(AxisFit first, AxisFit second) =>
        first.Experiment.Pathways.All(pathway =>
            pathway.Route?.Mirror() is { } mirror
            && first.Order.Select(axis => mirror[axis]).SequenceEqual(second.Order)
        );

    private AxisFit Settle(List<AxisFit> fits)
    {
        var close = fits.Where(fit => fits[0].Score - fit.Score < HopelessLag).ToList();
        close =
        [
            .. close
                .Select(fit =>
                    close.Count == 1 ? fit : fit with { Score = fit.Score + AxisCoupling.Of(table.Rows, fit) }
                )
                .OrderByDescending(fit => fit.Score),
        ];
        var needed = Math.Min(DecisiveLead, Math.Max(LeastLead, DecisiveTotalLead / table.Rows.Count));
        var tied = close.Where(fit => close[0].Score - fit.Score < needed).ToList();

        // Projection programs write the axes of high-dimensional experiments in the order of the transfers, as our definitions do.
        var defined = close.Find(fit =>
            table.Dimensions > 3
            && close[0].Score - fit.Score < DecisiveLead
            && fit.Order.SequenceEqual(fit.Order.OrderBy(axis => axis))
        );
        return defined is not null && close[0].Experiment.Pathways[0].Route is null ? defined
            : tied.Skip(1).FirstOrDefault(fit => !AreMirrorImages(tied[0], fit)) is { } rival
                ? throw Fail(
                    $"the columns of this {rival.Experiment} could be {Describe(tied[0])} or {Describe(rival)}. Say which with -AxisOrder."
                )
            : tied[0];
    }

    /// <summary>Of experiments with the same ranges, only a NOESY ties amide protons to other amides or to C-H groups.</summary>
    private bool ShowsNoes(AxisFit fit)
    {
        const double LowestAmide = 7.6;
        var protons = Enumerable
            .Range(0, table.Dimensions)
            .Where(column => fit.Experiment.Axes[fit.Order[column]][0] == 'H')
            .ToList();
        var hasCarbon = fit.Experiment.Axes.Any(axis => axis[0] == 'C');
        return fit.Experiment.Pathways.All(pathway => pathway.Route?.HasNoe ?? false)
            && protons.Count == 2
            && table.Rows.Count(row =>
                Math.Abs(row.Position[protons[0]] - row.Position[protons[1]]) > 0.1
                && protons.Count(column => row.Position[column] > LowestAmide) >= (hasCarbon ? 1 : 2)
            )
                >= 0.005 * table.Rows.Count + 2;
    }

    /// <summary>What the positions alone leave open.</summary>
    private List<Experiment> ByData(List<AxisFit> fits)
    {
        var best = fits.Max(fit => fit.Score);
        var close = fits.Where(fit => best - fit.Score < DecisiveLead).ToList();
        var noesy = fits.Where(ShowsNoes).Best(fit => fit.Score)
            ?? (
                close.All(fit => fit.Experiment.Pathways[0].Route?.HasNoe ?? false)
                    ? close.Best(fit => fit.Score)
                    : null
            );
        return noesy is null ? [.. close.Select(fit => fit.Experiment)] : [noesy.Experiment];
    }

    private static string Describe(AxisFit fit) =>
        string.Join(",", fit.Order.Select(axis => fit.Experiment.Axes[axis]));

    private static bool Agrees(string headerName, AxisFit fit, int column)
    {
        var element = headerName.ToUpperInvariant().FirstOrDefault(char.IsLetter);
        return element is not ('H' or 'C' or 'N') || element == fit.Experiment.Axes[fit.Order[column]][0];
    }

    private List<AxisFit> FitStated(Experiment experiment)
    {
        if (experiment.Dimensions != table.Dimensions)
        {
            throw Fail(
                Invariant(
                    $"-Experiment {experiment} has {experiment.Dimensions} dimensions, but the list has {table.Dimensions}."
                )
            );
        }

        var fits = AxisFit.Rank(table, experiment, settings);
        if (fits.Count == 0 || fits[0].WorstShare < LeastShareWhenStated)
        {
            throw Fail($"{Misfit(experiment, fits)} Check -Experiment, -AxisOrder and -SweepWidth.");
        }

        if (fits[0].WorstShare < LeastShareInRange)
        {
            Warn(Misfit(experiment, fits));
        }

        return fits;
    }

    private List<AxisFit> FitRecognised()
    {
        var fitting = known
            .Where(experiment => experiment.Dimensions == table.Dimensions)
            .ToDictionary(
                experiment => experiment,
                experiment => new Lazy<List<AxisFit>>(() => AxisFit.Rank(table, experiment, settings))
            );
        bool Fits(Experiment experiment) =>
            fitting.TryGetValue(experiment, out var fits)
            && fits.Value.FirstOrDefault()?.WorstShare >= LeastShareInRange;

        var byHeader = table.Titles.SelectMany(title => ExperimentNames.NamedIn(title, known)).Distinct().ToList();
        var byName = ExperimentNames.NamedIn(table.Name, known);
        var named = byHeader.Union(byName).ToList();
        var candidates = (named.Count > 0 ? named : known).Where(Fits).ToList();
        if (candidates.Count == 0)
        {
            throw Fail(
                named.Count == 0
                    ? NothingFits()
                    : Contradiction(named[0], fitting.TryGetValue(named[0], out var fits) ? fits.Value : null)
            );
        }

        if (
            named.Count == 0
            && (candidates = ByData([.. candidates.Select(experiment => fitting[experiment].Value[0])])).Count == 1
        )
        {
            Warn(
                $"neither its name nor its header names an experiment. By its positions it is taken for a {candidates[0]}; -Experiment overrides that."
            );
        }

        if (
            candidates.Count > 1
            && !(named.Count > 0 && candidates.All(other => ExperimentNames.AreNamesakes(candidates[0], other)))
        )
        {
            throw Fail(
                $"{(named.Count > 0 ? "its name and header point to several experiments" : "neither its name nor its header names an experiment")}, "
                    + $"and the positions fit {string.Join(", ", candidates)}. Say which with -Experiment."
            );
        }

        // Of two namesakes the one spelt in capitals is meant, unless the positions clearly say otherwise.
        var chosen = candidates.Best(experiment =>
            fitting[experiment].Value[0].Score
            + (ExperimentNames.Plain(experiment.Name).Any(char.IsLower) ? 0 : DecisiveLead)
        )!;
        if (byHeader.Count > 0 && !byHeader.Contains(chosen))
        {
            Warn(
                $"the header says {byHeader[0]}, but the positions fit the {chosen} of the file's name, which is used."
            );
        }

        return fitting[chosen].Value;
    }

    private string Contradiction(Experiment named, List<AxisFit>? fits) =>
        fits is null
            ? Invariant(
                $"it is named like a {named}, which has {named.Dimensions} dimensions, but has {table.Dimensions}. Say what it is with -Experiment."
            )
            : $"{Misfit(named, fits)} Say what it is with -Experiment, or mark an aliased axis with -SweepWidth.";

    private string NothingFits()
    {
        var ranges = string.Join(", ", Enumerable.Range(0, table.Dimensions).Select(Range));
        return Invariant(
                $"no known {table.Dimensions}D experiment fits columns that span {ranges}. Positions must be in ppm, not Hz or points. "
            ) + "For another experiment, pass a definition from Get-NmrExperiment -Path to -Experiment.";
    }

    private string Misfit(Experiment experiment, List<AxisFit> fits)
    {
        if (fits.Count == 0)
        {
            return $"-AxisOrder {string.Join(",", settings.AxisOrder!)} does not name the axes of a {experiment}, "
                + $"which are {string.Join(",", experiment.Axes)}.";
        }

        var fit = fits[0];
        return Invariant(
                $"the peaks do not fit a {experiment}: column {fit.WorstColumn + 1} spans {Range(fit.WorstColumn)}, and only "
            )
            + Invariant(
                $"{100 * fit.WorstShare:F0}% of it lies in the ppm range of the {experiment.Axes[fit.Order[fit.WorstColumn]]} axis."
            );
    }

    private string Range(int column) =>
        Invariant(
            $"{table.Rows.Min(row => row.Position[column]):0.#} to {table.Rows.Max(row => row.Position[column]):0.#}"
        );

    private void CheckSweepKeys(AxisFit fit)
    {
        foreach (var (key, width) in settings.SweepWidths ?? [])
        {
            var columns = Enumerable
                .Range(0, fit.Order.Length)
                .Where(column => AxisFit.Selects(key, fit.Experiment, column, fit.Order[column]))
                .ToList();
            if (columns.Count != 1 || fit.Sweeps[columns[0]] != width)
            {
                throw Fail(
                    $"-SweepWidth '{key}' must name exactly one of the axes {Describe(fit)}, and each axis once. Use the axis's number."
                );
            }
        }
    }

    private NmrDataException Fail(string cause) => new(cause, table.Path ?? table.Name);

    private void Warn(string cause) => warn(NmrDataException.Locate(cause, table.Path ?? table.Name, null));
}
