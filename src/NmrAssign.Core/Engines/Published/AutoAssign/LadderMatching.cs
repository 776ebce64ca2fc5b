using MathNet.Numerics.Statistics;
using NmrAssign.Proteins;
using NmrAssign.SpinSystems.Strips;
using NmrAssign.Statistics;

namespace NmrAssign.Engines.Published.AutoAssign;

/// <summary>How one GS's CA-ladder matches another's CO-ladder.</summary>
/// <param name="Rungs">How many the two have in common.</param>
/// <param name="Score">The paper's M.</param>
/// <param name="Quality">Ranks matches and designations. Unlike M, it grows with the rungs.</param>
internal readonly record struct LadderMatch(int Rungs, double Score, double Quality)
{
    /// <summary>The paper's minimum for a link, in all but the last stage.</summary>
    public const int LeastRungs = 2;
}

/// <summary>
/// The match score of equation 2.
/// Deviations: C' is a rung, as in the paper's text though not in its equation; two Gly ladders match in lacking a CB.
/// </summary>
internal class LadderMatching
{
    private readonly LinkShifts standardDeviation;
    private readonly LinkShifts tolerance;
    private readonly CarbonOffset offset;

    /// <param name="ladders">Of all GSs. Their standard deviations normalise the distance.</param>
    public LadderMatching(
        IReadOnlyList<(LinkShifts CA, LinkShifts CO)> ladders,
        LinkShifts tolerance,
        CarbonOffset offset
    )
    {
        this.tolerance = tolerance;
        this.offset = offset;
        standardDeviation = LinkShifts.Of(atom => StandardDeviationOf(ladders, atom));
    }

    /// <summary>Whether no rung differs by more than its tolerance. A missing rung, being NaN, never does.</summary>
    public bool Agree(in LinkShifts ca, in LinkShifts co) =>
        !(
            Math.Abs(ca.CA - co.CA) > tolerance.CA
            || Math.Abs(ca.CB - co.CB) > tolerance.CB
            || Math.Abs(ca.C - co.C) > tolerance.C
            || Math.Abs(ca.HA - co.HA) > tolerance.HA
        );

    public LadderMatch Match(in LinkShifts ca, in LinkShifts co)
    {
        var rungs = AreGlycines(ca, co) ? 1 : 0;
        double squaredDistance = 0;
        for (var atom = 0; atom < LinkAtom.Count; atom++)
        {
            var gap = ca[atom] - co[atom];
            if (!double.IsNaN(gap))
            {
                rungs++;
                squaredDistance += Numbers.Square(gap / standardDeviation[atom]);
            }
        }

        var score = rungs == 0 ? 0 : Math.Exp(-Math.Sqrt(squaredDistance));
        return new LadderMatch(rungs, score, QualityOf(ca, co, rungs, score));
    }

    protected bool AreGlycines(in LinkShifts ca, in LinkShifts co) =>
        Channel.IsGlycine(ca, offset) && Channel.IsGlycine(co, offset);

    /// <summary>A rung that matches is worth a peak that is explained.</summary>
    protected virtual double QualityOf(in LinkShifts ca, in LinkShifts co, int rungs, double score) =>
        AutoAssignTuning.Penalties.QualityPerPeak * rungs * score;

    /// <summary>1 where there are too few different shifts to tell.</summary>
    private static double StandardDeviationOf(IReadOnlyList<(LinkShifts CA, LinkShifts CO)> ladders, int atom)
    {
        var shifts = ladders.SelectMany(both => new[] { both.CA[atom], both.CO[atom] });
        var deviation = shifts.Where(shift => !double.IsNaN(shift)).StandardDeviation();
        return deviation > 0 ? deviation : 1;
    }
}
