using NmrAssign.SpinSystems.Strips;
using static NmrAssign.FindingSeverity;
using static NmrAssign.Text;

namespace NmrAssign.Checks;

/// <summary>Reports each list's offsets and scatter, and the 13C referencing.</summary>
internal static class RegistrationCheck
{
    private const double LeastMatchedShare = 0.3;

    /// <summary>In units of the axis's usual scatter.</summary>
    private const double LargeOffset = 4;
    private const double LargeScatter = 2.5;

    /// <summary>Smaller errors, in ppm, are within what a protein's own structure causes.</summary>
    private const double LargeReferencingError = 0.7;

    public static IEnumerable<PeakListFinding> Run(StripSurvey survey)
    {
        var reference = StripRegistration.Reference(survey.Lists);
        foreach (var list in survey.Lists)
        {
            if (list != reference && !Matches(list, reference))
            {
                yield return new(
                    list.Source,
                    "Offset",
                    Error,
                    $"Few of its peaks lie at the amides of {reference.Source.Name}, at any small offset.",
                    "Check its referencing and -SweepWidth, and that it is of the same sample. Otherwise leave it out."
                );
                continue;
            }

            StripAxis[] axes = list.X is null ? [list.H, list.N] : [list.H, list.N, list.X];
            var large = axes.Any(axis => Math.Abs(axis.Offset) > LargeOffset * axis.UsualScatter);
            yield return list == reference && axes.All(axis => axis.Offset == 0)
                ? new(list.Source, "Offset", Information, "The other lists are measured against this one.")
                : new(
                    list.Source,
                    "Offset",
                    large ? Warning : Information,
                    $"It lies {Describe(list, axes, axis => -axis.Offset, "+0.000;-0.000;0.000")} from the common frame.",
                    large
                        ? "The assignment corrects this. Check which spectrum is referenced rightly before you deposit shifts."
                        : null
                );

            var measured = axes.Where(axis => axis != list.X || survey.MeasuresAlongStrips(list)).ToList();
            var wide = measured.Any(axis => axis.Scatter > LargeScatter * axis.UsualScatter);
            yield return new(
                list.Source,
                "Scatter",
                wide ? Warning : Information,
                $"Positions scatter by {Describe(list, measured, axis => axis.Scatter, "0.000")}.",
                wide
                    ? "That is wide, so more amides and links will be confused. Zero-fill further and pick with interpolation."
                    : null
            );
        }

        if (Math.Abs(survey.Offset.Aliphatic) >= LargeReferencingError)
        {
            yield return new(
                null,
                "Referencing",
                Warning,
                Invariant($"CA and CB lie about {survey.Offset.Aliphatic:+0.0;-0.0} ppm from their usual values."),
                "Reference 13C to DSS, or give -Deuterated if the sample is. The assignment allows for the error, but keeps it in the shifts.",
                survey.Offset.Aliphatic
            );
        }
    }

    private static bool Matches(StripList list, StripList reference) =>
        list.Peaks.Count(peak =>
            reference.Peaks.Any(other =>
                Math.Abs(peak.GapH(other.AsAmide())) < 0.02 && Math.Abs(peak.GapN(other.AsAmide())) < 0.25
            )
        )
        >= LeastMatchedShare * Math.Min(list.Peaks.Count, reference.Peaks.Count * Math.Max(1, list.Channels.Length));

    private static string Describe(
        StripList list,
        IEnumerable<StripAxis> axes,
        Func<StripAxis, double> value,
        string format
    ) =>
        string.Join(
            ", ",
            axes.Select(axis =>
                $"{list.Source.Axes[axis.Column].Name} {value(axis).ToString(format, System.Globalization.CultureInfo.InvariantCulture)}"
            )
        ) + " ppm";
}
