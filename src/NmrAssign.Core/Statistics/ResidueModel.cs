using NmrAssign.Proteins;

namespace NmrAssign.Statistics;

/// <summary>How far the user's 13C scales lie above the standard referencing, in ppm.</summary>
internal readonly record struct CarbonOffset(double Aliphatic, double Carbonyl)
{
    public double Of(int atom) =>
        atom switch
        {
            LinkAtom.C => Carbonyl,
            LinkAtom.HA => 0,
            _ => Aliphatic,
        };
}

/// <summary>How a sample differs from the deposited ones.</summary>
/// <param name="Disorder">The share of its residues that are a random coil.</param>
internal readonly record struct Sample(bool Deuterated, CarbonOffset Offset = default, double Disorder = 0)
{
    /// <summary>How far its amides lie from the usual, as temperature, TROSY and deuteration move them.</summary>
    public Amide AmideOffset { get; init; }

    /// <summary>How much more than <see cref="Deuterated"/> says its types differ as deuterated ones do. 1 is the full effect.</summary>
    public double ExtraIsotopeEffect { get; init; }
}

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
    public static ResidueModel Of(
        char type,
        Sample sample,
        char previous = AminoAcids.Unknown,
        char next = AminoAcids.Unknown
    ) =>
        new(
            type == AminoAcids.Unknown
                ? AminoAcids.Letters.SelectMany(any =>
                    Components(any, ShiftStatistics.Abundance(any), sample, previous, next)
                )
                : Components(type, 1, sample, previous, next)
        );

    /// <summary>The same model, drawn towards what is known of H, N, CA, CB, C and HA from elsewhere.</summary>
    public ResidueModel Narrowed(ShiftPrior?[] priors) =>
        priors.All(prior => prior is null) ? this : new(components) { known = priors };

    public double Density(in LinkShifts shifts) => Density(Amide.Unseen, shifts);

    public double Density(in Amide amide, in LinkShifts shifts) => Split(amide, shifts).Sum;

    public ByStructure Split(in Amide amide, in LinkShifts shifts)
    {
        double[] values = [amide.H, amide.N, shifts.CA, shifts.CB, shifts.C, shifts.HA];
        var mask = (double.IsNaN(amide.H) ? 0 : 1) | (double.IsNaN(amide.N) ? 0 : 2) | (shifts.Mask << AmideAtoms);
        if (amide.SweepN <= 0)
        {
            return Density(values, mask);
        }

        var sum = default(ByStructure);
        values[1] -= amide.SweepN * Math.Floor((amide.N - LowestAmideN) / amide.SweepN);
        do
        {
            var (helix, strand, coil, disordered) = Density(values, mask);
            sum = new(sum.Helix + helix, sum.Strand + strand, sum.Coil + coil, sum.Disordered + disordered);
            values[1] += amide.SweepN;
        } while (values[1] < HighestAmideN);
        return sum;
    }

    /// <summary>Draws H, N, CA, CB, C and HA for one secondary structure; NaN for an atom that the residue lacks.</summary>
    public double[] Draw(char structure, Random random)
    {
        var forms = components.Where(component => component.Structure == structure).ToList();
        var chosen = forms[
            MathNet.Numerics.Distributions.Categorical.Sample(random, [.. forms.Select(form => form.Weight)])
        ];
        return
        [
            .. chosen
                .Shape.Draw(random)
                .Select(
                    (deviation, atom) => LinkAtom.In(chosen.Absent, atom) ? double.NaN : chosen.Centre[atom] + deviation
                ),
        ];
    }

    private static IEnumerable<Component> Components(char type, double weight, Sample sample, char previous, char next)
    {
        var (alphaChange, betaChange) = sample.Deuterated ? ShiftStatistics.IsotopeShift(type) : (0, 0);
        var offset = sample.Offset;
        var (alphaExtra, betaExtra) = ShiftStatistics.RelativeIsotopeShift(type);
        (alphaChange, betaChange) = (
            alphaChange + (sample.ExtraIsotopeEffect * alphaExtra),
            betaChange + (sample.ExtraIsotopeEffect * betaExtra)
        );
        double[] change = [0, 0, alphaChange + offset.Aliphatic, betaChange + offset.Aliphatic, offset.Carbonyl, 0];
        var absent = type switch
        {
            AminoAcids.Glycine => 1 << (AmideAtoms + LinkAtom.CB),
            AminoAcids.Proline => 3,
            _ => 0,
        };
        foreach (
            var (structure, share, centre, shape) in ShiftStatistics
                .Classes[type]
                .Where(kind => kind.Structure != RandomCoil || sample.Disorder > 0)
        )
        {
            var after = ShiftStatistics.After(previous, structure == RandomCoil);
            (change[0], change[1]) = (after.H + sample.AmideOffset.H, after.N + sample.AmideOffset.N);
            var (factor, proline) =
                next == AminoAcids.Proline
                    ? ShiftStatistics.BeforeProline(type, structure)
                    : (1, new double[ShiftShape.Size]);
            yield return new Component(
                structure,
                weight * (structure == RandomCoil ? sample.Disorder : share * factor * (1 - sample.Disorder)),
                Collections.Make(ShiftShape.Size, atom => centre[atom] + change[atom] + proline[atom]),
                shape,
                absent
            );
        }
    }

    private ByStructure Density(double[] values, int mask)
    {
        var density = UsualDensity(values, mask);
        for (var atom = 0; known is not null && density.Sum > 0 && atom < known.Length; atom++)
        {
            if (known[atom] is { } prior && LinkAtom.In(mask, atom))
            {
                density = density.Times(
                    MisleadingShare
                        + (
                            (1 - MisleadingShare)
                            * Numbers.Student(values[atom] - prior.Centre, prior.Scale)
                            / UsualDensity(values, 1 << atom).Sum
                        )
                );
            }
        }

        return density;
    }

    private ByStructure UsualDensity(double[] values, int mask)
    {
        double helix = 0,
            strand = 0,
            coil = 0,
            disordered = 0;
        foreach (var component in components)
        {
            if ((component.Absent & mask) == 0)
            {
                ref var sum = ref component.Structure == 'H'
                    ? ref helix
                    : ref component.Structure == 'E'
                        ? ref strand
                        : ref component.Structure == RandomCoil ? ref disordered : ref coil;
                sum += component.Weight * component.Shape.Density(values, component.Centre, mask);
            }
        }

        return new(helix, strand, coil, disordered);
    }

    private sealed record Component(char Structure, double Weight, double[] Centre, ShiftShape Shape, int Absent);
}
