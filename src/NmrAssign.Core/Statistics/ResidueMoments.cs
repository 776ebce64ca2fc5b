using System.Collections.Concurrent;
using NmrAssign.Proteins;

namespace NmrAssign.Statistics;

/// <summary>The mean and covariance of a residue's H, N, CA, CB, C and HA, for methods that take shifts as normally distributed.</summary>
internal sealed record ResidueMoments(double[] Mean, double[][] Covariance)
{
    /// <summary>Where the linking atoms start.</summary>
    public const int FirstLinkAtom = 2;

    private const int Size = ShiftShape.Size;
    private const int GridReach = 12;

    private static readonly ConcurrentDictionary<ShiftShape, double[][]> Spreads = new();

    /// <summary>Over all secondary structures; for <see cref="AminoAcids.Unknown"/>, over all types too.</summary>
    public static ResidueMoments Of(
        char type,
        Sample sample,
        char previous = AminoAcids.Unknown,
        bool beforeProline = false
    )
    {
        var parts = (type == AminoAcids.Unknown ? AminoAcids.Letters : type.ToString())
            .SelectMany(letter =>
                ShiftStatistics
                    .Classes[letter]
                    .Select(form =>
                    {
                        var (factor, move) = beforeProline
                            ? ShiftStatistics.BeforeProline(letter, form.Structure)
                            : (1, new double[Size]);
                        var (isotope, after) = (
                            sample.Deuterated ? ShiftStatistics.IsotopeShift(letter) : default,
                            ShiftStatistics.After(previous)
                        );
                        double[] change = [after.H, after.N, isotope.CA, isotope.CB, 0, 0];
                        return (
                            Weight: form.Share * factor * ShiftStatistics.Abundance(letter),
                            Centre: Collections.Make(Size, k =>
                                form.Centre[k]
                                + move[k]
                                + change[k]
                                + (k < FirstLinkAtom ? 0 : sample.Offset.Of(k - FirstLinkAtom))
                            ),
                            Spread: Spreads.GetOrAdd(form.Shape, Integrate),
                            LacksAtoms: letter != type && letter is AminoAcids.Glycine or AminoAcids.Proline
                        );
                    })
            )
            .Where(part => !part.LacksAtoms)
            .ToList();
        var total = parts.Sum(part => part.Weight);
        var mean = Collections.Make(Size, k => parts.Sum(part => part.Weight * part.Centre[k]) / total);
        return new ResidueMoments(
            mean,
            Collections.Make(Size, i =>
                Collections.Make(Size, j =>
                    parts.Sum(part =>
                        part.Weight * (part.Spread[i][j] + ((part.Centre[i] - mean[i]) * (part.Centre[j] - mean[j])))
                    ) / total
                )
            )
        );
    }

    /// <summary>The covariance of a class, from its marginal for each pair of atoms.</summary>
    private static double[][] Integrate(ShiftShape shape)
    {
        var (centre, point) = (new double[Size], new double[Size]);

        // The height of a marginal gives its width: these steps are about 0.8 of it.
        var steps = Collections.Make(Size, k => 0.3 / shape.Density(centre, centre, 1 << k));
        var covariance = Collections.Make(Size, _ => new double[Size]);
        for (var i = 0; i < Size; i++)
        {
            for (var j = 0; j <= i; j++)
            {
                var (mass, moment, reach) = (0.0, 0.0, i == j ? 0 : GridReach);
                for (var y = -reach; y <= reach; y++)
                {
                    for (var x = -GridReach; x <= GridReach; x++)
                    {
                        point[j] = y * steps[j];
                        point[i] = x * steps[i];
                        var density = shape.Density(point, centre, (1 << i) | (1 << j));
                        (mass, moment) = (mass + density, moment + (density * point[i] * point[j]));
                    }
                }

                covariance[i][j] = covariance[j][i] = moment / mass;
            }
        }

        return covariance;
    }
}
