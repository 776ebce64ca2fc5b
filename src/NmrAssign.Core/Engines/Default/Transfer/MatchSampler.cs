using MathNet.Numerics.Distributions;
using NmrAssign.Proteins;
using static NmrAssign.Engines.Default.Transfer.TransferTuning;

namespace NmrAssign.Engines.Default.Transfer;

/// <summary>
/// One Markov chain over which peak each site takes, how far each tends to move, and the drift of all. Several sites
/// may take one peak.
/// </summary>
internal sealed class MatchSampler
{
    private const int NoChoice = -1;

    private readonly Matching problem;
    private readonly Random random;
    private readonly ChangeField changes;

    /// <summary>For each site, an index into its candidates.</summary>
    private readonly int[] choices;

    /// <summary>For each amide, how many sites take it.</summary>
    private readonly int[] takers;

    private readonly double[] weights = new double[Sampling.CandidatesPerSite];
    private Amide[] expected;
    private int vanished;

    public MatchSampler(Matching problem, double firstScale, Random random)
    {
        this.problem = problem;
        this.random = random;
        changes = new ChangeField(problem.Sites, firstScale, random);
        choices = Collections.Make(problem.Sites.Count, _ => NoChoice);
        takers = new int[problem.Seen.Amides.Length];
        Drift = problem.FirstDrift;
        expected = Expected(Drift);
    }

    public Drift Drift { get; private set; }

    /// <summary>The squared scale of a typical site's move.</summary>
    public double TypicalVariance => changes.Typical;

    /// <summary>The odds of a site having no peak, by how many have none.</summary>
    public double VanishingOdds =>
        (vanished + (Presence.GuessWeight * Presence.UsualVanishedShare))
        / (choices.Length - vanished + Presence.GuessWeight);

    public int AmideOf(int site) =>
        choices[site] == NoChoice ? Matching.Vanished : problem.Candidates[site][choices[site]];

    /// <param name="sums">If given, gains each candidate's conditional probability (Rao-Blackwellisation).</param>
    public void Sweep(double[][]? sums = null)
    {
        for (var site = 0; site < choices.Length; site++)
        {
            Rechoose(site, sums?[site]);
            TrySwap(site);
        }

        vanished = choices.Count(choice => choice == NoChoice);
        changes.Update((site, variance) => choices[site] == NoChoice ? 1 : Density(site, AmideOf(site), variance));
        UpdateDrift();
    }

    private Amide[] Expected(Drift drift) => Array.ConvertAll(problem.Tracks, track => drift.Expected(track));

    private double Density(int site, int amide, double variance) =>
        problem.Tracks[site].Density(Move.Between(expected[site], problem.Seen.Amides[amide]), variance, Drift.Aspect);

    private double Fit(int site, int choice)
    {
        if (choice != NoChoice)
        {
            return problem.Factors[site][choice] * Density(site, problem.Candidates[site][choice], changes[site]);
        }

        if (problem.IsPinned(site))
        {
            return 0;
        }

        return problem.Tracks[site].Missed > 0 ? Tracking.StaysVanished : VanishingOdds;
    }

    private void Choose(int site, int choice)
    {
        if (choices[site] != NoChoice)
        {
            takers[AmideOf(site)]--;
        }

        choices[site] = choice;
        if (choice != NoChoice)
        {
            takers[AmideOf(site)]++;
        }
    }

    /// <summary>A Gibbs step.</summary>
    private void Rechoose(int site, double[]? sums)
    {
        Choose(site, NoChoice);
        var candidates = problem.Candidates[site];
        var total = Fit(site, NoChoice);
        for (var k = 0; k < candidates.Length; k++)
        {
            weights[k] = Fit(site, k) * problem.Seen.Claim(candidates[k], takers[candidates[k]] > 0, vanished);
            total += weights[k];
        }

        var target = random.NextDouble() * total;
        for (var k = 0; k < candidates.Length; k++)
        {
            if (sums is not null)
            {
                sums[k] += weights[k] / total;
            }

            if (target >= 0 && target < weights[k])
            {
                Choose(site, k);
            }

            target -= weights[k];
        }
    }

    /// <summary>Two sites exchange their peaks at once, which single steps could do only through an overlap.</summary>
    private void TrySwap(int site)
    {
        // The partner is drawn whatever the state, which keeps the proposal symmetric.
        var rivals = problem.Rivals[site];
        if (rivals.Length == 0)
        {
            return;
        }

        var other = rivals[random.Next(rivals.Length)];
        var ownChoice = Array.IndexOf(problem.Candidates[site], AmideOf(other));
        var otherChoice = Array.IndexOf(problem.Candidates[other], AmideOf(site));
        var isPossible =
            (ownChoice == NoChoice) == (choices[other] == NoChoice)
            && (otherChoice == NoChoice) == (choices[site] == NoChoice);
        var before = Fit(site, choices[site]) * Fit(other, choices[other]);
        if (isPossible && random.NextDouble() * before < Fit(site, ownChoice) * Fit(other, otherChoice))
        {
            Choose(site, ownChoice);
            Choose(other, otherChoice);
        }
    }

    /// <summary>A Metropolis step for each part of the drift.</summary>
    private void UpdateDrift()
    {
        double Step(double size) => Normal.Sample(random, 0, size);
        var offsetStep = Sampling.OffsetStep * Math.Sqrt(changes.Typical);
        Func<Drift, Drift>[] proposals =
        [
            drift => drift with { Offset = drift.Offset + new Move(Step(offsetStep), Step(offsetStep * drift.Aspect)) },
            drift =>
                drift with
                {
                    Slope = drift.Slope + new Move(Step(Sampling.SlopeStep), Step(Sampling.SlopeStep / 2)),
                },
            drift => drift with { Gain = Math.Abs(drift.Gain + Step(Sampling.GainStep)) },
            drift => drift with { Aspect = drift.Aspect * Math.Exp(Step(Sampling.AspectStep)) },
        ];
        var current = LogPosterior();
        foreach (var propose in proposals)
        {
            var earlier = Drift;
            Adopt(propose(earlier));
            var proposed = LogPosterior();
            if (Math.Log(random.NextDouble()) < proposed - current)
            {
                current = proposed;
            }
            else
            {
                Adopt(earlier);
            }
        }
    }

    private void Adopt(Drift drift)
    {
        Drift = drift;
        expected = Expected(drift);
    }

    private double LogPosterior()
    {
        var sum = Drift.LogPrior;
        for (var site = 0; site < choices.Length; site++)
        {
            sum += choices[site] == NoChoice ? 0 : Math.Log(Density(site, AmideOf(site), changes[site]));
        }

        return sum;
    }
}
