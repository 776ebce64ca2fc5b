using MathNet.Numerics.Statistics;
using NmrAssign.Grouping;
using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign.Methods.AutoAssign;

/// <summary>How one GS's CA-ladder matches another's CO-ladder.</summary>
/// <param name="Score">The paper's M.</param>
/// <param name="Quality">What decides whether a rival match is as good. Unlike M, it grows with the number of rungs.</param>
internal readonly record struct LadderMatch(int Rungs, double Score, double Quality);

/// <summary>
/// The match score of equation 2.
/// Deviations: C' is a rung, as in the paper's text though not in its equation; two Gly ladders match in lacking a CB.
/// </summary>
internal sealed class LadderMatching
{
    /// <summary>In tolerances: gaps below this are all equally good.</summary>
    private const double PickingError = 0.15;

    private const double GlycineQuality = 1.5;

    private readonly LinkShifts spread;
    private readonly LinkShifts tolerance;
    private readonly CarbonOffset offset;

    /// <param name="designated">All ladders, whose standard deviations normalise the distance.</param>
    public LadderMatching(IReadOnlyList<LinkShifts> designated, LinkShifts tolerance, CarbonOffset offset)
    {
        (this.tolerance, this.offset) = (tolerance, offset);
        spread = LinkShifts.Of(atom =>
            designated.Where(ladder => ladder.Has(atom)).Select(ladder => ladder[atom]).StandardDeviation() is var deviation and > 0 ? deviation : 1);
    }

    /// <summary>Whether no rung differs by more than its tolerance.</summary>
    public bool Agree(in LinkShifts ca, in LinkShifts co) => !(Math.Abs(ca.CA - co.CA) > tolerance.CA || Math.Abs(ca.CB - co.CB) > tolerance.CB
        || Math.Abs(ca.C - co.C) > tolerance.C || Math.Abs(ca.HA - co.HA) > tolerance.HA);

    public LadderMatch Match(in LinkShifts ca, in LinkShifts co)
    {
        var glycine = Channel.IsGlycine(ca, offset) && Channel.IsGlycine(co, offset);
        var (rungs, distance, quality) = (glycine ? 1 : 0, 0.0, glycine ? GlycineQuality : 0);
        for (var atom = 0; atom < LinkAtom.Count; atom++)
        {
            if (ca[atom] - co[atom] is var gap && !double.IsNaN(gap))
            {
                rungs++;
                distance += Numbers.Square(gap / spread[atom]);
                quality -= 0.8 * Math.Log(Numbers.Square(PickingError) + Numbers.Square(gap / tolerance[atom]));
            }
        }

        return new LadderMatch(rungs, rungs == 0 ? 0 : Math.Exp(-Math.Sqrt(distance)), quality);
    }
}
