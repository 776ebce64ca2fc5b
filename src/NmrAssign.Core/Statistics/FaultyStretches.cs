namespace NmrAssign.Statistics;

/// <summary>
/// A hidden Markov model of a claim that holds for some stretches of the sequence and is faulty in others.
/// </summary>
internal sealed class FaultyStretches
{
    private readonly double[] ratios;
    private readonly double usualShare;
    private readonly double switchRate;
    private readonly double[] oddsFromBefore;
    private readonly double[] oddsFromAfter;

    /// <param name="ratios">For each position, the likelihood ratio of a fault to none.</param>
    /// <param name="usualShare">The prior probability of a fault.</param>
    /// <param name="switchRate">The chance at each residue that the state is drawn anew.</param>
    public FaultyStretches(double[] ratios, double usualShare, double switchRate)
    {
        this.ratios = ratios;
        this.usualShare = usualShare;
        this.switchRate = switchRate;
        (oddsFromBefore, LogLikelihood) = Filter(ratios);
        oddsFromAfter = [.. Enumerable.Reverse(Filter([.. Enumerable.Reverse(ratios)]).Odds)];
    }

    /// <summary>Against no fault anywhere.</summary>
    public double LogLikelihood { get; }

    /// <summary>The first and last position of each run that passes a test.</summary>
    public static IEnumerable<(int First, int Last)> Runs(int length, Func<int, bool> test)
    {
        bool Passes(int position) => position >= 0 && position < length && test(position);
        var passing = Enumerable.Range(0, length).Where(Passes).ToList();
        var firsts = passing.Where(position => !Passes(position - 1));
        var lasts = passing.Where(position => !Passes(position + 1));
        return firsts.Zip(lasts, (first, last) => (first, last));
    }

    /// <summary>The odds of a fault at a position.</summary>
    public double Odds(int position) => OddsFromOthers(position) * ratios[position];

    /// <summary>The same without the position's own evidence.</summary>
    public double OddsFromOthers(int position) =>
        oddsFromBefore[position] * oddsFromAfter[position] * (1 - usualShare) / usualShare;

    /// <summary>Forward filtering: the odds at each position from those before it, and the likelihood.</summary>
    private (double[] Odds, double LogLikelihood) Filter(double[] inOrder)
    {
        var odds = new double[inOrder.Length];
        var faulty = usualShare;
        double logLikelihood = 0;
        for (var position = 0; position < inOrder.Length; position++)
        {
            odds[position] = faulty / (1 - faulty);
            var likelihood = 1 - faulty + (faulty * inOrder[position]);
            logLikelihood += Math.Log(likelihood);
            faulty *= inOrder[position] / likelihood;
            faulty += switchRate * (usualShare - faulty);
        }

        return (odds, logLikelihood);
    }
}
