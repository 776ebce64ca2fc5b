using NmrAssign.Results.Perturbations;

namespace NmrAssign.Formats.Report;

/// <summary>What the page shows of a transfer or a series: each amide's path, and its perturbation.</summary>
internal static class ChangeData
{
    /// <summary>Null for an assignment that was not transferred.</summary>
    /// <param name="series">The steps in order, or a transfer alone.</param>
    public static object? Of(IReadOnlyList<Assignment> series)
    {
        var last = series[^1];
        if (AmideState.Before(last) is not { } prior)
        {
            return null;
        }

        var steps = series.Select(AmideState.Of).ToList();
        List<AmideState> states = steps.Count > 1 ? steps : [prior, .. steps];
        var rows = new PerturbationMeasure().Along(series, everyStep: false).ToDictionary(row => row.Number);
        return new
        {
            names = states.Select(state => state.List ?? "prior"),
            threshold = rows.Values.Select(row => row.Threshold).FirstOrDefault(),
            residues = last.Sequence.Residues.Select(residue =>
                rows.TryGetValue(residue.Number, out var row) ? Describe(row, states) : null
            ),
        };
    }

    private static object Describe(ShiftPerturbation row, List<AmideState> states) =>
        new
        {
            status = row.Status.ToString(),
            combined = row.Combined,
            significant = row.Significant,
            reliable = row.Reliable,
            path = states.Select(state => PointOf(state, row.Number)),
        };

    /// <summary>H and N; null where the residue has no amide.</summary>
    private static double[]? PointOf(AmideState state, int number) =>
        state.Calls.TryGetValue(number, out var call) ? [call.Amide.H, call.Amide.N] : null;
}
