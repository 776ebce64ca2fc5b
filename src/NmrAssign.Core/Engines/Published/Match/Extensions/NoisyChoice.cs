namespace NmrAssign.Engines.Published.Match.Extensions;

/// <summary>
/// A random choice that favours high scores, where the paper's is uniform: uniform noise is added to the score of each
/// option, and the highest sum wins. It is a mutable struct so that the inner loops allocate nothing.
/// </summary>
internal struct NoisyChoice(Random random)
{
    private double highest = double.NegativeInfinity;

    /// <summary>Returns whether this option beats all that were offered before it.</summary>
    public bool Offer(double score)
    {
        var canWin = score + MatchTuning.Optimisation.Randomness > highest;
        if (!canWin)
        {
            return false;
        }

        var noisyScore = score + (MatchTuning.Optimisation.Randomness * random.NextDouble());
        if (noisyScore <= highest)
        {
            return false;
        }

        highest = noisyScore;
        return true;
    }
}
