using NmrAssign.Proteins;
using NmrAssign.SpinSystems.Strips;
using NmrAssign.Statistics;

namespace NmrAssign.Engines.Published.Mba;

/// <summary>What one residue adds to the log posterior, given the spin systems at it and at the next.</summary>
/// <param name="Distance">The squared Mahalanobis distance of its shifts, over <paramref name="Dimensions"/> atoms.</param>
/// <param name="Explained">How many observed shifts it takes out of the noise.</param>
/// <param name="HasStrayCB">Whether a Gly was given a CB, which then stays noise.</param>
internal readonly record struct ResidueTerm(
    double Align,
    double Match,
    double Distance,
    int Dimensions,
    int Explained,
    bool HasStrayCB
);

/// <summary>
/// The log posterior of a mapping: equation 1 and the BIC prior of Vitek, Bailey-Kellogg, Craig, Kuliniewicz and Vitek,
/// "Reconsidering complete search algorithms for protein backbone NMR assignment" (2005).
/// Deviations: the prior is a penalty, though printed with a plus; an aliased N and the two HA of a Gly are not scored;
/// where the peaks do not tell a spin system's own shifts from the sequential ones, a mapping may take either reading.
/// </summary>
internal sealed class ScoringFunction
{
    /// <summary>The scale of each atom's experimental variance, in ppm squared. The paper misprints the last as CA.</summary>
    public static readonly LinkShifts VarianceScale = new(CA: 0.004, CB: 0.005, C: 0.0016, HA: 0.00005);

    private const double LeastReadingOdds = 0.02;
    private const int MostAlternatives = 5;
    private const double LeastBackboneProbability = 0.3;

    private static readonly double LogRootTwoPi = Math.Log(2 * Math.PI) / 2;

    private readonly (Amide Amide, LinkShifts Own, LinkShifts Previous)[] observed;
    private readonly int[] ownCounts;
    private readonly int[] previousCounts;

    /// <param name="withAlternatives">Whether to add, after the spin systems, their other readings.</param>
    public ScoringFunction(
        ProteinSequence sequence,
        IReadOnlyList<SpinSystem> systems,
        Sample sample,
        bool withAlternatives = true
    )
    {
        Sequence = sequence;
        var others = systems
            .SelectMany(
                (system, index) => Alternatives(system).Where(_ => withAlternatives).Select(other => (other, index))
            )
            .ToList();
        Systems = [.. systems, .. others.Select(item => item.other)];
        Origin = [.. Enumerable.Range(0, systems.Count), .. others.Select(item => item.index), Systems.Count];
        LinkShifts Scored(LinkShifts shifts) =>
            Channel.IsGlycine(shifts, sample.Offset) ? shifts with { HA = double.NaN } : shifts;
        observed =
        [
            .. Systems.Select(system =>
                (
                    system.Amide.SweepN > 0 ? system.Amide with { N = double.NaN } : system.Amide,
                    Scored(system.Own),
                    Scored(system.Previous)
                )
            ),
            (Amide.Unseen, LinkShifts.None, LinkShifts.None),
        ];
        ownCounts =
        [
            .. observed.Select(item =>
                Count(item.Own) + new[] { item.Amide.H, item.Amide.N }.Count(shift => !double.IsNaN(shift))
            ),
        ];
        previousCounts = [.. observed.Select(item => Count(item.Previous))];
        ShiftCount = Enumerable.Range(0, systems.Count).Sum(ShiftsOf);
        Penalty = Math.Log(Math.Max(1, ShiftCount));

        var known = new Dictionary<(char Type, char Previous, bool BeforeProline), NormalPrior>();
        Priors = Collections.Make(sequence.Length, position =>
            known.GetOrAdd(
                (
                    Type: sequence.Letters[position],
                    Previous: sequence.LetterAt(position - 1),
                    BeforeProline: sequence.LetterAt(position + 1) == AminoAcids.Proline
                ),
                key => new NormalPrior(ResidueMoments.Of(key.Type, sample, key.Previous, key.BeforeProline))
            )
        );
    }

    public ProteinSequence Sequence { get; }

    /// <summary>What a mapping may put at a position.</summary>
    public IReadOnlyList<SpinSystem> Systems { get; }

    /// <summary>For each of those and the wild card, the index of the spin system that it is a reading of. Bound 3 goes by these.</summary>
    public int[] Origin { get; }

    public IReadOnlyList<NormalPrior> Priors { get; }

    /// <summary>The wild card: the index that stands for a missing spin system.</summary>
    public int Missing => observed.Length - 1;

    public int ShiftCount { get; }

    /// <summary>The cost of each shift that a mapping leaves as noise.</summary>
    public double Penalty { get; }

    /// <summary>The log posterior of the mapping that explains nothing.</summary>
    public double Baseline => -Penalty * ShiftCount;

    /// <summary>The penalty would fill any gap with a side chain, a bare amide or a cluster that grouping takes for noise.</summary>
    public static bool IsCandidate(SpinSystem system) =>
        !system.IsSideChain
        && !(system.BackboneProbability < LeastBackboneProbability)
        && (system.Own.Mask | system.Previous.Mask) != 0;

    public LinkShifts Own(int system) => observed[system].Own;

    public LinkShifts Previous(int system) => observed[system].Previous;

    public int ShiftsOf(int system) => ownCounts[system] + previousCounts[system];

    public ResidueTerm Term(int position, int system, int next)
    {
        var (amide, own, _) = observed[system];
        var seenByNext = observed[next].Previous;
        var explained = ownCounts[system] + previousCounts[next];
        var stray =
            Sequence.Letters[position] == AminoAcids.Glycine && (own.Has(LinkAtom.CB) || seenByNext.Has(LinkAtom.CB));
        if (stray)
        {
            explained -= (own.Has(LinkAtom.CB) ? 1 : 0) + (seenByNext.Has(LinkAtom.CB) ? 1 : 0);
            (own, seenByNext) = (own with { CB = double.NaN }, seenByNext with { CB = double.NaN });
        }

        var cauchy = 1.0;
        for (var atom = 0; atom < LinkAtom.Count; atom++)
        {
            var gap = own[atom] - seenByNext[atom];
            cauchy *= double.IsNaN(gap) ? 1 : Math.PI * (1 + (gap * gap / (2 * VarianceScale[atom])));
        }

        var (distance, dimensions) = Priors[position].Align(amide, Average(own, seenByNext));
        return new ResidueTerm(
            -(distance / 2) - (dimensions * LogRootTwoPi),
            -Math.Log(cauchy),
            distance,
            dimensions,
            explained,
            stray
        );
    }

    /// <summary>What a residue adds to <see cref="Baseline"/>.</summary>
    public double Gain(in ResidueTerm term) => term.Align + term.Match + (Penalty * term.Explained);

    public static LinkShifts Average(in LinkShifts own, in LinkShifts seenByNext) =>
        new(
            Mean(own.CA, seenByNext.CA),
            Mean(own.CB, seenByNext.CB),
            Mean(own.C, seenByNext.C),
            Mean(own.HA, seenByNext.HA)
        );

    /// <summary>Only readings with as many shifts, or the penalty would decide between them; and no near twins, which only multiply the mappings.</summary>
    private static IEnumerable<SpinSystem> Alternatives(SpinSystem system)
    {
        static bool Alike(LinkShifts first, LinkShifts second) =>
            first.Mask == second.Mask
            && !Enumerable
                .Range(0, LinkAtom.Count)
                .Any(atom => Math.Abs(first[atom] - second[atom]) > 0.75 * AtomScales.Resolution(atom));

        var likely = system
            .Readings.Where(reading =>
                reading.Probability >= LeastReadingOdds * system.Readings[0].Probability
                && Count(reading.Own) + Count(reading.Previous) == Count(system.Own) + Count(system.Previous)
            )
            .ToList();
        return likely
            .Where(
                (reading, k) =>
                    k > 0
                    && !likely
                        .Take(k)
                        .Any(better => Alike(better.Own, reading.Own) && Alike(better.Previous, reading.Previous))
            )
            .Take(MostAlternatives)
            .Select(system.ReadAs);
    }

    private static double Mean(double first, double second) =>
        double.IsNaN(first) ? second
        : double.IsNaN(second) ? first
        : (first + second) / 2;

    private static int Count(LinkShifts shifts) => Enumerable.Range(0, LinkAtom.Count).Count(shifts.Has);
}
