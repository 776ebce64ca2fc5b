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
            Average(part => part.Shape.Covariance(i, j) + ((part.Centre[i] - mean[i]) * (part.Centre[j] - mean[j])));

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
                shape
            );
        }
    }

    private sealed record Component(double Weight, double[] Centre, ShiftShape Shape);
}
