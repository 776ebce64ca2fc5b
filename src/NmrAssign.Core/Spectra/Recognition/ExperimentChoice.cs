using static NmrAssign.Spectra.Recognition.RecognitionTuning;
using static NmrAssign.Text;

namespace NmrAssign.Spectra.Recognition;

/// <summary>Works out a table's experiment from its header and name or, failing those, from its positions.</summary>
internal sealed class ExperimentChoice(
    PeakTable table,
    PeakListSettings settings,
    IReadOnlyList<Experiment> known,
    RecognitionMessages messages
)
{
    private const string Unnamed = "neither its name nor its header names an experiment";

    private readonly Dictionary<Experiment, List<AxisFit>> rankings = [];

    /// <summary>The fits of the chosen experiment's axis orders, best first.</summary>
    public List<AxisFit> Choose()
    {
        var byHeader = table.Titles.SelectMany(title => ExperimentNames.NamedIn(title, known)).Distinct().ToList();
        var named = byHeader.Union(ExperimentNames.NamedIn(table.Name, known)).ToList();
        var chosen = named.Count > 0 ? ChooseAmongNamed(named) : ChooseByPositions();
        if (byHeader.Count > 0 && !byHeader.Contains(chosen))
        {
            messages.Warn(
                $"the header says {byHeader[0]}, but the positions fit the {chosen} of the file's name, which is used."
            );
        }

        return Ranking(chosen);
    }

    private Experiment ChooseAmongNamed(List<Experiment> named)
    {
        var fitting = named.FindAll(Fits);
        if (fitting.Count == 0)
        {
            throw messages.Fail(Contradiction(named[0]));
        }

        if (!fitting.All(other => ExperimentNames.AreNamesakes(fitting[0], other)))
        {
            throw Ambiguity("its name and header point to several experiments", fitting);
        }

        return fitting.Best(NamesakeScore)!;
    }

    /// <summary>Of two namesakes the one in capitals is meant, unless the positions clearly say otherwise.</summary>
    private double NamesakeScore(Experiment experiment)
    {
        var inCapitals = !ExperimentNames.Plain(experiment.Name).Any(char.IsLower);
        return BestFit(experiment).Score + (inCapitals ? Lead.Decisive : 0);
    }

    private Experiment ChooseByPositions()
    {
        var fits = known.Where(Fits).Select(BestFit).ToList();
        if (fits.Count == 0)
        {
            throw messages.Fail(messages.NothingFits());
        }

        var candidates = LeftOpenByPositions(fits);
        if (candidates.Count > 1)
        {
            throw Ambiguity(Unnamed, candidates);
        }

        messages.Warn($"{Unnamed}. By its positions it is taken for a {candidates[0]}; -Experiment overrides that.");
        return candidates[0];
    }

    private List<Experiment> LeftOpenByPositions(List<AxisFit> fits)
    {
        if (fits.Where(ShowsNoes).Best(fit => fit.Score) is { } noesy)
        {
            return [noesy.Experiment];
        }

        var best = fits.Best(fit => fit.Score)!;
        var close = fits.Where(fit => best.Score - fit.Score < Lead.Decisive).Select(fit => fit.Experiment).ToList();
        return close.All(experiment => HasNoe(experiment.Pathways[0])) ? [best.Experiment] : close;
    }

    /// <summary>
    /// Of experiments with the same ranges, only a NOESY ties amide protons to other amides or to C-H groups.
    /// </summary>
    private bool ShowsNoes(AxisFit fit)
    {
        var protonColumns = Enumerable.Range(0, table.Dimensions).Where(column => fit.Element(column) == 'H').ToList();
        if (protonColumns.Count != 2 || !fit.Experiment.Pathways.All(HasNoe))
        {
            return false;
        }

        var hasCarbon = fit.Experiment.Axes.Any(axis => axis[0] == 'C');
        var amidesNeeded = hasCarbon ? 1 : 2;
        bool IsAmideCrossPeak(PeakRow row)
        {
            var fromDiagonal = Math.Abs(row.Position[protonColumns[0]] - row.Position[protonColumns[1]]);
            var amides = protonColumns.Count(column => row.Position[column] > Noesy.LowestAmideShift);
            return fromDiagonal > Noesy.DiagonalHalfWidth && amides >= amidesNeeded;
        }

        return table.Rows.Count(IsAmideCrossPeak) >= (Noesy.LeastShare * table.Rows.Count) + Noesy.ChancePeaks;
    }

    private static bool HasNoe(Pathway pathway) => pathway.Route?.HasNoe ?? false;

    private bool Fits(Experiment experiment) =>
        experiment.Dimensions == table.Dimensions
        && Ranking(experiment).Count > 0
        && BestFit(experiment).WorstShare >= Ranges.LeastShare;

    private AxisFit BestFit(Experiment experiment) => Ranking(experiment)[0];

    private List<AxisFit> Ranking(Experiment experiment) =>
        rankings.GetOrAdd(experiment, _ => AxisFit.Rank(table, experiment, settings));

    private string Contradiction(Experiment named)
    {
        if (named.Dimensions != table.Dimensions)
        {
            return Invariant($"it is named like a {named}, which has {named.Dimensions} dimensions, ")
                + Invariant($"but has {table.Dimensions}. Say what it is with -Experiment.");
        }

        var misfit = messages.Misfit(named, Ranking(named));
        return $"{misfit} Say what it is with -Experiment, or mark an aliased axis with -SweepWidth.";
    }

    private NmrDataException Ambiguity(string cause, List<Experiment> candidates) =>
        messages.Fail($"{cause}, and the positions fit {string.Join(", ", candidates)}. Say which with -Experiment.");
}
