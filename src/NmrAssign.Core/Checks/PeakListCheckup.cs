namespace NmrAssign.Checks;

/// <summary>Runs every check that applies to a set of lists.</summary>
internal static class PeakListCheckup
{
    private const int PercentAtGrouping = 30;

    /// <summary>The gravest findings first, then list by list.</summary>
    /// <param name="known">The experiments that a misnamed list may really be.</param>
    public static List<PeakListFinding> Run(
        IReadOnlyList<PeakList> given,
        ProteinSequence? sequence,
        bool deuterated,
        IReadOnlyList<Experiment> known,
        RunContext run
    )
    {
        run.Progress("Looking for aliasing", 0);
        var proposal = AliasingProbe.Propose(given);

        // Left aliased, the lists would fail every later check for that one cause.
        var lists = given
            .Select(list => proposal?.Apply(list) ?? list)
            .OrderBy(list => list.Name, StringComparer.Ordinal)
            .ToList();
        run.Progress("Registering and grouping", PercentAtGrouping);
        var survey = StripSurvey.Of(lists, deuterated, run);
        List<PeakListFinding> findings =
        [
            .. AliasingCheck.Run(lists, proposal, survey),
            .. CountCheck.Run(lists, sequence),
            .. DuplicateCheck.Run(lists),
            .. lists.Select(list => SignCheck.Run(list, survey)),
        ];
        if (survey is not null)
        {
            findings.AddRange(RegistrationCheck.Run(survey));
            findings.AddRange(new ExperimentCheck(survey, known).Run());
        }

        findings.AddRange(LinkCheck.Run(lists, survey?.Lists ?? []));
        run.Progress("Checked", 100);
        var gravestFirst = findings.OrderByDescending(finding => finding.Severity);
        return [.. gravestFirst.ThenBy(finding => finding.List, StringComparer.Ordinal)];
    }
}
