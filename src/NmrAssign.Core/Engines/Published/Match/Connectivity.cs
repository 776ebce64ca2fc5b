using NmrAssign.Proteins;
using NmrAssign.Steps.Linking;

namespace NmrAssign.Engines.Published.Match;

/// <summary>
/// The sequential connectivities of Volk et al. (2008), Equation 7: every atom that two states share lies within its
/// window. As published each scores 1. Otherwise it scores its log odds by the shared <see cref="LinkModel"/>, and a
/// pair inside the windows that matches worse than chance does not connect.
/// </summary>
internal sealed class Connectivity
{
    /// <summary>In ppm. Keeps a gap of exactly one window inside it.</summary>
    private const double RoundingError = 1e-9;

    private readonly IReadOnlyList<GenericSpinSystem> systems;
    private readonly double[] windows;

    /// <summary>Null as published.</summary>
    private readonly LinkModel? model;
    private readonly float[][] scores;

    private Connectivity(IReadOnlyList<GenericSpinSystem> systems, double[] windows, LinkModel? model, RunContext run)
    {
        this.systems = systems;
        this.windows = windows;
        this.model = model;
        scores = run.InParallel(systems.Count, left => Collections.Make(systems.Count, right => Score(left, right)));

        var all = Enumerable.Range(0, systems.Count);
        Successors = Collections.Make(systems.Count, left => all.Where(right => Connect(left, right)).ToArray());
        Predecessors = Collections.Make(systems.Count, right => all.Where(left => Connect(left, right)).ToArray());
    }

    /// <summary>For each system, those that may follow it.</summary>
    public int[][] Successors { get; }

    /// <summary>For each system, those that may precede it.</summary>
    public int[][] Predecessors { get; }

    /// <summary>
    /// Positive for a connectivity, negative for a contradiction, and 0 when the systems share no atom or either is −1.
    /// </summary>
    public float this[int left, int right] => left < 0 || right < 0 ? 0 : scores[left][right];

    /// <summary>With the usual scatter.</summary>
    /// <param name="windows">In ppm, for each of <see cref="GenericSpinSystem.Atoms"/>.</param>
    public static Connectivity Find(
        IReadOnlyList<GenericSpinSystem> systems,
        double[] windows,
        RunContext run,
        bool asPublished = false
    )
    {
        double LeastScale(int atom) => MatchTuning.Links.LeastScatter * windows[GenericSpinSystem.FirstLinkAtom + atom];

        var model = asPublished ? null : LinkModel.Usual.NoSharperThan(LeastScale);
        return new Connectivity(systems, windows, model, run);
    }

    public bool Connect(int left, int right) => this[left, right] > 0;

    public bool IsIsolated(int system) => Successors[system].Length == 0 && Predecessors[system].Length == 0;

    /// <summary>What one state of a system would score between two neighbours, either of which may be −1.</summary>
    public double Between(int left, SpinState state, int right)
    {
        var withLeft = left < 0 ? 0 : BestScore(systems[left].States, [state]);
        var withRight = right < 0 ? 0 : BestScore([state], systems[right].States);
        return withLeft + withRight;
    }

    /// <summary>
    /// The same windows, with each atom's scatter measured on the connected neighbours of an individual.
    /// </summary>
    public Connectivity Refit(int[] systemAt, RunContext run)
    {
        var neighbours = new List<(LinkShifts Own, LinkShifts SeenByNext, double Weight)>();
        for (var position = 1; position < systemAt.Length; position++)
        {
            var left = systemAt[position - 1];
            var right = systemAt[position];
            if (Connect(left, right))
            {
                neighbours.Add((systems[left].Given.Own, systems[right].Given.Previous, 1));
            }
        }

        return new Connectivity(systems, windows, model?.Refit(neighbours), run);
    }

    private float Score(int left, int right)
    {
        if (left == right || systems[left].Given.IsSideChain || systems[right].Given.IsSideChain)
        {
            return 0;
        }

        return (float)BestScore(systems[left].States, systems[right].States);
    }

    private double BestScore(SpinState[] leftStates, SpinState[] rightStates)
    {
        var best = MatchTuning.Links.Contradiction;
        foreach (var left in leftStates)
        {
            foreach (var right in rightStates)
            {
                best = Math.Max(best, Score(left, right));
            }
        }

        return best;
    }

    private double Score(SpinState left, SpinState right)
    {
        var logOdds = SharedAtomLogOdds(left, right);
        if (model is null)
        {
            return Math.Sign(logOdds);
        }

        // Each state has two neighbours, so a link carries half of its prior.
        var logPrior = (left.LogPrior + right.LogPrior) / 2;
        if (logOdds > 0)
        {
            return Math.Max(MatchTuning.Links.LeastScore, logOdds + logPrior);
        }

        return logOdds == 0 ? logPrior : logOdds;
    }

    /// <summary>0 when no atom is shared, and a contradiction when one lies outside its window.</summary>
    private double SharedAtomLogOdds(SpinState left, SpinState right)
    {
        double logOdds = 0;

        // Residues i and i + 1 of the left system are residues i − 1 and i of the right one.
        for (var slot = GenericSpinSystem.AtomCount; slot < GenericSpinSystem.SlotCount; slot++)
        {
            var atom = GenericSpinSystem.AtomOf(slot);
            var gap = Math.Abs(left.Shifts[slot] - right.Shifts[slot - GenericSpinSystem.AtomCount]);
            if (double.IsNaN(gap))
            {
                continue;
            }

            if (gap > windows[atom] + RoundingError)
            {
                return MatchTuning.Links.Contradiction;
            }

            logOdds += model is null
                ? 1
                : Math.Log(MismatchDensity(model, atom, gap) * MatchTuning.Links.ChanceRanges[atom]);
        }

        return logOdds;
    }

    private static double MismatchDensity(LinkModel model, int atom, double gap) =>
        atom < GenericSpinSystem.FirstLinkAtom
            ? LinkModel.AmideMismatchDensity(GenericSpinSystem.Atoms[atom][0], gap)
            : model.MismatchDensity(atom - GenericSpinSystem.FirstLinkAtom, gap);
}
