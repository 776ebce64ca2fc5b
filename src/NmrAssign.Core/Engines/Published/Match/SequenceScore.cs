using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using NmrAssign.Statistics;

namespace NmrAssign.Engines.Published.Match;

/// <summary>
/// The sequence-specific score of Volk et al. (2008), Equations 14 to 16: a χ² test of shifts against deposited ones. F
/// is the upper tail. Unless as published, the means allow for the neighbouring residues; one shift adds a limited
/// amount to Z; an atom that two spin systems show counts half in each; and the grouping's probabilities count.
/// </summary>
internal sealed class SequenceScore
{
    /// <summary>Keeps the deviates of the thresholds 0 and 1 finite.</summary>
    private const double LeastTail = 1e-9;

    /// <summary>By position + 1, then atom: the positions just outside the sequence are included.</summary>
    private readonly ExpectedShift[][] expected;

    /// <summary>By atom: one over the number of spin systems that usually show the same nucleus.</summary>
    private readonly double[] weights;

    private readonly bool asPublished;

    public SequenceScore(
        ProteinSequence sequence,
        IReadOnlyList<GenericSpinSystem> systems,
        Sample sample,
        bool asPublished = false
    )
    {
        this.asPublished = asPublished;
        expected = Collections.Make(sequence.Length + 2, index =>
            Collections.Make(GenericSpinSystem.AtomCount, atom =>
                ExpectedShift.Of(sequence, index - 1, atom, sample, withNeighbours: !asPublished)
            )
        );
        weights = Collections.Make(GenericSpinSystem.AtomCount, atom =>
            asPublished ? 1 : 1.0 / Math.Max(1, TimesShown(systems, atom))
        );
    }

    /// <summary>The chance of a Z at least this large at the right position.</summary>
    public static double F(double z, double freedom) =>
        freedom > 0 && z > 0 ? SpecialFunctions.GammaUpperRegularized(freedom / 2, z / 2) : 1;

    /// <summary>A threshold on F as a standard normal deviate, for <see cref="LargestZ"/>.</summary>
    public static double Deviate(double threshold) =>
        Normal.InvCDF(0, 1, 1 - Numbers.Clamp(threshold, LeastTail, 1 - LeastTail));

    /// <summary>The largest Z whose F reaches a threshold, by the Wilson–Hilferty approximation of χ².</summary>
    public static double LargestZ(double freedom, double deviate)
    {
        var variance = 2 / (9 * Math.Max(0.5, freedom));
        var cubeRoot = 1 - variance + (deviate * Math.Sqrt(variance));
        return freedom * cubeRoot * cubeRoot * cubeRoot;
    }

    /// <summary>k of Equation 14, for the state that shows the most.</summary>
    public double DegreesOfFreedom(GenericSpinSystem system) => system.States.Max(DegreesOfFreedom);

    /// <summary>A placed system adds this, less Z / 2, to the total score.</summary>
    public double BaseScore(GenericSpinSystem system)
    {
        var probability = Math.Max(MatchTuning.Scoring.LeastBackboneProbability, system.Given.BackboneProbability ?? 1);
        var logPrior = asPublished ? 0 : Math.Log(probability);
        return (MatchTuning.Scoring.PerDegreeOfFreedom * DegreesOfFreedom(system)) + logPrior;
    }

    /// <summary>
    /// Equation 14 for one state. So that states can be compared, an atom that only other states show adds its
    /// expectation of 1, and an unlikely state pays for its prior.
    /// </summary>
    /// <param name="freedom">The system's degrees of freedom.</param>
    public double Z(GenericSpinSystem system, SpinState state, int position, double freedom)
    {
        var nitrogenSweepWidth = system.Given.NitrogenSweepWidth ?? 0;
        var largestTerm = asPublished ? double.PositiveInfinity : MatchTuning.Scoring.LargestTerm;
        var z = asPublished ? freedom : freedom - (2 * state.LogPrior);
        for (var slot = 0; slot < GenericSpinSystem.SlotCount; slot++)
        {
            if (!state.Shows(slot))
            {
                continue;
            }

            var atom = GenericSpinSystem.AtomOf(slot);
            var residue = position + GenericSpinSystem.OffsetOf(slot);
            var sweepWidth = atom == GenericSpinSystem.Nitrogen ? nitrogenSweepWidth : 0;
            var term = expected[residue + 1][atom].SquaredDeviation(state.Shifts[slot], sweepWidth);
            z += weights[atom] * (Math.Min(largestTerm, term) - 1);
        }

        return z;
    }

    /// <summary>In how many of the residues i − 1, i and i + 1 these data show an atom.</summary>
    private static int TimesShown(IReadOnlyList<GenericSpinSystem> systems, int atom)
    {
        var needed = MatchTuning.Scoring.ObservedShare * systems.Count;
        return Enumerable
            .Range(0, GenericSpinSystem.SlotCount)
            .Where(slot => GenericSpinSystem.AtomOf(slot) == atom)
            .Count(slot => systems.Count(system => system.States[0].Shows(slot)) > needed);
    }

    private double DegreesOfFreedom(SpinState state)
    {
        var shownSlots = Enumerable.Range(0, GenericSpinSystem.SlotCount).Where(state.Shows);
        return shownSlots.Sum(slot => weights[GenericSpinSystem.AtomOf(slot)]);
    }
}
