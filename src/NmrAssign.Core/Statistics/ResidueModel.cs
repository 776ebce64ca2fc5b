using NmrAssign.Proteins;

namespace NmrAssign.Statistics;

/// <summary>How far the user's 13C scales lie above the standard referencing, in ppm.</summary>
internal readonly record struct CarbonOffset(double Aliphatic, double Carbonyl)
{
    public double Of(int atom) => atom switch { LinkAtom.C => Carbonyl, LinkAtom.HA => 0, _ => Aliphatic };
}

/// <summary>How a sample differs from the deposited ones.</summary>
/// <param name="Disorder">The share of its residues that are a random coil.</param>
internal readonly record struct Sample(bool Deuterated, CarbonOffset Offset = default, double Disorder = 0);

/// <summary>The density of a residue's backbone shifts: a mixture of correlated, heavy-tailed classes.</summary>
internal sealed class ResidueModel
{
    public const char RandomCoil = 'D';

    private const int AmideAtoms = 2;
    private const double LowestAmideN = 98;
    private const double HighestAmideN = 140;

    /// <summary>The chance that a shift known from elsewhere does not apply.</summary>
    private const double MisleadingShare = 0.1;

    private readonly Component[] components;
    private ShiftPrior?[]? known;

    private ResidueModel(IEnumerable<Component> parts)
    {
        var all = parts.ToList();
        var total = all.Sum(part => part.Weight);
        components = [.. all.Select(part => part with { Weight = part.Weight / total })];
    }

    /// <summary>A residue between two neighbours, any of which may be <see cref="AminoAcids.Unknown"/>.</summary>
    public static ResidueModel Of(char type, Sample sample, char previous = AminoAcids.Unknown, char next = AminoAcids.Unknown) => new(
        type == AminoAcids.Unknown
            ? AminoAcids.Letters.SelectMany(any => Components(any, ShiftStatistics.Abundance(any), sample, previous, next))
            : Components(type, 1, sample, previous, next));

    /// <summary>The same model, drawn towards what is known of H, N, CA, CB, C and HA from elsewhere.</summary>
    public ResidueModel Narrowed(ShiftPrior?[] priors) => priors.All(prior => prior is null) ? this : new(components) { known = priors };

    public double Density(in LinkShifts shifts) => Density(Amide.Unseen, shifts);

    public double Density(in Amide amide, in LinkShifts shifts)
    {
        double[] values = [amide.H, amide.N, shifts.CA, shifts.CB, shifts.C, shifts.HA];
        var mask = (double.IsNaN(amide.H) ? 0 : 1) | (double.IsNaN(amide.N) ? 0 : 2) | (shifts.Mask << AmideAtoms);
        if (amide.SweepN <= 0)
        {
            return Density(values, mask);
        }

        double sum = 0;
        values[1] -= amide.SweepN * Math.Floor((amide.N - LowestAmideN) / amide.SweepN);
        do
        {
            sum += Density(values, mask);
            values[1] += amide.SweepN;
        }
        while (values[1] < HighestAmideN);
        return sum;
    }

    /// <summary>Draws H, N, CA, CB, C and HA for one secondary structure; NaN for an atom that the residue lacks.</summary>
    public double[] Draw(char structure, Random random)
    {
        var forms = components.Where(component => component.Structure == structure).ToList();
        var chosen = forms[MathNet.Numerics.Distributions.Categorical.Sample(random, [.. forms.Select(form => form.Weight)])];
        return [.. chosen.Shape.Draw(random).Select((deviation, atom) => LinkAtom.In(chosen.Absent, atom) ? double.NaN : chosen.Centre[atom] + deviation)];
    }

    private static IEnumerable<Component> Components(char type, double weight, Sample sample, char previous, char next)
    {
        var (alphaChange, betaChange) = sample.Deuterated ? ShiftStatistics.IsotopeShift(type) : (0, 0);
        var offset = sample.Offset;
        double[] change = [0, 0, alphaChange + offset.Aliphatic, betaChange + offset.Aliphatic, offset.Carbonyl, 0];
        var absent = type switch { AminoAcids.Glycine => 1 << (AmideAtoms + LinkAtom.CB), AminoAcids.Proline => 3, _ => 0 };
        foreach (var (structure, share, centre, shape) in ShiftStatistics.Classes[type].Where(kind => kind.Structure != RandomCoil || sample.Disorder > 0))
        {
            (change[0], change[1]) = ShiftStatistics.After(previous, structure == RandomCoil);
            var (factor, proline) = next == AminoAcids.Proline ? ShiftStatistics.BeforeProline(type, structure) : (1, new double[ShiftShape.Size]);
            yield return new Component(
                structure, weight * (structure == RandomCoil ? sample.Disorder : share * factor * (1 - sample.Disorder)),
                    Collections.Make(ShiftShape.Size, atom => centre[atom] + change[atom] + proline[atom]), shape, absent);
        }
    }

    private double Density(double[] values, int mask)
    {
        var density = UsualDensity(values, mask);
        for (var atom = 0; known is not null && density > 0 && atom < known.Length; atom++)
        {
            if (known[atom] is { } prior && LinkAtom.In(mask, atom))
            {
                density *= MisleadingShare
                    + ((1 - MisleadingShare) * Numbers.Student(values[atom] - prior.Centre, prior.Scale) / UsualDensity(values, 1 << atom));
            }
        }

        return density;
    }

    private double UsualDensity(double[] values, int mask)
    {
        double sum = 0;
        foreach (var component in components)
        {
            if ((component.Absent & mask) == 0)
            {
                sum += component.Weight * component.Shape.Density(values, component.Centre, mask);
            }
        }

        return sum;
    }

    private sealed record Component(char Structure, double Weight, double[] Centre, ShiftShape Shape, int Absent);
}
