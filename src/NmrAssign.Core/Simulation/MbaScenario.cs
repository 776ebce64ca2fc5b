using MathNet.Numerics.Distributions;
using NmrAssign.Proteins;

namespace NmrAssign.Simulation;

internal enum MatchNoise
{
    /// <summary>Both readings of a shift are exact.</summary>
    Clean,

    /// <summary>They differ, but within the usual match tolerance.</summary>
    Consistent,

    /// <summary>A few differ by more.</summary>
    Noisy,
}

/// <summary>
/// The synthetic spin systems of the MBA2 paper (Vitek et al. 2005, "Synthetic Data").
/// Deviations: its histograms of match differences and its rates of missing shifts are not printed. The differences here
/// follow its fitted Cauchy, and the rates are ours.
/// </summary>
/// <param name="Truth">For each residue, its spin system or null.</param>
internal sealed record MbaScenario(IReadOnlyList<SpinSystem> Systems, IReadOnlyList<SpinSystem?> Truth)
{
    private const double MeanDeleted = 2;
    private const double MeanExtra = 2;

    /// <summary>
    /// The share of the Cauchy's tail beyond the tolerance that is kept. All of it would break a third of the links; this
    /// breaks about 6%, as in the two worst data sets of the paper.
    /// </summary>
    private const double TailShare = 0.15;

    private static readonly LinkShifts VarianceScale = new(CA: 0.004, CB: 0.005, C: 0.0016, HA: 0.00005);
    private static readonly LinkShifts Tolerance = new(CA: 0.5, CB: 0.5, C: 0.25, HA: 0.05);
    private static readonly LinkShifts LossRate = new(CA: 0.02, CB: 0.12, C: 0.05, HA: 0.04);

    /// <param name="deposited">Shifts that it lacks are drawn from the statistics.</param>
    public static MbaScenario Draw(
        ProteinSequence sequence,
        IEnumerable<ChemicalShift> deposited,
        MatchNoise noise,
        Random random
    )
    {
        var residues = Shifts(sequence, deposited, random);
        var strangers = Shifts(sequence, [], random);
        var amides = Enumerable.Range(0, sequence.Length).Where(sequence.HasAmide).ToList();
        List<int> Some(double mean) =>
            [.. amides.OrderBy(_ => random.Next()).ToList().Take(Poisson.Sample(random, mean))];

        var (deleted, extra) = (Some(MeanDeleted), Some(MeanExtra));
        var sources = amides
            .Except(deleted)
            .Select(position => (Position: position, Shifts: residues))
            .Concat(extra.Select(position => (Position: position, Shifts: strangers)))
            .OrderBy(_ => random.Next())
            .ToList();
        var gaps = Collections.Make(sequence.Length, _ => LinkShifts.Of(atom => Gap(atom, noise, random)));
        var truth = new SpinSystem?[sequence.Length];
        var systems = sources
            .Select(
                (source, index) =>
                {
                    IEnumerable<(RelativeAtom, double)> Seen(int offset) =>
                        LinkAtom.Names.Select(
                            (name, atom) =>
                                (
                                    new RelativeAtom(name, offset),
                                    random.NextDouble() < LossRate[atom]
                                        ? double.NaN
                                        : source.Shifts[source.Position + offset].Links[atom]
                                            + ((offset + 0.5) * gaps[source.Position + offset][atom])
                                )
                        );

                    var amide = source.Shifts[source.Position].Amide;
                    var system = new SpinSystem(
                        Text.Invariant($"S{index + 1}"),
                        [
                            new SpinSystemReading(
                                [
                                    (RelativeAtom.AmideProton, amide.H),
                                    (RelativeAtom.AmideNitrogen, amide.N),
                                    .. Seen(0),
                                    .. Seen(-1),
                                ],
                                1
                            ),
                        ]
                    );
                    truth[source.Position] = source.Shifts == residues ? system : truth[source.Position];
                    return system;
                }
            )
            .Freeze();
        return new MbaScenario(systems, truth);
    }

    private static (Amide Amide, LinkShifts Links)[] Shifts(
        ProteinSequence sequence,
        IEnumerable<ChemicalShift> deposited,
        Random random
    )
    {
        var known = deposited
            .Concat(ShiftSimulator.Draw(sequence, deuterated: false, random))
            .ToLookup(shift => shift.Residue);
        return
        [
            .. sequence.Residues.Select(residue =>
            {
                double Of(string atom) =>
                    known[residue.Number].FirstOrDefault(shift => new RelativeAtom(atom, 0).Covers(shift.Atom))?.Shift
                    ?? double.NaN;
                return (new Amide(Of("H"), Of("N")), LinkShifts.Of(atom => Of(LinkAtom.Names[atom])));
            }),
        ];
    }

    private static double Gap(int atom, MatchNoise noise, Random random)
    {
        while (noise != MatchNoise.Clean)
        {
            var gap = Cauchy.Sample(random, 0, Math.Sqrt(2 * VarianceScale[atom]));
            if (Math.Abs(gap) < Tolerance[atom] || (noise == MatchNoise.Noisy && random.NextDouble() < TailShare))
            {
                return gap;
            }
        }

        return 0;
    }
}
