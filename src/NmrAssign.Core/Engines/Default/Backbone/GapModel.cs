using NmrAssign.Statistics;

namespace NmrAssign.Engines.Default.Backbone;

/// <summary>The prior on "nothing seen". Unseen residues come in runs: exchanging loops, tails and tags.</summary>
/// <param name="Opening">The chance that a residue is unseen after a seen one.</param>
/// <param name="Extension">The same after an unseen one.</param>
internal sealed record GapModel(double Opening, double Extension)
{
    private const double UsualOpening = 0.04;
    private const double UsualExtension = 0.45;
    private const double GuessWeight = 20;
    private const string HistidineTag = "HHHH";

    /// <summary>The factor on two unseen neighbours, which undoes the cost of opening a second gap.</summary>
    public double RunBonus => Extension / (1 - Opening) * UsualOdds;

    private double UsualOdds => Numbers.Square(1 - Opening) / (Opening * (1 - Extension));

    public static GapModel Guess(double expectedRoots, int amides)
    {
        var unseen = Numbers.Clamp(1 - (expectedRoots / Math.Max(1, amides)), 0, 0.95);
        var extension = Math.Max(UsualExtension, unseen);
        return new GapModel(Math.Max(UsualOpening, unseen * (1 - extension) / (1 - unseen)), extension);
    }

    public static GapModel Fit(Posterior posterior, ProteinSequence sequence)
    {
        var pairs = Enumerable
            .Range(1, sequence.Length - 1)
            .Where(position => sequence.HasAmide(position - 1) && sequence.HasAmide(position))
            .SelectMany(position =>
                posterior.Samples.Select(sample => (Before: sample[position - 1] < 0, Now: sample[position] < 0))
            )
            .ToLookup(pair => pair.Before, pair => pair.Now);
        double Rate(bool afterGap, double usual, double weight) =>
            (pairs[afterGap].Count(unseen => unseen) + (usual * weight)) / (pairs[afterGap].Count() + weight);

        var guessWeight = GuessWeight * posterior.Samples.Count;
        return new GapModel(Rate(false, UsualOpening, guessWeight), Rate(true, UsualExtension, guessWeight / 4));
    }

    /// <summary>The prior odds of a root at a position, against a lone gap there.</summary>
    public double Odds(ProteinSequence sequence, int position)
    {
        if (!sequence.HasAmide(position))
        {
            return position == 0 ? 0.1 : 1;
        }

        // Amides next to the N terminus and in His tags exchange fast, and are often lost.
        var inTag = Enumerable
            .Range(position - HistidineTag.Length + 1, HistidineTag.Length)
            .Any(start =>
                start >= 0 && string.CompareOrdinal(sequence.Letters, start, HistidineTag, 0, HistidineTag.Length) == 0
            );
        return UsualOdds
            * (
                position == 1 ? 0.03
                : inTag ? 0.2
                : 1
            );
    }
}
