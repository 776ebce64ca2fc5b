using MathNet.Numerics.Statistics;
using NmrAssign.Proteins;
using NmrAssign.SpinSystems.Strips;
using NmrAssign.Statistics;

namespace NmrAssign.Engines.Published.AutoAssign;

/// <summary>How one GS's CA-ladder matches another's CO-ladder.</summary>
/// <param name="Score">The paper's M.</param>
/// <param name="Quality">The log odds against chance, which decide whether a rival is as good. Unlike M, they grow with the rungs.</param>
internal readonly record struct LadderMatch(int Rungs, double Score, double Quality);

/// <summary>
/// The match score of equation 2.
/// Deviations: C' is a rung, as in the paper's text though not in its equation; two Gly ladders match in lacking a CB.
/// </summary>
internal sealed class LadderMatching
{
    /// <summary>The share of true matches that overlap has pulled anywhere within the tolerance.</summary>
    private const double Distorted = 0.08;

    /// <summary>In tolerances. Curated lists hold many identical positions, which say nothing of the rest.</summary>
    private const double LeastPickingError = 0.14;

    /// <summary>How far two residues of one type lie apart by chance, as the width of a flat distribution in ppm.</summary>
    private static readonly LinkShifts Chance = new(CA: 6, CB: 5, C: 6, HA: 1.3);

    /// <summary>The same for the CA of two Gly.</summary>
    private const double GlycineChance = 3;

    private readonly LinkShifts spread;
    private readonly LinkShifts tolerance;
    private readonly LinkShifts pickingError;
    private readonly CarbonOffset offset;

    /// <param name="ladders">Of all GSs. Their standard deviations normalise the distance, and their best matches show the picking error.</param>
    public LadderMatching(
        IReadOnlyList<(LinkShifts CA, LinkShifts CO)> ladders,
        LinkShifts tolerance,
        CarbonOffset offset
    )
    {
        (this.tolerance, this.offset) = (tolerance, offset);
        spread = LinkShifts.Of(atom =>
            ladders
                .SelectMany(both => new[] { both.CA[atom], both.CO[atom] })
                .Where(shift => !double.IsNaN(shift))
                .StandardDeviation()
                is var deviation
                    and > 0
                ? deviation
                : 1
        );
        pickingError = LinkShifts.Of(atom => tolerance[atom] / 5);
        var pairs = ladders
            .SelectMany(
                (first, k) =>
                    ladders
                        .Where((second, other) => other != k && Agree(first.CA, second.CO))
                        .Select(second => (first.CA, second.CO, Match: Match(first.CA, second.CO)))
                        .Where(pair => pair.Match.Rungs > 1)
                        .OrderByDescending(pair => pair.Match.Quality)
                        .Take(1)
            )
            .ToList();
        pickingError = LinkShifts.Of(atom =>
            Math.Max(
                tolerance[atom] * LeastPickingError,
                Numbers
                    .FitStudent(
                        [
                            .. pairs
                                .Select(pair => (Gap: pair.CA[atom] - pair.CO[atom], 1.0))
                                .Where(item => !double.IsNaN(item.Gap)),
                        ],
                        (0, tolerance[atom] / 5),
                        5
                    )
                    .Scale
            )
        );
    }

    /// <summary>Whether no rung differs by more than its tolerance.</summary>
    public bool Agree(in LinkShifts ca, in LinkShifts co) =>
        !(
            Math.Abs(ca.CA - co.CA) > tolerance.CA
            || Math.Abs(ca.CB - co.CB) > tolerance.CB
            || Math.Abs(ca.C - co.C) > tolerance.C
            || Math.Abs(ca.HA - co.HA) > tolerance.HA
        );

    public LadderMatch Match(in LinkShifts ca, in LinkShifts co)
    {
        var glycine = Channel.IsGlycine(ca, offset) && Channel.IsGlycine(co, offset);
        var (rungs, distance, odds) = (glycine ? 1 : 0, 0.0, 1.0);
        for (var atom = 0; atom < LinkAtom.Count; atom++)
        {
            if (ca[atom] - co[atom] is var gap && !double.IsNaN(gap))
            {
                rungs++;
                distance += Numbers.Square(gap / spread[atom]);
                odds *=
                    (glycine && atom == LinkAtom.CA ? GlycineChance : Chance[atom])
                    * (
                        ((1 - Distorted) * Numbers.Student(gap, pickingError[atom]))
                        + (Distorted / (2 * tolerance[atom]))
                    );
            }
        }

        return new LadderMatch(rungs, rungs == 0 ? 0 : Math.Exp(-Math.Sqrt(distance)), Math.Log(odds));
    }
}
