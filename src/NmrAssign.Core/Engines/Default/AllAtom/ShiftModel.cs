using NmrAssign.ExpectedPeaks;
using NmrAssign.Proteins;
using NmrAssign.Statistics;
using static NmrAssign.Engines.Default.AllAtom.AllAtomTuning;

namespace NmrAssign.Engines.Default.AllAtom;

/// <summary>
/// The terms of the all-atom score, in natural log ratios against atoms being unseen and peaks being unexplained.
/// </summary>
internal sealed class ShiftModel
{
    // For each expected peak, and for each observed one.
    private readonly HeightTerm[] heightTerms;
    private readonly double[] strengths;

    // For each atom.
    private readonly double[] centres;
    private readonly double[] inverseScales;
    private readonly double[] priorsAtCentre;
    private readonly Coupling[][] couplings;

    /// <param name="unexplained">For each list, the share of its peaks that no expected peak accounts for.</param>
    /// <param name="heights">Without it, heights do not count.</param>
    public ShiftModel(
        MatchingProblem problem,
        double[] unexplained,
        double[] fixedShifts,
        HeightEvidence? heights = null
    )
    {
        var atoms = problem.Molecule.Atoms;
        Problem = problem;
        Fixed = fixedShifts;
        Units = Unit.AllOf(problem);
        UnitOf = IndexUnits(Units, atoms.Count);
        var free = Enumerable.Range(0, Units.Length).Where(unit => Units[unit].Atoms.Any(IsFree));
        var freeAt = free.ToLookup(unit => Units[unit].Heavy.Position);
        FreeUnitsAt = Collections.Make(problem.Molecule.Sequence.Length + 1, position => freeAt[position].ToArray());
        Partners = [.. atoms.Select(PartnerOf)];
        Twins = [.. atoms.Select(TwinOf)];
        Resolution = [.. atoms.Select(ResolutionOf)];

        centres = [.. problem.Priors.Select(prior => prior?.Centre ?? 0)];
        inverseScales = [.. problem.Priors.Select(prior => 1 / (prior?.Scale ?? 1))];
        priorsAtCentre = Collections.Make(atoms.Count, PriorAtCentre);
        couplings = ShiftCouplings.Of(problem);

        var chances = Array.ConvertAll(problem.Expected, peak =>
            Math.Min(PeakTerms.HighestProbability, peak.Probability)
        );
        AtomCounts = [.. problem.Expected.Select(peak => peak.Atoms.Distinct().Count())];
        Seen = [.. chances.Select(chance => Math.Log(chance))];
        Missed = [.. chances.Select(chance => PeakTerms.MissWeight * Math.Log(1 - chance))];
        Gains = [.. problem.Lists.SelectMany((list, index) => PeakGains.Of(list, unexplained[index]))];
        heightTerms = [.. problem.Expected.Select(peak => heights?.Of(peak) ?? default)];
        strengths = heights?.Strengths ?? new double[problem.ObservedCount];
    }

    public MatchingProblem Problem { get; }

    /// <summary>For each atom, the shift that it must keep; NaN if it is free.</summary>
    public double[] Fixed { get; }

    public Unit[] Units { get; }

    /// <summary>For each atom that some list shows, the index of its unit.</summary>
    public int[] UnitOf { get; }

    /// <summary>For each position, and one beyond the last, the units that are not wholly fixed.</summary>
    public int[][] FreeUnitsAt { get; }

    /// <summary>For each proton, the prochiral partner that it may coincide with, or -1.</summary>
    public int[] Partners { get; }

    /// <summary>The same, but only where the two then give the very same peaks.</summary>
    public int[] Twins { get; }

    /// <summary>For each atom, the usual scatter in ppm of the peaks that show it.</summary>
    public double[] Resolution { get; }

    /// <summary>For each expected peak, how many different atoms it has.</summary>
    public int[] AtomCounts { get; }

    /// <summary>For each expected peak, the term when it is found.</summary>
    public double[] Seen { get; }

    /// <summary>For each expected peak, the term when it is not found.</summary>
    public double[] Missed { get; }

    /// <summary>
    /// For each observed peak, the term for explaining it. It counts once, however many expected peaks lie on it.
    /// </summary>
    public double[] Gains { get; }

    /// <summary>The cost of a peak's distance, in units of the scatter: Gaussian nearby, with a heavy tail.</summary>
    public static double Misfit(double squaredDistance) =>
        PeakTerms.HighestMisfit * squaredDistance / ((2 * PeakTerms.HighestMisfit) + squaredDistance);

    public bool IsFree(int atom) => double.IsNaN(Fixed[atom]);

    /// <summary>A fixed atom holds its residue in place.</summary>
    public bool IsMovable(int position) => Problem.Molecule.Residue(position).All(atom => IsFree(atom.Index));

    /// <summary>A residue's part of the shifts of all atoms; NaN for those that are fixed.</summary>
    public double[] FreeShiftsAt(double[] shifts, int position) =>
        [.. Problem.Molecule.Residue(position).Select(atom => IsFree(atom.Index) ? shifts[atom.Index] : double.NaN)];

    public bool Coincide(int atom, double shift, double partnerShift) =>
        Math.Abs(shift - partnerShift) < Priors.CoincidenceReach * Resolution[atom];

    /// <summary>The term for the height of the observed peak that an expected one lies on.</summary>
    /// <param name="isShared">Whether it is already explained. Then it is no reward, but may still be too weak.</param>
    public double HeightFit(int peak, int observed, bool isShared)
    {
        var term = heightTerms[peak].At(strengths[observed]);
        return isShared && term > 0 ? 0 : term;
    }

    /// <summary>How far a shift lies from the centre of the atom's prior, in scales of the prior.</summary>
    public double Deviation(int atom, double shift) => (shift - centres[atom]) * inverseScales[atom];

    /// <summary>What giving an atom this shift adds to the prior, given the other atoms' shifts.</summary>
    public double Prior(int atom, double shift, double[] shifts)
    {
        var deviation = Deviation(atom, shift);
        var term = MarginalPrior(atom, deviation);
        foreach (var (other, correlation) in couplings[atom])
        {
            if (double.IsNaN(shifts[other]))
            {
                continue;
            }

            var otherDeviation = Deviation(other, shifts[other]);
            if (other == Partners[atom] && Coincide(atom, shift, shifts[other]))
            {
                // Degenerate partners have one shift between them, so only one of their two priors counts.
                var meanPrior = (MarginalPrior(atom, deviation) + MarginalPrior(other, otherDeviation)) / 2;
                term += Priors.PresenceBonus + Priors.LogDegenerateShare - meanPrior;
            }
            else
            {
                term += ShiftCouplings.LogCopula(deviation, otherDeviation, correlation);
            }
        }

        return term;
    }

    private static int[] IndexUnits(Unit[] units, int atomCount)
    {
        var unitOf = new int[atomCount];
        for (var unit = 0; unit < units.Length; unit++)
        {
            foreach (var atom in units[unit].Atoms)
            {
                unitOf[atom] = unit;
            }
        }

        return unitOf;
    }

    /// <summary>The prior of a shift by itself: the log of a Student-t.</summary>
    public double MarginalPrior(int atom, double deviation)
    {
        const double Exponent = (Priors.DegreesOfFreedom + 1) / 2;
        const double InverseFreedom = 1 / Priors.DegreesOfFreedom;
        return priorsAtCentre[atom] - (Exponent * Math.Log(1 + (InverseFreedom * deviation * deviation)));
    }

    private double PriorAtCentre(int atom)
    {
        var density = Numbers.Student(0, 1 / inverseScales[atom]);
        return Priors.PresenceBonus + Math.Log(density * Priors.ShiftWidth * Resolution[atom]);
    }

    private int PartnerOf(Atom atom)
    {
        var isProtonOnCarbon = atom.Element == 'H' && atom.Carrier.Element == 'C';
        return isProtonOnCarbon && Problem.Molecule.PartnerOf(atom) is { } partner ? partner.Index : -1;
    }

    /// <summary>Two methyls differ in their carbons, unless no list shows those.</summary>
    private int TwinOf(Atom atom)
    {
        var partner = Partners[atom.Index];
        if (partner < 0)
        {
            return -1;
        }

        var sharesCarrier = Problem.Molecule.Atoms[partner].Carrier == atom.Carrier;
        return sharesCarrier || !Problem.Shows(atom.Carrier.Index) ? partner : -1;
    }

    private double ResolutionOf(Atom atom)
    {
        var peaks = Problem.PeaksOf[atom.Index].Select(peak => Problem.Expected[peak]);
        var scatters = peaks.Select(peak => peak.List.Scatter[Array.IndexOf(peak.Atoms, atom.Index)]);
        return scatters.DefaultIfEmpty(1).Average();
    }
}
