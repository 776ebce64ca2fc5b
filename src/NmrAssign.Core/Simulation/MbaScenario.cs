using MathNet.Numerics.Distributions;
using NmrAssign.Proteins;

namespace NmrAssign.Simulation;

/// <summary>
/// The synthetic spin systems of the MBA2 paper (Vitek et al. 2005, "Synthetic Data").
/// Deviations: its histograms of match differences and its rates of missing shifts are not printed. The differences
/// here follow its fitted Cauchy, and the rates are ours.
/// </summary>
/// <param name="Truth">For each residue, its spin system or null.</param>
internal sealed record MbaScenario(IReadOnlyList<SpinSystem> Systems, IReadOnlyList<SpinSystem?> Truth)
{
    // The means of the Poisson-distributed numbers of missing and of extra spin systems.
    private const double MeanDeleted = 2;
    private const double MeanExtra = 2;

    /// <summary>
    /// The share of the Cauchy's tail beyond the tolerance that is kept. All of it would break a third of the links;
    /// this breaks about 6%, as in the two worst data sets of the paper.
    /// </summary>
    private const double TailShare = 0.15;

    /// <summary>The scale of the variance of one reading, in ppm².</summary>
    private static readonly LinkShifts VarianceScale = new(CA: 0.004, CB: 0.005, C: 0.0016, HA: 0.00005);
    private static readonly LinkShifts MatchTolerance = new(CA: 0.5, CB: 0.5, C: 0.25, HA: 0.05);
    private static readonly LinkShifts MissingRate = new(CA: 0.02, CB: 0.12, C: 0.05, HA: 0.04);

    /// <param name="deposited">Shifts that it lacks are drawn from the statistics.</param>
    public static MbaScenario Draw(
        ProteinSequence sequence,
        IEnumerable<ChemicalShift> deposited,
        MatchNoise noise,
        Random random
    )
    {
        var trueShifts = CompleteShifts(sequence, deposited, random);

        // An extra spin system is that of some residue in a second, independent draw of the protein's shifts.
        var extraShifts = CompleteShifts(sequence, [], random);
        var sources = DrawSources(sequence, random);
        var differences = Collections.Make(sequence.Length, _ =>
            LinkShifts.Of(atom => MatchDifference(atom, noise, random))
        );

        var systems = new List<SpinSystem>();
        var truth = new SpinSystem?[sequence.Length];
        foreach (var (position, isExtra) in sources)
        {
            var reading = Observe(isExtra ? extraShifts : trueShifts, position, differences, random);
            var system = new SpinSystem(Text.Invariant($"S{systems.Count + 1}"), [reading]);
            systems.Add(system);
            if (!isExtra)
            {
                truth[position] = system;
            }
        }

        return new MbaScenario(systems.Freeze(), truth);
    }

    /// <summary>For each residue, the deposited shifts, and drawn ones where those are missing.</summary>
    private static ResidueShifts[] CompleteShifts(
        ProteinSequence sequence,
        IEnumerable<ChemicalShift> deposited,
        Random random
    )
    {
        var drawn = ShiftSimulator.Draw(sequence, deuterated: false, random);
        var byResidue = deposited.Concat(drawn).ToLookup(shift => shift.Residue);
        return [.. sequence.Residues.Select(residue => ResidueShifts.FirstOf(byResidue[residue.Number]))];
    }

    /// <summary>The residue that each spin system is made from, in random order.</summary>
    private static List<(int Position, bool IsExtra)> DrawSources(ProteinSequence sequence, Random random)
    {
        var amides = Enumerable.Range(0, sequence.Length).Where(sequence.HasAmide).ToList();

        List<int> SomeAmides(double meanCount)
        {
            var shuffled = amides.OrderBy(_ => random.Next()).ToList();
            return [.. shuffled.Take(Poisson.Sample(random, meanCount))];
        }

        var kept = amides.Except(SomeAmides(MeanDeleted)).Select(position => (position, IsExtra: false));
        var extra = SomeAmides(MeanExtra).Select(position => (position, IsExtra: true));
        return [.. kept.Concat(extra).OrderBy(_ => random.Next())];
    }

    /// <summary>How far a residue's own reading of an atom lies above the next one's, by rejection sampling.</summary>
    private static double MatchDifference(int atom, MatchNoise noise, Random random)
    {
        if (noise == MatchNoise.Clean)
        {
            return 0;
        }

        while (true)
        {
            var difference = Cauchy.Sample(random, 0, Math.Sqrt(2 * VarianceScale[atom]));
            var isConsistent = Math.Abs(difference) < MatchTolerance[atom];
            if (isConsistent || (noise == MatchNoise.Noisy && random.NextDouble() < TailShare))
            {
                return difference;
            }
        }
    }

    /// <summary>What the amide at a position shows. The two readings of an atom lie either side of its shift.</summary>
    private static SpinSystemReading Observe(
        ResidueShifts[] residues,
        int position,
        LinkShifts[] differences,
        Random random
    )
    {
        var amide = residues[position].Amide;
        List<(RelativeAtom, double)> seen =
        [
            (RelativeAtom.AmideProton, amide.H),
            (RelativeAtom.AmideNitrogen, amide.N),
        ];

        void ObserveLinkAtoms(int offset, double shareOfDifference)
        {
            for (var atom = 0; atom < LinkAtom.Count; atom++)
            {
                var error = shareOfDifference * differences[position + offset][atom];
                var isMissing = random.NextDouble() < MissingRate[atom];
                var shift = isMissing ? double.NaN : residues[position + offset].Links[atom] + error;
                seen.Add((new RelativeAtom(LinkAtom.Names[atom], offset), shift));
            }
        }

        ObserveLinkAtoms(offset: 0, shareOfDifference: 0.5);
        ObserveLinkAtoms(offset: -1, shareOfDifference: -0.5);
        return new SpinSystemReading(seen, probability: 1);
    }

    private sealed record ResidueShifts(Amide Amide, LinkShifts Links)
    {
        /// <summary>Takes the first shift given for each atom, or NaN.</summary>
        public static ResidueShifts FirstOf(IEnumerable<ChemicalShift> shifts)
        {
            double Of(string atom) =>
                shifts.FirstOrDefault(shift => new RelativeAtom(atom, 0).Covers(shift.Atom))?.Shift ?? double.NaN;

            return new ResidueShifts(new Amide(Of("H"), Of("N")), LinkShifts.Of(atom => Of(LinkAtom.Names[atom])));
        }
    }
}
