namespace NmrAssign.Steps.Mapping;

/// <summary>
/// The probabilities of the fragments' places, given that no two can share a residue. It is a mean-field iteration:
/// each fragment in turn takes its places in proportion to their fit and to how free the others leave them.
/// </summary>
internal sealed class FragmentCompetition
{
    private const int Sweeps = 20;

    /// <summary>The prior odds that a spin system, and so a fragment per member, belongs to the sequence.</summary>
    private const double BelongingOdds = 8;

    // Floors that keep the logs finite.
    private const double LeastPriorOdds = 1e-9;
    private const double LeastFreeShare = 1e-6;

    private readonly ProteinSequence sequence;

    /// <summary>For each residue, the expected number of fragments that cover it.</summary>
    private readonly double[] occupancy;

    private FragmentCompetition(ProteinSequence sequence)
    {
        this.sequence = sequence;
        occupancy = new double[sequence.Length];
    }

    /// <param name="fits">For each fragment and each start, the log ratio of its fit there.</param>
    /// <returns>For each fragment and each start, its probability.</returns>
    public static double[][] Resolve(
        IReadOnlyList<Fragment> fragments,
        double[][] fits,
        ProteinSequence sequence,
        RunContext run
    )
    {
        var competition = new FragmentCompetition(sequence);
        var probabilities = fits.Select(places => new double[places.Length]).ToArray();
        var bestFirst = Enumerable
            .Range(0, fragments.Count)
            .Where(f => fits[f].Length > 0)
            .OrderByDescending(f => fits[f].Max())
            .ToList();
        for (var sweep = 0; sweep < Sweeps; sweep++)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            foreach (var f in bestFirst)
            {
                competition.Occupy(fragments[f], probabilities[f], sign: -1);
                probabilities[f] = competition.Place(fragments[f], fits[f]);
                competition.Occupy(fragments[f], probabilities[f], sign: 1);
            }
        }

        return probabilities;
    }

    /// <summary>A softmax over the places and one more choice, lying nowhere, whose log odds are 0.</summary>
    private static double[] Normalise(double[] logOdds)
    {
        var highest = Math.Max(0, logOdds.Max());
        var total = Math.Exp(-highest) + logOdds.Sum(value => Math.Exp(value - highest));
        return [.. logOdds.Select(value => Math.Exp(value - highest) / total)];
    }

    private void Occupy(Fragment fragment, double[] probabilities, int sign)
    {
        for (var start = 0; start < probabilities.Length; start++)
        {
            for (var member = 0; member < fragment.Length; member++)
            {
                occupancy[start + member] += sign * probabilities[start];
            }
        }
    }

    private double[] Place(Fragment fragment, double[] fits)
    {
        var freeResidues = Math.Max(1, sequence.AmideCount - occupancy.Sum());
        var backboneProbability = fragment.SpinSystems.Max(system => system.BackboneProbability ?? 1);
        var priorOdds = BelongingOdds * fragment.Length * backboneProbability / freeResidues;
        var logPrior = Math.Log(LeastPriorOdds + priorOdds);
        var logOdds = Collections.Make(fits.Length, start =>
            fits[start] + logPrior + Math.Log(FreeShare(start, fragment.Length))
        );
        return Normalise(logOdds);
    }

    /// <summary>A stretch is as free as its most contested residue; a product would count a rival many times.</summary>
    private double FreeShare(int start, int length)
    {
        var mostOccupied = Enumerable.Range(start, length).Max(position => occupancy[position]);
        return Math.Max(LeastFreeShare, 1 - mostOccupied);
    }
}
