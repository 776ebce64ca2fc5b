using MathNet.Numerics.Statistics;
using NmrAssign.Proteins;
using NmrAssign.SpinSystems.Strips;
using NmrAssign.Statistics;
using NmrAssign.Steps.Linking;

namespace NmrAssign.Engines.Published.AutoAssign;

/// <summary>How one GS's CA-ladder matches another's CO-ladder.</summary>
/// <param name="Rungs">How many the two have in common.</param>
/// <param name="Score">The paper's M.</param>
/// <param name="Quality">
/// The log odds against chance, which decide whether a rival is as good. Unlike M, they grow with the rungs.
/// </param>
internal readonly record struct LadderMatch(int Rungs, double Score, double Quality)
{
    /// <summary>The paper's minimum for a link, in all but the last stage.</summary>
    public const int LeastRungs = 2;
}

/// <summary>
/// The match score of equation 2.
/// Deviations: C' is a rung, as in the paper's text though not in its equation; two Gly ladders match in lacking a CB.
/// </summary>
internal sealed class LadderMatching
{
    private readonly LinkShifts standardDeviation;
    private readonly LinkShifts tolerance;
    private readonly CarbonOffset offset;
    private readonly LinkModel links;

    /// <param name="ladders">
    /// Of all GSs. Their standard deviations normalise the distance, and their best matches show the picking error.
    /// </param>
    public LadderMatching(
        IReadOnlyList<(LinkShifts CA, LinkShifts CO)> ladders,
        LinkShifts tolerance,
        CarbonOffset offset
    )
    {
        this.tolerance = tolerance;
        this.offset = offset;
        standardDeviation = LinkShifts.Of(atom => StandardDeviationOf(ladders, atom));

        // The usual model finds the best matches, to which it is then fitted.
        links = LinkModel.Usual.NoSharperThan(atom => AutoAssignTuning.Links.LeastPickingError * tolerance[atom]);
        links = links.Refit([.. BestMatches(ladders).Select(match => (match.CA, match.CO, Weight: 1.0))]);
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
        var areGlycines = Channel.IsGlycine(ca, offset) && Channel.IsGlycine(co, offset);
        var rungs = areGlycines ? 1 : 0;
        double squaredDistance = 0;
        double odds = 1;
        for (var atom = 0; atom < LinkAtom.Count; atom++)
        {
            var gap = ca[atom] - co[atom];
            if (!double.IsNaN(gap))
            {
                rungs++;
                squaredDistance += Numbers.Square(gap / standardDeviation[atom]);
                odds *= links.MismatchDensity(atom, gap) * ChanceRange(atom, areGlycines);
            }
        }

        var score = rungs == 0 ? 0 : Math.Exp(-Math.Sqrt(squaredDistance));
        return new LadderMatch(rungs, score, Math.Log(odds));
    }

    private static double ChanceRange(int atom, bool areGlycines) =>
        areGlycines && atom == LinkAtom.CA
            ? AutoAssignTuning.Links.GlycineChanceRange
            : AutoAssignTuning.Links.ChanceRange[atom];

    /// <summary>1 where there are too few different shifts to tell.</summary>
    private static double StandardDeviationOf(IReadOnlyList<(LinkShifts CA, LinkShifts CO)> ladders, int atom)
    {
        var shifts = ladders.SelectMany(both => new[] { both.CA[atom], both.CO[atom] });
        var deviation = shifts.Where(shift => !double.IsNaN(shift)).StandardDeviation();
        return deviation > 0 ? deviation : 1;
    }

    /// <summary>Each CA-ladder that has a match, with the CO-ladder that matches it best.</summary>
    private List<(LinkShifts CA, LinkShifts CO)> BestMatches(IReadOnlyList<(LinkShifts CA, LinkShifts CO)> ladders)
    {
        var matches = new List<(LinkShifts CA, LinkShifts CO)>();
        for (var first = 0; first < ladders.Count; first++)
        {
            if (BestFollower(ladders, first) is { } second)
            {
                matches.Add((ladders[first].CA, ladders[second].CO));
            }
        }

        return matches;
    }

    private int? BestFollower(IReadOnlyList<(LinkShifts CA, LinkShifts CO)> ladders, int first)
    {
        var ca = ladders[first].CA;
        int? best = null;
        var highest = double.NegativeInfinity;
        for (var second = 0; second < ladders.Count; second++)
        {
            var co = ladders[second].CO;
            if (second == first || !Agree(ca, co))
            {
                continue;
            }

            var match = Match(ca, co);
            if (match.Rungs >= LadderMatch.LeastRungs && match.Quality > highest)
            {
                best = second;
                highest = match.Quality;
            }
        }

        return best;
    }
}
