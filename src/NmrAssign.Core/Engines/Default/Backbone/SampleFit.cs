using NmrAssign.Proteins;
using NmrAssign.Registration;
using NmrAssign.SpinSystems;
using NmrAssign.Statistics;
using NmrAssign.Steps.Typing;

namespace NmrAssign.Engines.Default.Backbone;

/// <summary>Measures from an answer how the sample differs from the deposited ones.</summary>
internal static class SampleFit
{
    private const double LeastDisorder = 0.03;
    private const double MostDisorder = 0.97;

    // How far samples usually differ.
    private const double UsualProtonOffset = 0.05;
    private const double UsualNitrogenOffset = 0.4;
    private const double UsualIsotopeEffect = 0.5;

    /// <summary>Amide protons of a disordered protein all lie between these shifts, those of a folded one about half.</summary>
    public static double GuessDisorder(IReadOnlyList<Root> roots)
    {
        var inside = roots.Sum(root => root.Amide.H is > 7.85 and < 8.7 ? root.BackboneProbability : 0);
        return Numbers.Clamp(
            ((inside / (1e-9 + roots.Sum(root => root.BackboneProbability))) - 0.6) / 0.4,
            LeastDisorder,
            0.8
        );
    }

    public static Sample Of(ChainModel chain, int[] answer)
    {
        var (residues, sample, placed) = (chain.Residues, chain.Residues.Sample, chain.Placed(answer));

        // Moving the shifts one way stands in for moving the models the other.
        double Fit(double proton, double nitrogen, double isotope) =>
            placed.Sum(item =>
            {
                var (type, amide, own) = (residues.Sequence.Letters[item.Position], item.Amide, item.Reading.Own);
                var (alpha, beta) = AminoAcids.IsStandard(type) ? ShiftStatistics.RelativeIsotopeShift(type) : (0, 0);
                return Math.Log(
                    1e-12
                        + residues
                            .Own(item.Position)
                            .Density(
                                amide with
                                {
                                    H = amide.H - proton,
                                    N = amide.N - nitrogen,
                                },
                                own with
                                {
                                    CA = own.CA - (isotope * alpha),
                                    CB = own.CB - (isotope * beta),
                                }
                            )
                );
            });
        static double Refit(double current, double usual, Func<double, double> fit) =>
            Numbers.ArgMax(current, 3 * usual, usual / 2, value =>
                fit(value - current) - (Numbers.Square(value / usual) / 2)
            );

        return sample with
        {
            Offset = Referencing.FromResidues(
                [.. placed.Select(item => (residues.Own(item.Position), item.Reading.Own))],
                sample.Offset
            ),
            Disorder = Disorder(chain, placed),
            AmideOffset = new Amide(
                Refit(sample.AmideOffset.H, UsualProtonOffset, change => Fit(change, 0, 0)),
                Refit(sample.AmideOffset.N, UsualNitrogenOffset, change => Fit(0, change, 0))
            ),
            ExtraIsotopeEffect = Refit(sample.ExtraIsotopeEffect, UsualIsotopeEffect, change => Fit(0, 0, change)),
        };
    }

    /// <summary>The share of random coil under which the placed residues are likeliest.</summary>
    private static double Disorder(ChainModel chain, List<PlacedReading> placed)
    {
        var (folded, coil) = (Model(0), Model(1));
        SequenceModel Model(double disorder) =>
            new(chain.Residues.Sequence, chain.Residues.Sample with { Disorder = disorder });
        var ratios = placed.ConvertAll(item =>
            coil.Own(item.Position).Density(item.Amide, item.Reading.Own)
            / (1e-300 + folded.Own(item.Position).Density(item.Amide, item.Reading.Own))
        );
        return Numbers.ArgMax(0.5, MostDisorder - 0.5, 0.01, share =>
            ratios.Sum(ratio => Math.Log(1 - share + (share * ratio)))
        );
    }
}
