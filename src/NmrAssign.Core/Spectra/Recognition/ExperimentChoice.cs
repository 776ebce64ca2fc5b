using static NmrAssign.Spectra.Recognition.RecognitionTuning;
using static NmrAssign.Text;

namespace NmrAssign.Spectra.Recognition;

/// <summary>
/// Works out a table's experiment: from the nuclei that its file states, then from its header and name and, failing
/// those, from its positions.
/// </summary>
internal sealed class ExperimentChoice(
    PeakTable table,
    PeakListSettings settings,
    IReadOnlyList<Experiment> known,
    RecognitionMessages messages
)
{
    private const string Unnamed = "neither its name nor its header names an experiment";

    private readonly ExperimentFits fits = new(table, settings);
    private readonly List<Experiment> ofSameSize = [.. known.Where(other => other.Dimensions == table.Dimensions)];

    /// <summary>The fits of the chosen experiment's axis orders, best first.</summary>
    public List<AxisFit> Choose()
    {
        if (UnknownExperiments.Surely(table) is { } unknown)
        {
            throw messages.Unknown(unknown);
        }

        var candidates = WithStatedNuclei();
        if (UnknownExperiments.UnlessOfNitrogens(table) is { } variant && !Mentioned(candidates).Any(FitsNitrogens))
        {
            throw messages.Unknown(variant);
        }

        if (new ChoiceByName(table, candidates, fits, messages).Choose() is not { } named)
        {
            return fits.Ranking(ChooseByPositions(candidates));
        }

        var mentioned = Mentioned(ofSameSize);
        if (mentioned.Count > 0 && !mentioned.Any(candidates.Contains))
        {
            messages.Warn($"it is named like a {mentioned[0]}, but the header's nuclei make it a {named}.");
        }

        return fits.Ranking(named);
    }

    /// <summary>Those with the stated nuclei, unless the positions rule them out and clearly show others.</summary>
    private List<Experiment> WithStatedNuclei()
    {
        var stated = new StatedAxes(table);
        if (!stated.HasElements)
        {
            return ofSameSize;
        }

        var allowed = ofSameSize.FindAll(stated.Allows);
        if (ofSameSize.Where(fits.IsPlausible).Best(fits.Score) is not { } best)
        {
            return allowed;
        }

        var arePossible = allowed
            .Where(fits.IsInRange)
            .Any(one => fits.Score(best) - fits.Score(one) < Lead.Impossible);
        return arePossible ? allowed : ofSameSize;
    }

    private bool FitsNitrogens(Experiment experiment) => experiment.NeighbourAxis >= 0 && fits.IsInRange(experiment);

    private List<Experiment> Mentioned(IReadOnlyList<Experiment> among) =>
        [.. table.Texts.SelectMany(text => ExperimentNames.NamedIn(text, among)).Select(named => named.Experiment)];

    private Experiment ChooseByPositions(List<Experiment> candidates)
    {
        if (UnknownExperiments.Probably(table) is { } unknown)
        {
            throw messages.Unknown(unknown);
        }

        var open = new ChoiceByPositions(table, fits).LeftOpen(candidates);
        var named = Mentioned(candidates).Concat(Mentioned(known)).FirstOrDefault();
        if (open is [var only] && !HasColumnTooMany())
        {
            messages.WarnOfGuess(named is null ? Unnamed : $"it is named like a {named}, but does not fit one", only);
            return only;
        }

        if (named is not null)
        {
            throw messages.Doubt(Contradiction(named));
        }

        throw open.Count == 0 ? messages.NothingFits() : messages.Ambiguity(Unnamed, open);
    }

    /// <summary>Row numbers beside the positions of an HNCACB can pass for the fourth axis of a NOESY.</summary>
    private bool HasColumnTooMany() =>
        table
            .Texts.SelectMany(text => ExperimentNames.NamedIn(text, known))
            .Any(named => !named.IsFamily && named.Experiment.Dimensions < table.Dimensions);

    private string Contradiction(Experiment named)
    {
        const string Advice = "Say what it is with -Experiment";
        if (named.Dimensions != table.Dimensions)
        {
            return Invariant($"it is named like a {named}, which has {named.Dimensions} dimensions, ")
                + Invariant($"but has {table.Dimensions}. {Advice}.");
        }

        var misfit = fits.IsInRange(named)
            ? $"it is named like a {named}, but its axes or shifts are not those of a protein's."
            : messages.Misfit(named, fits.Ranking(named));
        return $"{misfit} {Advice}, or mark an aliased axis with -SweepWidth.";
    }
}
