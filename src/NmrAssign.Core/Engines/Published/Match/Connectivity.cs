using NmrAssign.Statistics;

namespace NmrAssign.Engines.Published.Match;

/// <summary>
/// The sequential connectivities of Volk et al. (2008), Equation 7: every atom that two states share lies within its window.
/// The paper does not say what a connectivity is worth when individuals are ranked; here it is the log odds of the mismatch.
/// Deviation: a pair inside the windows that matches worse than chance, by the measured scatter, does not connect.
/// </summary>
internal sealed class Connectivity
{
    private const double LeastConnection = 0.5;
    private const double Contradiction = -6;

    /// <summary>The scatter of true links before it is measured, and the least that it is taken to be, in windows.</summary>
    private const double UsualScatter = 0.3;
    private const double LeastScatter = 0.06;

    /// <summary>The range in ppm over which H, N, CA, CB, C and HA of unrelated but similar residues spread.</summary>
    private static readonly double[] ChanceRanges = [2, 14, 8, 8, 6, 1.4];

    private readonly IReadOnlyList<GenericSpinSystem> systems;
    private readonly double[] tolerances;
    private readonly double[] scatters;
    private readonly float[][] scores;

    public Connectivity(
        IReadOnlyList<GenericSpinSystem> systems,
        double[] tolerances,
        RunContext run,
        double[]? scatters = null
    )
    {
        (this.systems, this.tolerances) = (systems, tolerances);
        this.scatters = scatters ?? Array.ConvertAll(tolerances, window => UsualScatter * window);
        scores = run.InParallel(systems.Count, left =>
            Collections.Make(systems.Count, right =>
                left == right || systems[left].System.IsSideChain || systems[right].System.IsSideChain
                    ? 0
                    : (float)Score(systems[left].States, systems[right].States)
            )
        );
        Successors = Collections.Make(systems.Count, left =>
            Enumerable.Range(0, systems.Count).Where(right => Connect(left, right)).ToArray()
        );
        Predecessors = Collections.Make(systems.Count, right =>
            Enumerable.Range(0, systems.Count).Where(left => Connect(left, right)).ToArray()
        );
    }

    public int[][] Successors { get; }

    public int[][] Predecessors { get; }

    /// <summary>Positive for a connectivity, negative for a contradiction, and 0 when they share no atom or either is −1.</summary>
    public float this[int left, int right] => (left | right) < 0 ? 0 : scores[left][right];

    public bool Connect(int left, int right) => this[left, right] > 0;

    public bool IsIsolated(int system) => Successors[system].Length + Predecessors[system].Length == 0;

    /// <summary>What one state of a system would score between two neighbours.</summary>
    public double Between(int left, SpinState state, int right) =>
        (left < 0 ? 0 : Score(systems[left].States, [state])) + (right < 0 ? 0 : Score([state], systems[right].States));

    /// <summary>The same windows, with each atom's scatter measured on the neighbours of an individual.</summary>
    public Connectivity Refit(int[] individual, RunContext run)
    {
        var pairs = individual
            .Zip(individual.Skip(1), (left, right) => (left, right))
            .Where(pair => Connect(pair.left, pair.right))
            .ToList();
        return new(systems, tolerances, run, Collections.Make(GenericSpinSystem.AtomCount, atom =>
            {
                var gaps = pairs
                    .Select(pair =>
                        systems[pair.left].States[0].Shifts[GenericSpinSystem.AtomCount + atom]
                        - systems[pair.right].States[0].Shifts[atom]
                    )
                    .Where(gap => Math.Abs(gap) <= tolerances[atom])
                    .SelectMany(gap => new[] { (gap, 0.5), (-gap, 0.5) });
                return Math.Max(
                    LeastScatter * tolerances[atom],
                    Numbers.FitStudent([.. gaps], (0, scatters[atom]), guessWeight: 2).Scale
                );
            }));
    }

    private double Score(SpinState[] left, SpinState[] right)
    {
        var best = Contradiction;
        foreach (var first in left)
        {
            foreach (var second in right)
            {
                var (matched, prior) = (Matched(first, second), (first.LogPrior + second.LogPrior) / 2);
                best = Math.Max(
                    best,
                    matched > 0 ? Math.Max(LeastConnection, matched + prior)
                        : matched == 0 ? prior
                        : matched
                );
            }
        }

        return best;
    }

    /// <summary>The worth of the shared atoms, as log odds against chance; a contradiction when one lies outside its window.</summary>
    private double Matched(SpinState left, SpinState right)
    {
        double worth = 0;
        for (var slot = GenericSpinSystem.AtomCount; slot < GenericSpinSystem.Slots; slot++)
        {
            var atom = slot % GenericSpinSystem.AtomCount;
            var gap = Math.Abs(left.Shifts[slot] - right.Shifts[slot - GenericSpinSystem.AtomCount]);
            if (gap > tolerances[atom] + 1e-9)
            {
                return Contradiction;
            }

            worth += double.IsNaN(gap) ? 0 : Math.Log(ChanceRanges[atom] * Numbers.Student(gap, scatters[atom]));
        }

        return worth;
    }
}
