using NmrAssign.Engines.Published.Match.Extensions;
using NmrAssign.Results;

namespace NmrAssign.Engines.Published.Match;

/// <summary>
/// The output of Volk et al. (2008): the accepted assignments with their scores, and the lists of deleted and
/// oscillating spin systems.
/// </summary>
internal sealed class MatchReport(Initialisation start, EliteBuffer elite, Individual accepted)
{
    private readonly MatchInput input = start.Input;
    private readonly TemplateGraph template = start.Template;
    private readonly CallReview review = new(start.Template, elite, accepted);

    public void AddTo(AssignmentBuilder builder)
    {
        AddCalls(builder);
        ExplainGaps(builder);
        builder.Details.Add(("Search", SearchSummary()));
        ListUnplacedSystems(builder);
    }

    private static string Percent(double share) => Text.Invariant($"{100 * share:F0}%");

    private void AddCalls(AssignmentBuilder builder)
    {
        foreach (var fragment in accepted.Fragments)
        {
            for (var position = fragment.Start; position < fragment.End; position++)
            {
                input.Run.Cancellation.ThrowIfCancellationRequested();
                builder.Place(position, Call(fragment, position));
            }
        }
    }

    private Placement Call(PlacedFragment fragment, int position)
    {
        var given = input.Systems[accepted[position]].Given;
        var share = elite.SystemsAt(position)[0].Share;
        var fit = SequenceScore.F(fragment.Z, fragment.DegreesOfFreedom);
        var support = Text.Invariant($"{Percent(share)} of the elite, F = {fit:F2}");
        var doubt = review.Doubt(fragment, position);
        return new Placement(given.ReadAs(BestState(position).Reading))
        {
            Reliable = doubt is null,
            Reason = doubt is null ? $"{support}." : $"{support}, but {doubt}.",
        };
    }

    /// <summary>The state of the accepted system that best suits its position and its neighbours.</summary>
    private SpinState BestState(int position)
    {
        var left = accepted[position - 1];
        var right = accepted[position + 1];
        return template
            .AllowedStates(accepted[position], position)
            .OrderByDescending(option => template.Links.Between(left, option.State, right) - (option.Z / 2))
            .First()
            .State;
    }

    private void ExplainGaps(AssignmentBuilder builder)
    {
        for (var position = 0; position < template.Length; position++)
        {
            if (accepted.IsEmpty(position) && elite.SystemsAt(position).Count > 0)
            {
                builder.Explain(position, "No spin system has a majority of the elite.");
            }
        }
    }

    private string[] SearchSummary() =>
        [
            Text.Invariant($"Ambiguity: {start.Controls.Ambiguity:F2}"),
            Text.Invariant($"Mean cycles: {elite.MeanCycles:F1}"),
            Text.Invariant($"Total score: {accepted.Score:F1}"),
        ];

    private void ListUnplacedSystems(AssignmentBuilder builder)
    {
        var deleted = new List<string>();
        var oscillating = new List<string>();
        for (var system = 0; system < template.SystemCount; system++)
        {
            if (accepted.IsPlaced(system))
            {
                continue;
            }

            var id = input.Systems[system].Given.Id;
            var places = elite.PositionsOf(system);
            if (places.Count == 0)
            {
                deleted.Add($"{id}: {WhyDeleted(system)}");
            }
            else
            {
                oscillating.Add($"{id}: {string.Join(", ", places.Select(Describe))}");
            }
        }

        builder.Details.Add(("Deleted", deleted));
        builder.Details.Add(("Oscillating", oscillating));
    }

    private string Describe((int Position, double Share) place) =>
        Text.Invariant($"{input.Sequence.Residues[place.Position]} {Percent(place.Share)}");

    private string WhyDeleted(int system)
    {
        if (input.Systems[system].Given.IsSideChain)
        {
            return "a side chain";
        }

        return template.Links.IsIsolated(system) ? "connects to no other" : "placed by no elite individual";
    }
}
