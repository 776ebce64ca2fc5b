using NmrAssign.SpinSystems.Strips;
using static NmrAssign.FindingSeverity;
using static NmrAssign.Text;

namespace NmrAssign.Checks;

/// <summary>Reports axes that look aliased but have no sweep width.</summary>
internal static class AliasingCheck
{
    private const string Name = "Aliasing";

    /// <summary>Even a disordered protein's amides cover more 15N, in ppm, from Gly to Ala.</summary>
    private const double NarrowWindow = 13;

    /// <summary>A list with fewer peaks may be narrow by chance.</summary>
    private const int FewestPeaksPerPathway = 30;

    /// <summary>The share of a list's strips that may have their tallest peak where none of its atoms lies.</summary>
    private const double StrayShare = 0.1;
    private const int FewestStrays = StripSurvey.Fewest / 2;

    public static IEnumerable<PeakListFinding> Run(
        IReadOnlyList<PeakList> lists,
        AliasingProposal? proposal,
        StripSurvey? survey
    )
    {
        var findings = new List<PeakListFinding>();
        if (proposal is not null)
        {
            findings.Add(Describe(proposal));
        }

        findings.AddRange(lists.Select(CheckNitrogenWindow).OfType<PeakListFinding>());
        if (survey is not null)
        {
            var plainLists = survey.Lists.Where(StripSurvey.IsPlain);
            findings.AddRange(plainLists.Select(list => CheckStripAxis(list, survey)).OfType<PeakListFinding>());
        }

        return findings;
    }

    private static PeakListFinding Describe(AliasingProposal proposal)
    {
        var sweep = Invariant($"{proposal.SweepWidth:F2}");
        var message =
            $"15N looks aliased: the same amides lie multiples of {sweep} ppm apart in different lists. "
            + "The other checks assume so.";
        var advice =
            $"Import {string.Join(", ", proposal.Lists)} with -SweepWidth @{{ N = {sweep} }}, "
            + "or with the spectrometer's exact value.";
        return new PeakListFinding(null, Name, Error, message, advice, proposal.SweepWidth);
    }

    private static PeakListFinding? CheckNitrogenWindow(PeakList list)
    {
        var column = list.Spectrum.NitrogenColumn;
        var fewestPeaks = FewestPeaksPerPathway * Math.Max(1, list.Experiment.Pathways.Count);
        if (column < 0 || list.Axes[column].SweepWidth is not null || list.Peaks.Count < fewestPeaks)
        {
            return null;
        }

        var span = AliasingProbe.NitrogenSpan(list);
        var message = Invariant($"Its peaks cover only {span:F1} ppm of 15N; a protein's amides cover 20 or more.");
        const string Advice = "If the axis is aliased, import the list with -SweepWidth @{ N = <ppm> }.";
        return span < NarrowWindow ? new PeakListFinding(list, Name, Warning, message, Advice) : null;
    }

    private static PeakListFinding? CheckStripAxis(StripList list, StripSurvey survey)
    {
        var tallest = survey
            .Strips.Select(strip => strip[list].Best(peak => peak.LogHeight))
            .OfType<StripPeak>()
            .ToList();
        var strays = tallest.Count(peak => survey.AtomOf(peak) < 0);
        if (strays < FewestStrays || strays <= StrayShare * tallest.Count)
        {
            return null;
        }

        var axis = list.Source.Axes[list.X!.Column];
        var experiment = list.Source.Experiment;
        var message = Invariant(
            $"In {strays} of {tallest.Count} strips the main peak lies outside the range of a {experiment}."
        );
        var advice =
            Invariant($"If {axis.Nucleus} is aliased, import the list with -SweepWidth @{{ {axis.Number} = <ppm> }}. ")
            + "Otherwise check its referencing.";
        return new PeakListFinding(list.Source, Name, Warning, message, advice);
    }
}
