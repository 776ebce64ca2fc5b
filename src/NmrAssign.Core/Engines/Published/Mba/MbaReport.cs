using NmrAssign.Constraints;
using NmrAssign.Engines.Published.Mba.Extensions;
using NmrAssign.Proteins;
using NmrAssign.Results;

namespace NmrAssign.Engines.Published.Mba;

/// <summary>Turns the mappings into an assignment: the best is placed, and the others say what is reliable.</summary>
internal sealed class MbaReport
{
    private readonly Inference inference;
    private readonly ScoringFunction model;
    private readonly bool isComplete;
    private readonly List<CandidateMapping> mappings;
    private readonly int[] best;

    /// <summary>Null as published.</summary>
    private readonly ShortRuns? shortRuns;

    /// <param name="isComplete">False if time ran out. An unfinished list of mappings gives no probabilities.</param>
    public MbaReport(
        Inference inference,
        ScoringFunction model,
        PlacementRules rules,
        MbaSettings settings,
        bool isComplete
    )
    {
        this.inference = inference;
        this.model = model;
        this.isComplete = isComplete;
        mappings = inference.BestMappings();
        best = mappings[0].Systems;
        shortRuns = settings.AsPublished ? null : new ShortRuns(mappings[0], model, rules);
    }

    /// <summary>The spin systems of the best mapping, as they were given, whichever reading it takes.</summary>
    public IEnumerable<SpinSystem> Placed =>
        best.Where(system => system != model.WildCard).Select(system => model.Systems[model.Origin[system]]);

    /// <summary>The probability of each linking shift; null after an unfinished search.</summary>
    public AssignmentBuilder.AtomProbability? AtomProbability =>
        isComplete ? (position, atom, _) => ProbabilityOf(position, atom) : null;

    public void WriteTo(AssignmentBuilder builder)
    {
        builder.Mappings.AddRange(mappings.Select(ToResidueMapping));
        if (inference.Count > mappings.Count)
        {
            var listed = Text.Invariant($"Only the best {mappings.Count} of {inference.Count} mappings are listed.");
            builder.Warn(listed + " All count towards what is reliable.");
        }

        builder.Estimate = Estimate;
        for (var position = 0; position < model.Sequence.Length; position++)
        {
            WritePosition(builder, position);
        }
    }

    private double ProbabilityOf(int position, int atom) =>
        Math.Min(inference.Agreement(position, atom), shortRuns?.ProbabilityCeiling(position) ?? 1);

    private (double Shift, double Uncertainty)? Estimate(int position, string atomName)
    {
        var atom = LinkAtom.IndexOf(atomName);
        return atom >= 0 ? inference.Shift(position, atom) : null;
    }

    private ResidueMapping ToResidueMapping(CandidateMapping mapping)
    {
        var systems = mapping
            .Systems.Take(model.Sequence.Length)
            .Select(system => system == model.WildCard ? null : model.Systems[system]);
        double? probability = isComplete ? inference.Probability(mapping) : null;
        return new ResidueMapping(systems, model.Baseline + mapping.Gain, probability);
    }

    private void WritePosition(AssignmentBuilder builder, int position)
    {
        var chosen = model.Origin[best[position]];
        var options = inference.SystemsAt(position);
        var alternatives = options
            .Where(option => option.System != chosen && option.System != model.WildCard)
            .Select(option => new ResidueAlternative(model.Systems[option.System], option.Probability));
        builder.Suggest(position, alternatives);

        var allAgree = options.Count == 1;
        var reason = Reason(allAgree);
        if (chosen != model.WildCard)
        {
            var probability = options.First(option => option.System == chosen).Probability;
            var isInShortRun = shortRuns?.Contains(position) ?? false;
            var placement = new Placement(model.Systems[best[position]], isComplete ? probability : null)
            {
                Reliable = allAgree && !isInShortRun,
                Reason = isInShortRun ? reason + ", but it has few links" : reason,
            };
            builder.Place(position, placement);
        }
        else if (model.Sequence.HasAmide(position))
        {
            builder.Explain(position, "missing: " + reason);
        }
    }

    private string Reason(bool allAgree)
    {
        if (!isComplete)
        {
            return "the best mapping when time ran out";
        }

        return allAgree ? "all mappings agree" : "the mappings differ";
    }
}
