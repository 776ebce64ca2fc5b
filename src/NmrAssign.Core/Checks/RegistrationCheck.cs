using NmrAssign.Registration;
using NmrAssign.SpinSystems.Strips;
using static NmrAssign.FindingSeverity;
using static NmrAssign.Text;

namespace NmrAssign.Checks;

/// <summary>Reports each list's offsets and scatter, and the 13C referencing.</summary>
internal static class RegistrationCheck
{
    // In units of the axis's usual scatter.
    private const double LargeOffset = 4;
    private const double LargeScatter = 2.5;

    public static IEnumerable<PeakListFinding> Run(StripSurvey survey)
    {
        var reference = RegisteredLists.Reference(survey.Lists);
        foreach (var list in survey.Lists)
        {
            if (list.IsUnregistered)
            {
                yield return Stranger(list, reference);
                continue;
            }

            yield return Offset(list, reference);
            yield return Scatter(list, survey);
        }

        var error = survey.Offset.Aliphatic;
        if (Math.Abs(error) >= Referencing.LeastReportedOffset)
        {
            const string Advice =
                "Reference 13C to DSS, or give -Deuterated if the sample is. "
                + "The assignment allows for the error, but keeps it in the shifts.";
            var message = Invariant($"CA and CB lie about {error:+0.0;-0.0} ppm from their usual values.");
            yield return new(null, "Referencing", Warning, message, Advice, error);
        }
    }

    private static PeakListFinding Stranger(StripList list, StripList reference)
    {
        const string Advice =
            "Check its referencing and -SweepWidth, and that it is of the same sample. Otherwise leave it out.";
        var message = $"Few of its peaks lie at the amides of {reference.Source.Name}, at any small offset.";
        return new(list.Source, "Offset", Error, message, Advice);
    }

    private static PeakListFinding Offset(StripList list, StripList reference)
    {
        const string Advice =
            "The assignment corrects this. Check which spectrum is referenced rightly before you deposit shifts.";
        var axes = AxesOf(list);
        if (list == reference && axes.All(axis => axis.Offset == 0))
        {
            return new(list.Source, "Offset", Information, "The other lists are measured against this one.");
        }

        var offsets = Describe(list, axes, axis => -axis.Offset, "+0.000;-0.000;0.000");
        var message = $"It lies {offsets} from the common frame.";
        return axes.Any(axis => Math.Abs(axis.Offset) > LargeOffset * axis.UsualScatter)
            ? new(list.Source, "Offset", Warning, message, Advice)
            : new(list.Source, "Offset", Information, message);
    }

    private static PeakListFinding Scatter(StripList list, StripSurvey survey)
    {
        const string Advice =
            "That is wide, so more amides and links will be confused. Zero-fill further and pick with interpolation.";
        var measured = AxesOf(list).Where(axis => axis != list.X || survey.MeasuresAlongStrips(list)).ToList();
        var message = $"Positions scatter by {Describe(list, measured, axis => axis.Scatter, "0.000")}.";
        return measured.Any(axis => axis.Scatter > LargeScatter * axis.UsualScatter)
            ? new(list.Source, "Scatter", Warning, message, Advice)
            : new(list.Source, "Scatter", Information, message);
    }

    private static StripAxis[] AxesOf(StripList list) => list.X is null ? [list.H, list.N] : [list.H, list.N, list.X];

    private static string Describe(
        StripList list,
        IEnumerable<StripAxis> axes,
        Func<StripAxis, double> value,
        string format
    )
    {
        string Number(StripAxis axis) => PortableNumbers.Rounded(value(axis), format);
        return string.Join(", ", axes.Select(axis => $"{list.Source.Axes[axis.Column].Name} {Number(axis)}")) + " ppm";
    }
}
