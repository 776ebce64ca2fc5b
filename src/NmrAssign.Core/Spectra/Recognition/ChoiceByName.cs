using static NmrAssign.Spectra.Recognition.RecognitionTuning;

namespace NmrAssign.Spectra.Recognition;

/// <summary>Weighs the experiments that a table's header and name mention against its positions.</summary>
/// <param name="candidates">The experiments with the table's dimensions and nuclei.</param>
internal sealed class ChoiceByName(
    PeakTable table,
    IReadOnlyList<Experiment> candidates,
    ExperimentFits fits,
    RecognitionMessages messages
)
{
    /// <summary>Null where no experiment that is mentioned fits.</summary>
    public Experiment? Choose()
    {
        var inHeader = table.Titles.SelectMany(title => ExperimentNames.NamedIn(title, candidates)).ToList();
        var inName = ExperimentNames.NamedIn(table.Name, candidates);
        var fitting = inHeader.Concat(inName).Where(Fits).ToList();
        if (fitting.Count == 0)
        {
            return null;
        }

        // In hcconh_tocsy the second word only describes the first.
        var telling = fitting.All(named => named.IsFamily) ? fitting : fitting.FindAll(named => !named.IsFamily);
        var byHeader = Experiments(inHeader.Intersect(telling));
        var byName = Experiments(inName.Intersect(telling));
        var chosen = ChooseAmong(Reconcile(byHeader, byName));
        if (inHeader.Count > 0 && !inHeader.Any(Fits))
        {
            messages.Warn(
                $"the header says {inHeader[0].Experiment}, "
                    + $"but the positions fit the {chosen} of the file's name, which is used."
            );
        }

        return table.Texts.Any(NameSpelling.IsSequential) ? SequentialPart(chosen) : chosen;
    }

    private static List<Experiment> Experiments(IEnumerable<NamedExperiment> mentions) =>
        [.. mentions.Select(named => named.Experiment).Distinct()];

    private static bool AreNamesakes(List<Experiment> experiments) =>
        experiments.All(other => ExperimentNames.AreNamesakes(experiments[0], other));

    private static bool IsSequential(Pathway pathway) => pathway.RelativeAtoms.Any(atom => atom.Offset < 0);

    private static IEnumerable<string> Spelt(IEnumerable<Pathway> pathways) =>
        pathways.Select(pathway => pathway.ToString());

    /// <summary>A bare HSQC or NOESY may as well be a nucleic acid's, so it needs more than to be in range.</summary>
    private bool Fits(NamedExperiment named) =>
        named.IsFamily ? fits.IsPlausible(named.Experiment) : fits.IsInRange(named.Experiment);

    private List<Experiment> Reconcile(List<Experiment> byHeader, List<Experiment> byName)
    {
        var either = byHeader.Union(byName).ToList();
        if (byHeader.Count == 0 || byName.Count == 0 || AreNamesakes(either))
        {
            return either;
        }

        // One may narrow the other down, as 13C-NOESY-aro does 13C-NOESY.
        var narrowest = either.Find(narrow =>
            either.All(wide => narrow == wide || narrow.Name.Begins(wide.Name + "-"))
        );
        if (narrowest is not null)
        {
            return [narrowest];
        }

        var both = byHeader.FindAll(byName.Contains);
        if (both.Count > 0)
        {
            return both;
        }

        if (!table.StatesExperiment)
        {
            return either;
        }

        messages.Warn($"it is named like a {byName[0]}, but the header says {byHeader[0]}, which is used.");
        return byHeader;
    }

    private Experiment ChooseAmong(List<Experiment> named)
    {
        if (AreNamesakes(named))
        {
            return named.Best(NamesakeScore)!;
        }

        const string Several = "its name and header point to several experiments";
        var best = named.Best(fits.Score)!;
        var close = named.FindAll(other => fits.Score(best) - fits.Score(other) < Lead.Decisive);
        if (!AreNamesakes(close))
        {
            throw messages.Ambiguity(Several, close);
        }

        var chosen = close.Best(NamesakeScore)!;
        messages.WarnOfGuess(Several, chosen);
        return chosen;
    }

    /// <summary>
    /// Of namesakes the one in capitals is meant, and the one with a nucleus that the name hints at, unless the
    /// positions clearly say otherwise.
    /// </summary>
    private double NamesakeScore(Experiment experiment)
    {
        var inCapitals = !ExperimentNames.Plain(experiment.Name).Any(char.IsLower);
        var hint = NameSpelling.HeavyElement(table.Texts);
        var isHintedAt = experiment.Axes.Any(axis => axis[0] == hint);
        return fits.Score(experiment) + (inCapitals ? Lead.Decisive : 0) + (isHintedAt ? Lead.HintedNucleus : 0);
    }

    /// <summary>The experiment that gives just this one's peaks of the preceding residue, or else itself.</summary>
    private Experiment SequentialPart(Experiment whole)
    {
        var sequential = Spelt(whole.Pathways.Where(IsSequential)).ToList();
        var part = candidates.FirstOrDefault(other => Spelt(other.Pathways).SequenceEqual(sequential));
        if (part is null || part == whole || !fits.IsInRange(part))
        {
            return whole;
        }

        messages.Warn(
            $"it is named like the i-1 peaks of a {whole}, and so is taken for a {part}; -Experiment overrides that."
        );
        return part;
    }
}
