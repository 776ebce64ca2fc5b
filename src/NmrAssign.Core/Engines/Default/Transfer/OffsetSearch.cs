using NmrAssign.Proteins;
using NmrAssign.Statistics;
using static NmrAssign.Engines.Default.Transfer.TransferTuning;

namespace NmrAssign.Engines.Default.Transfer;

/// <summary>Finds the offset at which expected amides lie on a spectrum's, and whether that is chance.</summary>
internal sealed class OffsetSearch
{
    /// <summary>Per ppm squared. Keeps a lone amide from being matched with a far one.</summary>
    private const double LeastChanceDensity = 0.05;

    /// <summary>For each expected amide, the moves to the peaks within reach.</summary>
    private readonly Move[][] moves;

    public OffsetSearch(IEnumerable<Amide> expected, Amide[] seen)
    {
        const double SquaredReach = 4 * Search.Reach * Search.Reach;
        moves =
        [
            .. expected.Select(from =>
                seen.Select(peak => Move.Between(from, peak))
                    .Where(move => move.SquaredLength() < SquaredReach)
                    .ToArray()
            ),
        ];
        var coarse = Grid(default, Search.Reach, Search.CoarseStep).OrderByDescending(Votes).First();
        var trials = Grid(coarse, Search.CoarseStep, Search.FineStep)
            .SelectMany(_ => Search.Scales, (offset, scale) => (offset, scale, Evidence: EvidenceAt(offset, scale)));
        (Offset, Scale, Evidence) = trials.OrderByDescending(trial => trial.Evidence).First();
    }

    public Move Offset { get; }

    /// <summary>Of the amides that have moved least.</summary>
    public double Scale { get; }

    /// <summary>The log likelihood ratio of amides lying on the peaks, against lying only near them.</summary>
    private double Evidence { get; }

    public bool IsBeyondChance => Evidence >= Search.ClearEvidence;

    private static IEnumerable<Move> Grid(Move centre, double reach, double step)
    {
        var half = (int)(reach / step);
        var steps = Enumerable.Range(-half, (2 * half) + 1).ToList();
        return steps.SelectMany(_ => steps, (h, n) => centre + (step * new Move(h, n * Changes.UsualAspect)));
    }

    /// <summary>Each amide votes once, by its nearest peak, so that crowded regions do not decide.</summary>
    private double Votes(Move offset)
    {
        double votes = 0;
        foreach (var own in moves)
        {
            var nearest = double.PositiveInfinity;
            foreach (var move in own)
            {
                nearest = Math.Min(nearest, (move - offset).SquaredLength());
            }

            votes += 1 / (1 + (nearest / Numbers.Square(Search.CoarseStep)));
        }

        return votes;
    }

    private double EvidenceAt(Move offset, double scale)
    {
        double evidence = 0;
        foreach (var own in moves)
        {
            double sharp = 0;
            var blurred = LeastChanceDensity;
            foreach (var move in own)
            {
                sharp += (move - offset).Density(scale * scale);
                blurred += (move - offset).Density(
                    Numbers.Square(Math.Max(Search.ChanceFactor * scale, Search.CoarseStep))
                );
            }

            evidence += Math.Log(Search.MovedShare + ((1 - Search.MovedShare) * sharp / blurred));
        }

        return evidence;
    }
}
