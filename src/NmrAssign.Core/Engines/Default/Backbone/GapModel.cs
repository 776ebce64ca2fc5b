using NmrAssign.Statistics;
using static NmrAssign.Engines.Default.Backbone.BackboneTuning;

namespace NmrAssign.Engines.Default.Backbone;

/// <summary>
/// The prior on gaps, where nothing is seen of a residue. They come in runs (exchanging loops, tails and tags), so they
/// are opened and extended as in sequence alignment with affine gap costs.
/// </summary>
/// <param name="Opening">The chance that a residue is unseen after a seen one.</param>
/// <param name="Extension">The same after an unseen one.</param>
internal sealed record GapModel(double Opening, double Extension)
{
    private const string HistidineTag = "HHHH";

    /// <summary>The factor on two unseen neighbours, which undoes the cost of opening a second gap.</summary>
    public double RunBonus => Extension / (1 - Opening) * UsualOdds;

    /// <summary>The odds of a residue being seen, between two that are.</summary>
    private double UsualOdds => Numbers.Square(1 - Opening) / (Opening * (1 - Extension));

    /// <summary>Rates that leave as many amides unseen as there are too few roots, and at least the usual.</summary>
    public static GapModel Guess(double expectedRoots, int amides)
    {
        var unseen = Numbers.Clamp(1 - (expectedRoots / Math.Max(1, amides)), 0, GapPrior.MostUnseenShare);
        var extension = Math.Max(GapPrior.UsualExtension, unseen);
        var opening = Math.Max(GapPrior.UsualOpening, unseen * (1 - extension) / (1 - unseen));
        return new GapModel(opening, extension);
    }

    /// <summary>The rates among the samples, drawn towards the usual ones.</summary>
    public static GapModel Fit(Posterior posterior, ProteinSequence sequence)
    {
        var afterSeen = new List<int>();
        var afterGap = new List<int>();
        for (var position = 1; position < sequence.Length; position++)
        {
            if (!sequence.HasAmide(position - 1) || !sequence.HasAmide(position))
            {
                continue;
            }

            foreach (var states in posterior.Samples)
            {
                var followers = states[position - 1] == State.Gap ? afterGap : afterSeen;
                followers.Add(states[position]);
            }
        }

        var samples = posterior.Samples.Count;
        var opening = GapRate(afterSeen, GapPrior.UsualOpening, GapPrior.OpeningPseudocount * samples);
        var extension = GapRate(afterGap, GapPrior.UsualExtension, GapPrior.ExtensionPseudocount * samples);
        return new GapModel(opening, extension);
    }

    /// <summary>The prior odds of a root at a position, against a lone gap there.</summary>
    public double Odds(ProteinSequence sequence, int position)
    {
        if (!sequence.HasAmide(position))
        {
            return position == 0 ? GapPrior.FirstResidueOdds : 1;
        }

        if (position == 1)
        {
            return UsualOdds * GapPrior.SecondResidueFactor;
        }

        return IsInHistidineTag(sequence, position) ? UsualOdds * GapPrior.HistidineTagFactor : UsualOdds;
    }

    private static double GapRate(List<int> states, double usualRate, double pseudocount) =>
        (states.Count(state => state == State.Gap) + (usualRate * pseudocount)) / (states.Count + pseudocount);

    private static bool IsInHistidineTag(ProteinSequence sequence, int position)
    {
        for (var start = Math.Max(0, position - HistidineTag.Length + 1); start <= position; start++)
        {
            if (string.CompareOrdinal(sequence.Letters, start, HistidineTag, 0, HistidineTag.Length) == 0)
            {
                return true;
            }
        }

        return false;
    }
}
