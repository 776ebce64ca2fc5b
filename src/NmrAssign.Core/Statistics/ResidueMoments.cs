using System.Collections.Concurrent;
using NmrAssign.Proteins;

namespace NmrAssign.Statistics;

/// <summary>
/// The mean and covariance of a residue's H, N, CA, CB, C and HA, for methods that take shifts as normally distributed.
/// </summary>
internal sealed record ResidueMoments(double[] Mean, double[][] Covariance)
{
    /// <summary>Where the linking atoms start.</summary>
    public const int FirstLinkAtom = BackboneVector.FirstLinkAtom;

    private const int Size = BackboneVector.Size;

    /// <summary>The integration grid has this many steps on each side of the centre.</summary>
    private const int GridReach = 12;

    /// <summary>The probability within one step at a marginal's peak. It makes a step about 0.8 of the scale.</summary>
    private const double ProbabilityPerStep = 0.3;

    private static readonly ConcurrentDictionary<ShiftShape, double[][]> ClassCovariances = new();

    /// <summary>Over all secondary structures; for <see cref="AminoAcids.Unknown"/>, over all types too.</summary>
    public static ResidueMoments Of(
        char type,
        Sample sample,
        char previous = AminoAcids.Unknown,
        bool beforeProline = false
    )
    {
        // Gly and Pro lack some of the atoms, so they are no part of an unknown type.
        var parts = AminoAcids
            .TypesMeantBy(type)
            .Where(letter => letter == type || letter is not (AminoAcids.Glycine or AminoAcids.Proline))
            .SelectMany(letter => Components(letter, sample, previous, beforeProline))
            .ToList();
        var totalWeight = parts.Sum(part => part.Weight);
        double Average(Func<Component, double> value) => parts.Sum(part => part.Weight * value(part)) / totalWeight;

        var mean = Collections.Make(Size, atom => Average(part => part.Centre[atom]));

        // The law of total covariance: that within the classes, plus that between their centres.
        double TotalCovariance(int i, int j) =>
            Average(part => part.Covariance[i][j] + ((part.Centre[i] - mean[i]) * (part.Centre[j] - mean[j])));

        var covariance = Collections.Make(Size, i => Collections.Make(Size, j => TotalCovariance(i, j)));
        return new ResidueMoments(mean, covariance);
    }

    private static IEnumerable<Component> Components(char type, Sample sample, char previous, bool beforeProline)
    {
        var byPrevious = ShiftStatistics.After(previous);
        var isotope = sample.IsotopeShift(type);
        double[] change = [byPrevious.H, byPrevious.N, isotope.CA, isotope.CB, 0, 0];
        double[] offset = [0, 0, sample.Offset.Aliphatic, sample.Offset.Aliphatic, sample.Offset.Carbonyl, 0];
        foreach (var (structure, share, centre, shape) in ShiftStatistics.Classes[type])
        {
            var (factor, byProline) = ShiftStatistics.ProlineEffect(type, structure, beforeProline);
            yield return new Component(
                share * factor * ShiftStatistics.Abundance(type),
                Collections.Make(Size, atom => centre[atom] + byProline[atom] + change[atom] + offset[atom]),
                ClassCovariances.GetOrAdd(shape, IntegrateCovariance)
            );
        }
    }

    /// <summary>The covariance of a class, from its marginal for each pair of atoms.</summary>
    private static double[][] IntegrateCovariance(ShiftShape shape)
    {
        var origin = new double[Size];
        var steps = Collections.Make(Size, atom => ProbabilityPerStep / shape.Density(origin, origin, 1 << atom));
        var covariance = Collections.Make(Size, _ => new double[Size]);
        for (var i = 0; i < Size; i++)
        {
            for (var j = 0; j <= i; j++)
            {
                covariance[i][j] = IntegrateProduct(shape, steps, i, j);
                covariance[j][i] = covariance[i][j];
            }
        }

        return covariance;
    }

    /// <summary>The mean product of the deviations of two atoms, over a grid; over a line if they are one.</summary>
    private static double IntegrateProduct(ShiftShape shape, double[] steps, int i, int j)
    {
        var origin = new double[Size];
        var point = new double[Size];
        var secondReach = i == j ? 0 : GridReach;
        double mass = 0;
        double moment = 0;
        for (var y = -secondReach; y <= secondReach; y++)
        {
            for (var x = -GridReach; x <= GridReach; x++)
            {
                point[j] = y * steps[j];
                point[i] = x * steps[i];
                var density = shape.Density(point, origin, (1 << i) | (1 << j));
                mass += density;
                moment += density * point[i] * point[j];
            }
        }

        return moment / mass;
    }

    private sealed record Component(double Weight, double[] Centre, double[][] Covariance);
}
