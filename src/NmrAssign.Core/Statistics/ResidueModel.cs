using NmrAssign.Proteins;

namespace NmrAssign.Statistics;

/// <summary>How far the user's 13C scales lie above the standard referencing, in ppm.</summary>
internal readonly record struct CarbonOffset(double Aliphatic, double Carbonyl)
{
    public double Of(int atom) => atom switch { LinkAtom.C => Carbonyl, LinkAtom.HA => 0, _ => Aliphatic };
}

/// <summary>What moves all shifts of a sample away from the deposited ones.</summary>
internal readonly record struct Sample(bool Deuterated, CarbonOffset Offset = default);

/// <summary>The density of a residue's backbone shifts: a mixture of correlated, heavy-tailed classes.</summary>
internal sealed class ResidueModel
{
    private const int AmideAtoms = 2;
    private const double LowestAmideN = 98;
    private const double HighestAmideN = 140;

    private readonly Component[] components;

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
        var (protonChange, nitrogenChange) = ShiftStatistics.After(previous);
        var (alphaChange, betaChange) = sample.Deuterated ? ShiftStatistics.IsotopeShift(type) : (0, 0);
        var offset = sample.Offset;
        double[] change = [protonChange, nitrogenChange, alphaChange + offset.Aliphatic, betaChange + offset.Aliphatic, offset.Carbonyl, 0];
        var absent = type switch { AminoAcids.Glycine => 1 << (AmideAtoms + LinkAtom.CB), AminoAcids.Proline => 3, _ => 0 };
        foreach (var (structure, share, centre, shape) in ShiftStatistics.Classes[type])
        {
            var (factor, proline) = next == AminoAcids.Proline ? ShiftStatistics.BeforeProline(type, structure) : (1, new double[ShiftShape.Size]);
            yield return new Component(
                structure, weight * share * factor, Collections.Make(ShiftShape.Size, atom => centre[atom] + change[atom] + proline[atom]), shape, absent);
        }
    }

    private double Density(double[] values, int mask)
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
