using MathNet.Numerics;
using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign.Engines.Published.Match;

/// <summary>
/// The sequence-specific score of Volk et al. (2008), Equations 14 to 16: a χ² test of shifts against deposited ones. F is
/// the upper tail. Deviations: the means allow for the neighbouring residues, deuteration and referencing; one shift adds
/// at most <see cref="LargestSquare"/>; and an atom that two spin systems show counts half in each.
/// </summary>
internal sealed class SequenceScore
{
    private const double LargestSquare = 25;

    /// <summary>The standard deviation of the fitted Student-t, in units of its scale.</summary>
    private const double Sigma = 1.225;

    /// <summary>What each degree of freedom earns in the total score, against which Z / 2 is set.</summary>
    private const double Allowance = 1;

    private readonly (double Mean, double Sigma)[][] expected;
    private readonly double[] weights;

    public SequenceScore(ProteinSequence sequence, IReadOnlyList<GenericSpinSystem> systems, Sample sample)
    {
        expected = Collections.Make(sequence.Length + 2, k =>
            Collections.Make(GenericSpinSystem.AtomCount, atom => Expect(sequence, k - 1, atom, sample))
        );
        var common = Collections.Make(GenericSpinSystem.Slots, slot =>
            4 * systems.Count(system => !double.IsNaN(system.States[0].Shifts[slot])) > systems.Count
        );
        weights = Collections.Make(GenericSpinSystem.Slots, slot =>
            1.0
            / Math.Max(
                1,
                common.Where((shown, other) => shown && (other - slot) % GenericSpinSystem.AtomCount == 0).Count()
            )
        );
    }

    /// <summary>F: the chance of a Z at least this large at the right position.</summary>
    public static double F(double z, double freedom) =>
        freedom > 0 && z > 0 ? SpecialFunctions.GammaUpperRegularized(freedom / 2, z / 2) : 1;

    /// <summary>The largest Z with an F of at least Φ(−<paramref name="deviate"/>), by Wilson and Hilferty's cube root.</summary>
    public static double LargestZ(double freedom, double deviate)
    {
        var variance = 2 / (9 * Math.Max(0.5, freedom));
        var root = 1 - variance + (deviate * Math.Sqrt(variance));
        return freedom * root * root * root;
    }

    public static double Deviate(double threshold) =>
        MathNet.Numerics.Distributions.Normal.InvCDF(0, 1, 1 - Numbers.Clamp(threshold, 1e-9, 1 - 1e-9));

    /// <summary>k of Equation 14.</summary>
    public double Freedom(GenericSpinSystem system) =>
        system.States.Max(state =>
            Enumerable
                .Range(0, GenericSpinSystem.Slots)
                .Sum(slot => double.IsNaN(state.Shifts[slot]) ? 0 : weights[slot])
        );

    /// <summary>A placed system adds this, less Z / 2, to the total score.</summary>
    public double Worth(GenericSpinSystem system) =>
        (Allowance * Freedom(system)) + Math.Log(Math.Max(0.01, system.System.BackboneProbability ?? 1));

    /// <summary>Z of one state. An atom that only other states show adds its expectation, and an unlikely state its log odds.</summary>
    public double Z(GenericSpinSystem system, SpinState state, int position, double freedom)
    {
        var z = freedom - (2 * state.LogPrior);
        for (var slot = 0; slot < GenericSpinSystem.Slots; slot++)
        {
            if (!double.IsNaN(state.Shifts[slot]))
            {
                var atom = slot % GenericSpinSystem.AtomCount;
                var (mean, sigma) = expected[position + 1 + GenericSpinSystem.OffsetOf(slot)][atom];
                var gap = Numbers.Wrap(
                    state.Shifts[slot] - mean,
                    atom == 1 ? system.System.NitrogenSweepWidth ?? 0 : 0
                );
                var square =
                    double.IsNaN(mean) ? LargestSquare
                    : double.IsNaN(sigma) ? 1
                    : Math.Min(LargestSquare, Numbers.Square(gap / sigma));
                z += weights[slot] * (square - 1);
            }
        }

        return z;
    }

    /// <summary>The mean is NaN for an atom that the residue lacks, and σ is NaN where the type is unknown.</summary>
    private static (double Mean, double Sigma) Expect(ProteinSequence sequence, int position, int atom, Sample sample)
    {
        var (type, name) = (sequence.LetterAt(position), GenericSpinSystem.Atoms[atom]);
        if (!AminoAcids.IsStandard(type))
        {
            return (0, double.NaN);
        }

        var known = ShiftStatistics.Atoms[type].Where(other => new RelativeAtom(name, 0).Covers(other.Atom)).ToList();
        if (known.Count == 0 || (type == AminoAcids.Proline && name is ("H" or "N")))
        {
            return (double.NaN, double.NaN);
        }

        var after = ShiftStatistics.After(sequence.LetterAt(position - 1));
        var isotope = sample.Deuterated ? ShiftStatistics.IsotopeShift(type) : default;
        double[] change =
        [
            after.H,
            after.N,
            isotope.CA + sample.Offset.Aliphatic,
            isotope.CB + sample.Offset.Aliphatic,
            sample.Offset.Carbonyl,
            0,
        ];
        var beforeProline = sequence.LetterAt(position + 1) == AminoAcids.Proline ? ProlineEffect(type, atom) : 0;
        return (
            known.Average(other => other.Centre) + change[atom] + beforeProline,
            Sigma * known.Average(other => other.Scale)
        );
    }

    /// <summary>A following Pro both moves a residue's shifts and makes helix rare.</summary>
    private static double ProlineEffect(char type, int atom)
    {
        var classes = ShiftStatistics
            .Classes[type]
            .Select(form =>
                (form.Share, Centre: form.Centre[atom], Pro: ShiftStatistics.BeforeProline(type, form.Structure))
            )
            .ToList();
        return (
                classes.Sum(form => form.Share * form.Pro.Factor * (form.Centre + form.Pro.Change[atom]))
                / classes.Sum(form => form.Share * form.Pro.Factor)
            ) - (classes.Sum(form => form.Share * form.Centre) / classes.Sum(form => form.Share));
    }
}
