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
    private const int FewestPeaksPerPathway = 30;

    /// <summary>The share of a list's strips that may have their tallest peak where none of its atoms lies.</summary>
    private const double StrayShare = 0.1;

    public static IEnumerable<PeakListFinding> Run(
        IReadOnlyList<PeakList> lists,
        AliasingProposal? proposal,
        StripSurvey? survey
    )
    {
        if (proposal is not null)
        {
            yield return new(
                null,
                Name,
                Error,
                Invariant(
                    $"15N looks aliased: the same amides lie multiples of {proposal.SweepWidth:F2} ppm apart in different lists. "
                ) + "The other checks assume so.",
                Invariant(
                    $"Import {string.Join(", ", proposal.Lists)} with -SweepWidth @{{ N = {proposal.SweepWidth:F2} }}, "
                ) + "or with the spectrometer's exact value.",
                proposal.SweepWidth
            );
        }

        foreach (
            var list in lists.Where(list =>
                list.Spectrum.NitrogenColumn >= 0 && list.Axes[list.Spectrum.NitrogenColumn].SweepWidth is null
            )
        )
        {
            if (
                list.Peaks.Count >= FewestPeaksPerPathway * Math.Max(1, list.Experiment.Pathways.Count)
                && AliasingProbe.Span(list) is var span and < NarrowWindow
            )
            {
                yield return new(
                    list,
                    Name,
                    Warning,
                    Invariant($"Its peaks cover only {span:F1} ppm of 15N; a protein's amides cover 20 or more."),
                    "If the axis is aliased, import the list with -SweepWidth @{ N = <ppm> }."
                );
            }
        }

        foreach (var list in survey?.Lists.Where(list => list.X is { Sweep: 0 } && list.Bystanders.Length == 0) ?? [])
        {
            var tallest = survey!
                .Strips.Select(strip => strip[list].Best(peak => peak.LogHeight))
                .OfType<StripPeak>()
                .ToList();
            var strays = tallest.Count(peak => survey.AtomOf(peak) < 0);
            if (strays >= StripSurvey.Fewest / 2 && strays > StrayShare * tallest.Count)
            {
                var axis = list.Source.Axes[list.X!.Column];
                yield return new(
                    list.Source,
                    Name,
                    Warning,
                    Invariant(
                        $"In {strays} of {tallest.Count} strips the main peak lies outside the range of a {list.Source.Experiment}."
                    ),
                    Invariant(
                        $"If {axis.Nucleus} is aliased, import the list with -SweepWidth @{{ {axis.Number} = <ppm> }}. "
                    ) + "Otherwise check its referencing."
                );
            }
        }
    }
}
