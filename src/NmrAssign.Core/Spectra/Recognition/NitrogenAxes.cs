using NmrAssign.Proteins;
using static NmrAssign.Spectra.Recognition.RecognitionTuning;

namespace NmrAssign.Spectra.Recognition;

/// <summary>The two 15N axes of a list such as an HNN, which have the same range of shifts.</summary>
internal static class NitrogenAxes
{
    /// <summary>
    /// Whether the peaks clearly stand in strips as this order has them: those of one amide share its H and N, and
    /// differ in the neighbour's N.
    /// </summary>
    public static bool FormStrips(PeakTable table, AxisFit fit)
    {
        var proton = ColumnOf(fit, RelativeAtom.AmideProton);
        var own = ColumnOf(fit, RelativeAtom.AmideNitrogen);
        var neighbour = Array.IndexOf(fit.Order, fit.Experiment.NeighbourAxis);
        var agreeing = 0;
        var opposing = 0;
        foreach (var row in table.SampleRows(Ranges.MostSampledPeaks))
        {
            foreach (var other in table.Rows.Where(other => AreClose(row, other, proton, Strips.WidthH)))
            {
                var sharesOwn = AreClose(row, other, own, Strips.WidthN);
                var sharesNeighbour = AreClose(row, other, neighbour, Strips.WidthN);
                agreeing += sharesOwn && !sharesNeighbour ? 1 : 0;
                opposing += sharesNeighbour && !sharesOwn ? 1 : 0;
            }
        }

        // Each pair is met from both its peaks, which doubles the variance.
        return agreeing - opposing > Strips.LeastSignificance * Math.Sqrt(2 * (agreeing + opposing));
    }

    /// <summary>
    /// The two axes are usually recorded alike, so the neighbour's is aliased like the amide's if its peaks fit into
    /// that window.
    /// </summary>
    public static AxisFit WithSharedSweep(PeakTable table, AxisFit fit)
    {
        var neighbour = Array.IndexOf(fit.Order, fit.Experiment.NeighbourAxis);
        if (neighbour < 0 || fit.Sweeps[neighbour] > 0)
        {
            return fit;
        }

        var sweep = fit.Sweeps[ColumnOf(fit, RelativeAtom.AmideNitrogen)];
        var span = table.Rows.Max(row => row.Position[neighbour]) - table.Rows.Min(row => row.Position[neighbour]);
        double[] sweeps = [.. fit.Sweeps];
        sweeps[neighbour] = span <= sweep + Strips.WidthN ? sweep : 0;
        return fit with { Sweeps = sweeps };
    }

    private static int ColumnOf(AxisFit fit, RelativeAtom atom) =>
        Array.IndexOf(fit.Order, fit.Experiment.AxisOf(atom));

    private static bool AreClose(PeakRow first, PeakRow second, int column, double width) =>
        Math.Abs(first.Position[column] - second.Position[column]) < width;
}
