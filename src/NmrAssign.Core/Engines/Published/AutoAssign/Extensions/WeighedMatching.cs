using NmrAssign.Proteins;
using NmrAssign.Statistics;
using NmrAssign.Steps.Linking;

namespace NmrAssign.Engines.Published.AutoAssign.Extensions;

/// <summary>Gives a match its log odds against chance as its quality, by the measured picking error.</summary>
internal sealed class WeighedMatching : LadderMatching
{
    private readonly LinkModel links;

    /// <param name="ladders">Of all GSs. Their best matches show the picking error.</param>
    public WeighedMatching(
        IReadOnlyList<(LinkShifts CA, LinkShifts CO)> ladders,
        LinkShifts tolerance,
        CarbonOffset offset
    )
        : base(ladders, tolerance, offset)
    {
        // The usual model finds the best matches, to which it is then fitted.
        links = LinkModel.Usual.NoSharperThan(atom => AutoAssignTuning.Links.LeastPickingError * tolerance[atom]);
        links = links.Refit([.. BestMatches(ladders).Select(match => (match.CA, match.CO, Weight: 1.0))]);
    }

    protected override double QualityOf(in LinkShifts ca, in LinkShifts co, int rungs, double score)
    {
        var areGlycines = AreGlycines(ca, co);
        double odds = 1;
        for (var atom = 0; atom < LinkAtom.Count; atom++)
        {
            var gap = ca[atom] - co[atom];
            if (!double.IsNaN(gap))
            {
                odds *= links.MismatchDensity(atom, gap) * ChanceRange(atom, areGlycines);
            }
        }

        return Math.Log(odds);
    }

    private static double ChanceRange(int atom, bool areGlycines) =>
        areGlycines && atom == LinkAtom.CA
            ? AutoAssignTuning.Links.GlycineChanceRange
            : AutoAssignTuning.Links.ChanceRange[atom];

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
