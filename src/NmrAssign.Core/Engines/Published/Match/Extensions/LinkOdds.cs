using NmrAssign.Statistics;

namespace NmrAssign.Engines.Published.Match.Extensions;

/// <summary>
/// The likelihood ratio of the gap between two shifts of one atom: a Student-t for true neighbours, against a flat
/// density for unrelated residues. Atoms go by their index in <see cref="GenericSpinSystem.Atoms"/>.
/// </summary>
/// <param name="scatters">The scale of the Student-t for each atom, in ppm.</param>
internal sealed class LinkOdds(double[] scatters)
{
    /// <summary>Before any link is known.</summary>
    public static LinkOdds Usual(double[] windows) =>
        new(Array.ConvertAll(windows, window => MatchTuning.Links.UsualScatter * window));

    public double LogOdds(int atom, double gap) =>
        Math.Log(MatchTuning.Links.ChanceRanges[atom] * Numbers.Student(gap, scatters[atom]));

    public LinkOdds Refit(IReadOnlyList<(SpinState Left, SpinState Right)> neighbours, double[] windows) =>
        new(Collections.Make(scatters.Length, atom => FitScatter(neighbours, atom, windows[atom])));

    private double FitScatter(IReadOnlyList<(SpinState Left, SpinState Right)> neighbours, int atom, double window)
    {
        var gaps = new List<(double Gap, double Weight)>();
        foreach (var (left, right) in neighbours)
        {
            var gap = left.OwnShift(atom) - right.PreviousShift(atom);
            if (Math.Abs(gap) <= window)
            {
                // Half of each gap is mirrored, which centres the fit on zero.
                gaps.Add((gap, 0.5));
                gaps.Add((-gap, 0.5));
            }
        }

        var fit = Numbers.FitStudent(gaps, (0, scatters[atom]), MatchTuning.Links.UsualScatterWeight);
        return Math.Max(MatchTuning.Links.LeastScatter * window, fit.Scale);
    }
}
