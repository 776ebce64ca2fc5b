using NmrAssign.Grouping;
using NmrAssign.Knowledge;
using NmrAssign.Linking;
using NmrAssign.Proteins;
using NmrAssign.Statistics;
using NmrAssign.Typing;

namespace NmrAssign.Methods.Bayesian;

/// <summary>A root read one way. <paramref name="Own"/> and <paramref name="Previous"/> number the distinct halves.</summary>
internal sealed record State(int Root, int ReadingIndex, Reading Reading, int Own, int Previous);

/// <summary>The states that may stand at one residue, with their factors. "Nothing seen" has the factor 1.</summary>
internal sealed record Candidates(int[] States, float[] Weights);

/// <summary>The protein as a chain over (root, reading) or "nothing seen" at each residue.</summary>
internal sealed class ChainModel
{
    /// <summary>Shifts that fit a residue this much worse than they fit an arbitrary one rule it out.</summary>
    private const double LeastTypeRatio = 1e-5;
    private const double LeastWeight = 1e-9;
    private const double PinnedWeight = 1e18;

    /// <summary>No root is so surely a residue that it should be forced into a place where it does not fit.</summary>
    private const double HighestRootOdds = 300;

    public ChainModel(IReadOnlyList<Root> roots, SequenceModel residues, LinkModel links, GapModel gaps, PlacementRules? rules, RunContext run)
    {
        (Roots, Residues, Links, Gaps, Rules) = (roots, residues, links, gaps, rules);
        var ownHalves = new Dictionary<(int Root, LinkShifts Shifts), int>();
        var previousHalves = new Dictionary<(int Root, LinkShifts Shifts), int>();
        States = [.. roots.SelectMany((root, r) => root.Readings.Select((reading, k) => new State(
            r, k, reading, ownHalves.GetOrAdd((r, reading.Own), _ => ownHalves.Count),
                previousHalves.GetOrAdd((r, reading.Previous), _ => previousHalves.Count))))];
        OwnHalves = [.. ownHalves.OrderBy(half => half.Value).Select(half => half.Key)];
        PreviousHalves = [.. previousHalves.OrderBy(half => half.Value).Select(half => half.Key)];

        var generic = new GenericResidue(residues.Sample);
        var amides = roots.Select(root => generic.Density(root.Amide)).ToArray();
        var ownFloors = OwnHalves.Select(half => LeastTypeRatio * amides[half.Root] * generic.Density(half.Shifts)).ToArray();
        var previousFloors = PreviousHalves.Select(half => LeastTypeRatio * generic.Density(half.Shifts)).ToArray();
        var caps = roots.Select((root, r) =>
            Math.Min(1, HighestRootOdds / (Length * amides[r] * root.Readings.Sum(reading => reading.GenericWeight(generic))))).ToArray();
        var previousModels = Enumerable.Range(0, Length).Select(residues.Previous).Distinct().ToList();
        var previousDensities = run.InParallel(previousModels.Count, m => Collections.Make(
            PreviousHalves.Length, half => Above(previousModels[m].Density(PreviousHalves[half].Shifts), previousFloors[half])));
        Positions = run.InParallel(Length, position =>
            CandidatesAt(position, ownFloors, previousDensities[previousModels.IndexOf(residues.Previous(position))], caps));
    }

    public IReadOnlyList<Root> Roots { get; }

    public SequenceModel Residues { get; }

    public LinkModel Links { get; }

    public GapModel Gaps { get; }

    public PlacementRules? Rules { get; }

    public State[] States { get; }

    public (int Root, LinkShifts Shifts)[] OwnHalves { get; }

    public (int Root, LinkShifts Shifts)[] PreviousHalves { get; }

    public Candidates[] Positions { get; }

    public int Length => Residues.Sequence.Length;

    /// <summary>The factor on nothing being seen at a position and at the one before it.</summary>
    public double GapRun(int position) => Residues.Sequence.HasAmide(position - 1) && Residues.Sequence.HasAmide(position) ? Gaps.RunBonus : 1;

    private static double Above(double density, double floor) => density < floor ? 0 : density;

    /// <summary>A pinned root outweighs a gap however badly it fits; the data still choose among its readings.</summary>
    private Candidates Pinned(int position, int root)
    {
        int[] states = [.. Enumerable.Range(0, States.Length).Where(state => States[state].Root == root)];
        var fits = states.Select(state => States[state].Reading).Select(reading =>
            reading.WeightAt(Residues.Sequence.LetterAt(position - 1), Residues.Sequence.LetterAt(position))
            * (1e-30 + Residues.Own(position).Density(reading.Own)) * (1e-30 + Residues.Previous(position).Density(reading.Previous))
            * (Rules!.Agrees(position, reading.Own) && Rules.Agrees(position - 1, reading.Previous) ? 1 : LeastWeight)).ToList();
        return new Candidates(states, [.. fits.Select(fit => (float)(PinnedWeight * Math.Max(LeastWeight, fit / fits.Max())))]);
    }

    private Candidates CandidatesAt(int position, double[] ownFloors, double[] previousDensities, double[] caps)
    {
        if (Rules?.SystemAt(position) is { } pinned and >= 0)
        {
            return Pinned(position, pinned);
        }

        var sequence = Residues.Sequence;
        var model = Residues.Own(position);
        var odds = Gaps.Odds(sequence, position);
        var (previousType, type) = (sequence.LetterAt(position - 1), sequence.LetterAt(position));
        var ownDensities = Collections.Make(OwnHalves.Length, _ => double.NaN);
        var (states, weights) = (new List<int>(), new List<float>());
        for (var s = 0; s < States.Length; s++)
        {
            var (root, _, reading, own, previous) = States[s];
            if (previousDensities[previous] == 0 || !Residues.Admits(position, Roots[root].Amide)
                || Rules?.Allows(position, root, reading.Own, reading.Previous) == false)
            {
                continue;
            }

            if (double.IsNaN(ownDensities[own]))
            {
                ownDensities[own] = Above(model.Density(Roots[root].Amide, reading.Own), ownFloors[own]);
            }

            var weight = odds * caps[root] * reading.WeightAt(previousType, type) * ownDensities[own] * previousDensities[previous];
            if (weight > LeastWeight)
            {
                states.Add(s);
                weights.Add((float)weight);
            }
        }

        return new Candidates([.. states], [.. weights]);
    }
}
