using NmrAssign.Results;
using static NmrAssign.Text;

namespace NmrAssign.Checks;

/// <summary>The findings of <see cref="PeakListCheckup"/> that spoil a run, and that no method warns of.</summary>
internal static class ListFaults
{
    /// <summary>Over this many times the expected peaks, strips are mostly noise and slow to register.</summary>
    private const double MostSurveyedRatio = 5;

    /// <summary>A warning for each list that is given twice or misnamed, and one for too many peaks.</summary>
    /// <param name="known">The experiments that a misnamed list may really be.</param>
    public static List<string> Of(AssignmentRequest request, IReadOnlyList<Experiment> known)
    {
        var lists = request.Lists.OrderBy(list => list.Name, StringComparer.Ordinal).ToList();
        var backboneLists = lists.FindAll(IsBackboneList);
        var counts = CountCheck.Run(backboneLists, request.Sequence).ToList();
        var surveyed = backboneLists.Where((_, k) => counts[k].Value <= MostSurveyedRatio).ToList();

        var errors = DuplicateCheck.RepeatedLists(lists).ToList();
        if (!request.Run.OutOfTime() && StripSurvey.Quick(surveyed, request.Deuterated, request.Run) is { } survey)
        {
            errors.AddRange(new ExperimentCheck(survey, known).Run());
        }

        // A misnamed list's count follows from its name.
        counts.RemoveAll(count => errors.Exists(error => error.List == count.List));
        return [.. errors.Select(error => error.ToString()), .. Surplus(counts)];
    }

    /// <summary>The sequence does not say how many peaks a NOESY or a side-chain list should have.</summary>
    private static bool IsBackboneList(PeakList list) => list.Experiment.Pathways.All(pathway => pathway.Route is null);

    /// <summary>One warning for all the lists, which mostly share the cause.</summary>
    private static List<string> Surplus(List<PeakListFinding> counts)
    {
        var crowded = counts.FindAll(count => count.Value > CountCheck.TooMany);
        if (crowded.Count == 0)
        {
            return [];
        }

        var named = string.Join(", ", crowded.Select(count => Invariant($"{count.List} ({count.Value:F1} times)")));
        return [$"There are more peaks than the sequence should give in {named}. {crowded[0].Advice}"];
    }
}
