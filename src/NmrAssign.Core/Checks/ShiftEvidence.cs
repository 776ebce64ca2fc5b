using NmrAssign.Proteins;
using NmrAssign.Statistics;
using NmrAssign.Steps.Linking;

namespace NmrAssign.Checks;

/// <summary>
/// What the spin systems of a result say of types and links by themselves. A method reads each as the sequence
/// suggests, which hides a contradiction, so readings count here as they did before the sequence was consulted.
/// </summary>
internal sealed class ShiftEvidence
{
    /// <summary>The likelihood ratio of a link that one atom alone does not reach.</summary>
    public const double ClearLink = 100;

    // The chance that a CA or a CB is noise or another residue's, when one amide sees it and when both agree on it.
    private const double StrayIfSeenOnce = 2e-2;
    private const double StrayIfSeenTwice = 1e-4;

    /// <summary>Keeps a weight above zero, since it is divided by.</summary>
    private const double LeastWeight = 1e-12;

    private const int Alpha = 1 << LinkAtom.CA;
    private const int Beta = 1 << LinkAtom.CB;

    private readonly LinkModel links;
    private readonly GenericResidue generic;
    private readonly ResidueModel[] models;
    private readonly Dictionary<LinkShifts, double[]> ratiosByShifts = [];

    public ShiftEvidence(Assignment assignment)
    {
        var sample = assignment.Sample;
        links = LinkModel.For([.. assignment.AllSpinSystems()]);
        generic = new GenericResidue(sample);
        models = [.. AminoAcids.Letters.Select(type => ResidueModel.Of(type, sample))];
    }

    public static SpinSystemReading Likeliest(SpinSystem system) =>
        system.Readings.Best(reading => reading.Probability)!;

    /// <summary>The likelihood ratio of two halves showing one residue, against two residues.</summary>
    public double Match(LinkShifts first, LinkShifts second) =>
        links.Ratio(first, second, shifts => generic.Density(shifts));

    /// <summary>The likelihood ratio of one spin system following another.</summary>
    public double Link(SpinSystem first, SpinSystem next) => Match(Likeliest(first).Own, Likeliest(next).Previous);

    /// <summary>
    /// For each of <see cref="AminoAcids.Letters"/>, how much better than an arbitrary residue it fits the CA and CB
    /// that a residue's own amide and the next one see. Either may be missing.
    /// </summary>
    public double[] TypeRatios(SpinSystem? own, SpinSystem? next)
    {
        var sums = new double[models.Length];
        double totalWeight = 0;
        foreach (var (seenByOwn, ownShare) in Halves(own, reading => reading.Own))
        {
            foreach (var (seenByNext, nextShare) in Halves(next, reading => reading.Previous))
            {
                var weight = LeastWeight + (ownShare * nextShare * Match(seenByOwn, seenByNext));
                var byOwn = RobustRatios(seenByOwn, seenByNext);
                var byNext = RobustRatios(seenByNext, seenByOwn);
                for (var type = 0; type < sums.Length; type++)
                {
                    // Where the two amides disagree, either may be right.
                    sums[type] += weight * (byOwn[type] + byNext[type]) / 2;
                }

                totalWeight += weight;
            }
        }

        return [.. sums.Select(sum => sum / totalWeight)];
    }

    /// <summary>The ratio of one type, out of those of all; 1 for a type that is not standard.</summary>
    public static double RatioOf(double[] ratios, char type) =>
        AminoAcids.IsStandard(type) ? ratios[AminoAcids.Letters.IndexOf(type)] : 1;

    private static IEnumerable<(LinkShifts Shifts, double Share)> Halves(
        SpinSystem? system,
        Func<SpinSystemReading, LinkShifts> half
    )
    {
        if (system is null)
        {
            return [(LinkShifts.None, 1)];
        }

        var alike = system.Readings.GroupBy(reading => half(reading).Only(Alpha | Beta));
        return alike.Select(readings => (readings.Key, readings.Sum(reading => reading.Probability)));
    }

    /// <summary>From one amide's shifts and those that only the other shows, either of which may be a stray.</summary>
    private double[] RobustRatios(LinkShifts seen, LinkShifts byOther)
    {
        double Stray(int atom) =>
            Math.Abs(seen[atom] - byOther[atom]) <= links.Reach(atom) ? StrayIfSeenTwice : StrayIfSeenOnce;

        var shifts = LinkShifts.Of(atom => seen.Has(atom) ? seen[atom] : byOther[atom]);
        var byBoth = RatiosOf(shifts);
        var byAlpha = RatiosOf(shifts.Only(Alpha));
        var byBeta = RatiosOf(shifts.Only(Beta));
        return Collections.Make(models.Length, type =>
            byBoth[type] + (Stray(LinkAtom.CB) * byAlpha[type]) + (Stray(LinkAtom.CA) * byBeta[type])
        );
    }

    private double[] RatiosOf(LinkShifts shifts) =>
        ratiosByShifts.GetOrAdd(shifts, _ =>
            [.. models.Select(model => model.Density(shifts) / generic.Density(shifts))]
        );
}
