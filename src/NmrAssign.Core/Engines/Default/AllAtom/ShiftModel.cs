using NmrAssign.ExpectedPeaks;
using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign.Engines.Default.AllAtom;

/// <summary>A heavy atom with its protons, which are searched for together. Only atoms that some list shows are members.</summary>
internal sealed record Unit(Atom Heavy, int[] Atoms, int[] Peaks);

/// <summary>The terms of the all-atom score, in natural log ratios against atoms being unseen and peaks being unexplained.</summary>
internal sealed class ShiftModel
{
    /// <summary>How much likelier an atom is to have a visible shift than to be unseen, with the resolution taken out.</summary>
    private const double PresenceBonus = 6;

    /// <summary>The log of the share of methylenes and methyl pairs whose partners coincide.</summary>
    private const double Degenerate = -1.3;

    /// <summary>Peaks go missing together, when an atom is broad or near the water, so a miss counts for less than its probability says.</summary>
    private const double MissWeight = 0.8;
    private const double StrongestCorrelation = 0.75;
    private const double HighestProbability = 0.9;

    private readonly (double Slope, double Middle)[] heightTerms;
    private readonly double[] strengths;
    private readonly double[] centres;
    private readonly double[] inverseScales;
    private readonly double[] peaksOfPrior;
    private readonly (int Other, double Correlation)[][] couplings;

    /// <param name="unexplained">For each list, the share of its peaks that no expected peak accounts for.</param>
    public ShiftModel(
        MatchingProblem problem,
        double[] unexplained,
        double[] fixedShifts,
        HeightEvidence? heights = null
    )
    {
        (Problem, Fixed) = (problem, fixedShifts);
        heightTerms = [.. problem.Expected.Select(peak => heights?.Of(peak) ?? default)];
        strengths = heights?.Strengths ?? new double[problem.ObservedCount];
        var atoms = problem.Molecule.Atoms;
        Resolution =
        [
            .. atoms.Select(atom =>
                problem
                    .PeaksOf[atom.Index]
                    .Select(index => problem.Expected[index])
                    .Select(peak => peak.List.Scatter[Array.IndexOf(peak.Atoms, atom.Index)])
                    .DefaultIfEmpty(1)
                    .Average()
            ),
        ];
        centres = [.. problem.Priors.Select(prior => prior?.Centre ?? 0)];
        inverseScales = [.. problem.Priors.Select(prior => 1 / (prior?.Scale ?? 1))];
        peaksOfPrior = Collections.Make(atoms.Count, atom =>
            PresenceBonus + Math.Log(Numbers.Student(0, 1 / inverseScales[atom]) * 2.5 * Resolution[atom])
        );
        Partners =
        [
            .. atoms.Select(atom =>
                atom.Element == 'H' && atom.Carrier.Element == 'C' ? problem.Molecule.PartnerOf(atom)?.Index ?? -1 : -1
            ),
        ];
        Twins =
        [
            .. Partners.Select(
                (partner, atom) =>
                    partner >= 0
                    && (
                        atoms[partner].Carrier == atoms[atom].Carrier
                        || problem.PeaksOf[atoms[atom].Carrier.Index].Length == 0
                    )
                        ? partner
                        : -1
            ),
        ];
        couplings = Couplings(problem);

        Seen = [.. problem.Expected.Select(peak => Math.Log(Math.Min(HighestProbability, peak.Probability)))];
        Missed =
        [
            .. problem.Expected.Select(peak =>
                MissWeight * Math.Log(1 - Math.Min(HighestProbability, peak.Probability))
            ),
        ];
        Gains = [.. problem.Lists.SelectMany((list, k) => Surprise(list, unexplained[k]))];
        Units =
        [
            .. atoms
                .Where(atom => atom.Element != 'H')
                .Select(heavy =>
                    (
                        Heavy: heavy,
                        Atoms: heavy
                            .Protons.Prepend(heavy)
                            .Select(atom => atom.Index)
                            .Where(atom => problem.PeaksOf[atom].Length > 0)
                            .ToArray()
                    )
                )
                .Where(unit => unit.Atoms.Length > 0)
                .Select(unit => new Unit(
                    unit.Heavy,
                    unit.Atoms,
                    [.. unit.Atoms.SelectMany(atom => problem.PeaksOf[atom]).Distinct()]
                )),
        ];
        UnitOf = new int[atoms.Count];
        for (var unit = 0; unit < Units.Length; unit++)
        {
            Array.ForEach(Units[unit].Atoms, atom => UnitOf[atom] = unit);
        }
    }

    public MatchingProblem Problem { get; }

    /// <summary>NaN for the atoms that are free.</summary>
    public double[] Fixed { get; }

    public Unit[] Units { get; }

    public int[] UnitOf { get; }

    /// <summary>For each proton, the one that it may coincide with, or -1.</summary>
    public int[] Partners { get; }

    /// <summary>The same, where the two then give the very same peaks.</summary>
    public int[] Twins { get; }

    /// <summary>For each atom, the usual scatter of the peaks that show it.</summary>
    public double[] Resolution { get; }

    /// <summary>For each expected peak, the term when it is found, and when it is not.</summary>
    public double[] Seen { get; }

    public double[] Missed { get; }

    /// <summary>For each observed peak, the term for explaining it. It counts once, however many expected peaks lie on it.</summary>
    public double[] Gains { get; }

    public bool IsFree(int atom) => double.IsNaN(Fixed[atom]);

    public bool Coincide(int atom, double shift, double partnerShift) =>
        Math.Abs(shift - partnerShift) < 2 * Resolution[atom];

    /// <summary>The term for an observed peak's height. One that is already explained is no reward, but may still be too weak.</summary>
    public double HeightFit(int peak, int observed, bool isShared) =>
        heightTerms[peak].Slope * (strengths[observed] - heightTerms[peak].Middle) is var term && isShared && term > 0
            ? 0
            : term;

    public double Deviation(int atom, double shift) => (shift - centres[atom]) * inverseScales[atom];

    /// <summary>What giving an atom this shift adds to the prior, given the other atoms' shifts.</summary>
    public double Prior(int atom, double shift, double[] shifts)
    {
        var deviation = Deviation(atom, shift);
        var term = Alone(atom, deviation);
        foreach (var (other, correlation) in couplings[atom])
        {
            if (double.IsNaN(shifts[other]))
            {
                continue;
            }

            var theirs = Deviation(other, shifts[other]);
            term +=
                other == Partners[atom] && Coincide(atom, shift, shifts[other])
                    ? PresenceBonus + Degenerate - ((Alone(atom, deviation) + Alone(other, theirs)) / 2)
                    : Copula(deviation, theirs, correlation);
        }

        return term;
    }

    /// <summary>A Gaussian copula on deviations that are limited, so that an outlier is not punished twice.</summary>
    private static double Copula(double first, double second, double correlation)
    {
        const double Limit = 2;
        const double ScalesPerDeviation = 0.85;
        var (x, y) = (
            Numbers.Clamp(ScalesPerDeviation * first, -Limit, Limit),
            Numbers.Clamp(ScalesPerDeviation * second, -Limit, Limit)
        );
        var share = correlation * correlation;
        return Math.Max(
            -3,
            (share / 2)
                + (share * share / 4)
                - (((share * ((x * x) + (y * y))) - (2 * correlation * x * y)) / (2 * (1 - share)))
        );
    }

    /// <summary>The strongest correlations of each residue that form no loop (a Chow-Liu tree), and every pair of partners.</summary>
    private static (int, double)[][] Couplings(MatchingProblem problem)
    {
        var molecule = problem.Molecule;
        var edges = Collections.Make(molecule.Atoms.Count, _ => new List<(int, double)>());
        var trees = Collections.Make(molecule.Atoms.Count, atom => atom);
        int Tree(int atom) => trees[atom] == atom ? atom : Tree(trees[atom]);
        for (var position = 0; position < molecule.Sequence.Length; position++)
        {
            var shown = molecule.Residue(position).Where(atom => problem.PeaksOf[atom.Index].Length > 0).ToList();
            var pairs = shown
                .Where(atom => atom.Element == 'H' && molecule.PartnerOf(atom)?.Index > atom.Index)
                .Select(atom =>
                    (
                        First: (Atom?)atom,
                        Second: molecule.PartnerOf(atom),
                        Correlation: atom.Carrier.Element == 'C' ? 0.5 : 0
                    )
                )
                .Concat(
                    ShiftStatistics
                        .Pairs(molecule.Sequence.Letters[position])
                        .OrderByDescending(pair => Math.Abs(pair.Correlation))
                        .Select(pair =>
                            (
                                (Atom?)shown.Find(atom => atom.Template.Includes(pair.First)),
                                (Atom?)shown.Find(atom => atom.Template.Includes(pair.Second)),
                                pair.Correlation
                            )
                        )
                );
            foreach (var (first, second, correlation) in pairs)
            {
                // The order of two methyl carbons is arbitrary here, but not in the deposits.
                if (
                    first is not null
                    && second is not null
                    && Tree(first.Index) != Tree(second.Index)
                    && (first.Element == 'H' || molecule.PartnerOf(first) != second)
                )
                {
                    trees[Tree(first.Index)] = Tree(second.Index);
                    edges[first.Index]
                        .Add((second.Index, Numbers.Clamp(correlation, -StrongestCorrelation, StrongestCorrelation)));
                    edges[second.Index]
                        .Add((first.Index, Numbers.Clamp(correlation, -StrongestCorrelation, StrongestCorrelation)));
                }
            }
        }

        return [.. edges.Select(list => list.ToArray())];
    }

    /// <summary>
    /// A wrong assignment is made of real resonances too. So a peak's worth is measured against the chance that its strip has
    /// an unexplained peak at such a shift, which is high in crowded regions and on ridges of artefacts.
    /// </summary>
    private static double[] Surprise(ObservedList list, double unexplained)
    {
        const double LoneChance = 0.04;
        var (found, distances) = (new int[list.PeakOf.Length], new double[list.PeakOf.Length]);
        var isPlane = list.Dimensions == 2 && list.Source.Experiment.Axes[0][0] != list.Source.Experiment.Axes[1][0];
        var strip = list.Dimensions == 2 ? 1 : 3;
        var gains = new double[list.Peaks.Length];
        for (var point = 0; point < list.PeakOf.Length; point++)
        {
            var position = Collections.Make(list.Dimensions, axis => list.At(point, axis));
            double Near(int axes) =>
                distances
                    .Take(list.Find(axes, position, found, distances))
                    .Sum(distance => Math.Exp(-distance / (axes == 3 ? 4 : 2)));
            var chance = isPlane
                ? LoneChance
                : Near(strip) * (Near(((1 << list.Dimensions) - 1) & ~strip) + 1) / list.Peaks.Length;
            gains[list.PeakOf[point] - list.FirstPeak] = Numbers.Clamp(-Math.Log(unexplained * chance), 0.3, 7);
        }

        return gains;
    }

    /// <summary>A Student-t with five degrees of freedom.</summary>
    private double Alone(int atom, double deviation) =>
        peaksOfPrior[atom] - (3 * Math.Log(1 + (0.2 * deviation * deviation)));
}
