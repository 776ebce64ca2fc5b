using NmrAssign.Engines.Published.Mba.Extensions;
using NmrAssign.Proteins;
using NmrAssign.SpinSystems.Strips;
using NmrAssign.Statistics;

namespace NmrAssign.Engines.Published.Mba;

/// <summary>
/// The log posterior of a mapping: equation 1 and the BIC prior of Vitek, Bailey-Kellogg, Craig, Kuliniewicz and Vitek,
/// "Reconsidering complete search algorithms for protein backbone NMR assignment" (2005).
/// Deviations: the prior is a penalty, though printed with a plus; an aliased N and the two HA of a Gly are not scored;
/// where the peaks do not tell a spin system's own shifts from the sequential ones, a mapping may take either reading.
/// </summary>
internal sealed class ScoringFunction
{
    /// <summary>S², the scale of each experimental variance, in ppm². The paper misprints the last as CA.</summary>
    public static readonly LinkShifts VarianceScale = new(CA: 0.004, CB: 0.005, C: 0.0016, HA: 0.00005);

    private static readonly double LogRootTwoPi = Math.Log(2 * Math.PI) / 2;

    /// <summary>For each of <see cref="Systems"/> and the wild card, the shifts that are scored.</summary>
    private readonly Observation[] observed;

    /// <param name="withAlternatives">Whether to add, after the spin systems, their other readings.</param>
    /// <param name="asPublished">Takes one reading of each, and a prior that depends on the type alone.</param>
    public ScoringFunction(
        ProteinSequence sequence,
        IReadOnlyList<SpinSystem> systems,
        Sample sample,
        bool withAlternatives = true,
        bool asPublished = false
    )
    {
        List<SpinSystem> readings = [.. systems];
        List<int> origins = [.. Enumerable.Range(0, systems.Count)];
        if (withAlternatives && !asPublished)
        {
            for (var system = 0; system < systems.Count; system++)
            {
                foreach (var alternative in Readings.AlternativesOf(systems[system]))
                {
                    readings.Add(alternative);
                    origins.Add(system);
                }
            }
        }

        Sequence = sequence;
        Systems = readings;
        WildCard = readings.Count;
        Origin = [.. origins, WildCard];
        var nothing = new Observation(Amide.Unseen, LinkShifts.None, LinkShifts.None);
        observed = [.. readings.Select(reading => Observe(reading, sample.Offset)), nothing];
        ShiftCount = Enumerable.Range(0, systems.Count).Sum(ShiftCountOf);
        Penalty = Math.Log(Math.Max(1, ShiftCount));
        Priors = NormalPrior.ForEachResidue(sequence, sample, withNeighbours: !asPublished);
    }

    public ProteinSequence Sequence { get; }

    /// <summary>What a mapping may put at a position: the spin systems, and then their other readings.</summary>
    public IReadOnlyList<SpinSystem> Systems { get; }

    /// <summary>The index after those of <see cref="Systems"/>, which stands for a missing spin system.</summary>
    public int WildCard { get; }

    /// <summary>
    /// For each of <see cref="Systems"/>, the index of the spin system that it is a reading of; for the wild card, its
    /// own. Bound 3 goes by these.
    /// </summary>
    public int[] Origin { get; }

    /// <summary>For each position.</summary>
    public IReadOnlyList<NormalPrior> Priors { get; }

    /// <summary>N, the number of observed shifts.</summary>
    public int ShiftCount { get; }

    /// <summary>The cost of each shift that a mapping leaves as noise: log N.</summary>
    public double Penalty { get; }

    /// <summary>The log posterior of the mapping that explains nothing.</summary>
    public double Baseline => -Penalty * ShiftCount;

    /// <summary>A residue's shifts as the mean of its two readings, or the one reading that there is.</summary>
    public static LinkShifts Average(in LinkShifts own, in LinkShifts seenByNext) =>
        new(
            Mean(own.CA, seenByNext.CA),
            Mean(own.CB, seenByNext.CB),
            Mean(own.C, seenByNext.C),
            Mean(own.HA, seenByNext.HA)
        );

    /// <summary>The paper's within-residue shifts.</summary>
    public LinkShifts Own(int system) => observed[system].Own;

    /// <summary>The paper's sequential shifts.</summary>
    public LinkShifts Previous(int system) => observed[system].Previous;

    public int ShiftCountOf(int system) => observed[system].OwnCount + observed[system].PreviousCount;

    /// <summary>Equation 1 for one residue, with <paramref name="next"/> at the position after it.</summary>
    public ResidueTerm Term(int position, int system, int next)
    {
        var own = observed[system].Own;
        var seenByNext = observed[next].Previous;
        var explained = observed[system].OwnCount + observed[next].PreviousCount;
        var strayCount = Sequence.Letters[position] == AminoAcids.Glycine ? CountCB(own) + CountCB(seenByNext) : 0;
        if (strayCount > 0)
        {
            own = own with { CB = double.NaN };
            seenByNext = seenByNext with { CB = double.NaN };
        }

        var (distance, dimensions) = Priors[position].Align(observed[system].Amide, Average(own, seenByNext));
        return new ResidueTerm(
            Align: -(distance / 2) - (dimensions * LogRootTwoPi),
            Match: LogCauchy(own, seenByNext),
            distance,
            dimensions,
            Explained: explained - strayCount,
            HasStrayCB: strayCount > 0
        );
    }

    /// <summary>What a residue adds to <see cref="Baseline"/>.</summary>
    public double Gain(in ResidueTerm term) => term.Align + term.Match + (Penalty * term.Explained);

    private static Observation Observe(SpinSystem system, CarbonOffset offset)
    {
        LinkShifts WithoutGlycineHA(LinkShifts shifts) =>
            Channel.IsGlycine(shifts, offset) ? shifts with { HA = double.NaN } : shifts;

        var isAliased = system.Amide.SweepN > 0;
        var amide = isAliased ? system.Amide with { N = double.NaN } : system.Amide;
        return new Observation(amide, WithoutGlycineHA(system.Own), WithoutGlycineHA(system.Previous));
    }

    /// <summary>The standard Cauchy density of each match difference over √2 S, for the atoms read twice.</summary>
    private static double LogCauchy(in LinkShifts own, in LinkShifts seenByNext)
    {
        var inverseDensity = 1.0;
        for (var atom = 0; atom < LinkAtom.Count; atom++)
        {
            var difference = own[atom] - seenByNext[atom];
            if (!double.IsNaN(difference))
            {
                inverseDensity *= Math.PI * (1 + (difference * difference / (2 * VarianceScale[atom])));
            }
        }

        return -Math.Log(inverseDensity);
    }

    private static double Mean(double first, double second)
    {
        if (double.IsNaN(first))
        {
            return second;
        }

        return double.IsNaN(second) ? first : (first + second) / 2;
    }

    private static int CountCB(in LinkShifts shifts) => shifts.Has(LinkAtom.CB) ? 1 : 0;

    private sealed record Observation(Amide Amide, LinkShifts Own, LinkShifts Previous)
    {
        /// <summary>The amide's H and N count among the residue's own shifts.</summary>
        public int OwnCount { get; } = Readings.CountShifts(Own) + CountSeen(Amide.H) + CountSeen(Amide.N);

        public int PreviousCount { get; } = Readings.CountShifts(Previous);

        private static int CountSeen(double shift) => double.IsNaN(shift) ? 0 : 1;
    }
}
