using MathNet.Numerics.Distributions;
using NmrAssign.Proteins;

namespace NmrAssign.Statistics;

/// <summary>
/// The density of a residue's backbone shifts: a mixture of multivariate Student-t classes, one for each secondary
/// structure. Atoms that are unseen are marginalised out.
/// </summary>
internal sealed class ResidueModel
{
    public const char RandomCoil = StructureCode.Disordered;

    // The range, in ppm, of the shifts that an aliased amide N may stand for.
    private const double LowestAmideN = 98;
    private const double HighestAmideN = 140;

    private readonly Component[] components;

    /// <summary>What is known from elsewhere. A later one goes before the earlier.</summary>
    private readonly KnownResidue[] known;

    private ResidueModel(IReadOnlyList<Component> parts, params KnownResidue[] known)
    {
        var totalWeight = parts.Sum(part => part.Weight);
        components = [.. parts.Select(part => part with { Weight = part.Weight / totalWeight })];
        this.known = known;
    }

    /// <summary>A residue between two neighbours, any of which may be <see cref="AminoAcids.Unknown"/>.</summary>
    public static ResidueModel Of(
        char type,
        Sample sample,
        char previous = AminoAcids.Unknown,
        char next = AminoAcids.Unknown
    )
    {
        var parts = new List<Component>();
        foreach (var letter in AminoAcids.TypesMeantBy(type))
        {
            var weight = type == AminoAcids.Unknown ? ShiftStatistics.Abundance(letter) : 1;
            parts.AddRange(Components(letter, weight, sample, previous, next));
        }

        return new ResidueModel(parts);
    }

    /// <summary>A residue of a sequence, with the effects of its further neighbours too.</summary>
    public static ResidueModel InContext(ProteinSequence sequence, int position, Sample sample)
    {
        var usual = Of(
            sequence.LetterAt(position),
            sample,
            sequence.LetterAt(position - 1),
            sequence.LetterAt(position + 1)
        );
        Component Moved(Component part)
        {
            var change = ShiftStatistics.NeighbourEffect(sequence, position, part.Structure);
            return part with { Centre = Collections.Make(change.Length, atom => part.Centre[atom] + change[atom]) };
        }

        return new ResidueModel(Array.ConvertAll(usual.components, Moved));
    }

    /// <summary>The same model, with the shares of helix, strand and coil drawn towards predicted ones.</summary>
    /// <param name="power">How far: 0 for not at all, 1 for wholly.</param>
    public ResidueModel Leaning(double[] predictedShares, double power)
    {
        var ordered = components.Where(part => part.Structure != StructureCode.Disordered).ToList();
        var orderedWeight = ordered.Sum(part => part.Weight);
        double Leaned(Component part)
        {
            var usualShare = ordered.Where(other => other.Structure == part.Structure).Sum(other => other.Weight);
            var predicted = orderedWeight * predictedShares[StructureCode.Ordered.IndexOf(part.Structure)];
            return part.Weight * Math.Pow(predicted / usualShare, power);
        }

        var scale = orderedWeight / ordered.Sum(Leaned);
        Component Reweighted(Component part) =>
            part.Structure == StructureCode.Disordered ? part : part with { Weight = scale * Leaned(part) };
        return orderedWeight > 0 ? new ResidueModel(Array.ConvertAll(components, Reweighted), known) : this;
    }

    /// <summary>The centres of a structure's classes: one, but for Cys the reduced and then the oxidised.</summary>
    public List<double[]> CentresOf(char structure) =>
        components
            .Where(part => part.Structure == structure)
            .OrderBy(part => part.Centre[BackboneVector.CB])
            .Select(part => part.CentrePlus(new double[BackboneVector.Size]))
            .ToList();

    /// <summary>The mixture of this model with what is known of the residue from elsewhere.</summary>
    public ResidueModel Narrowed(KnownResidue source) => source.Mask == 0 ? this : new(components, [.. known, source]);

    public double Density(in LinkShifts shifts) => Density(Amide.Unseen, shifts);

    public double Density(in Amide amide, in LinkShifts shifts) => Split(amide, shifts).Sum;

    /// <summary>The density by secondary structure. For an aliased N, it is summed over the possible shifts.</summary>
    public ByStructure Split(in Amide amide, in LinkShifts shifts)
    {
        var values = BackboneVector.Of(amide, shifts);
        var mask = BackboneVector.MaskOf(amide, shifts);
        if (amide.SweepN <= 0)
        {
            return NarrowedDensity(values, mask, known.Length);
        }

        var sum = default(ByStructure);
        values[BackboneVector.N] = Numbers.FoldAbove(LowestAmideN, amide.N, amide.SweepN);
        do
        {
            sum = sum.Plus(NarrowedDensity(values, mask, known.Length));
            values[BackboneVector.N] += amide.SweepN;
        } while (values[BackboneVector.N] < HighestAmideN);
        return sum;
    }

    /// <summary>Draws H, N, CA, CB, C and HA for one secondary structure; NaN for an atom that is absent.</summary>
    public double[] Draw(char structure, Random random)
    {
        var choices = components.Where(component => component.Structure == structure).ToList();
        var chosen = choices[Categorical.Sample(random, [.. choices.Select(choice => choice.Weight)])];
        return chosen.CentrePlus(chosen.Shape.Draw(random));
    }

    private static IEnumerable<Component> Components(char type, double weight, Sample sample, char previous, char next)
    {
        foreach (var (structure, share, centre, shape) in ShiftStatistics.Classes[type])
        {
            var isDisordered = structure == StructureCode.Disordered;
            var occursInSample = !isDisordered || sample.Disorder > 0;
            if (!occursInSample)
            {
                continue;
            }

            var change = ExpectedChange(type, sample, previous, isDisordered);
            var (factor, byProline) = ShiftStatistics.ProlineEffect(type, structure, next == AminoAcids.Proline);
            var movedCentre = Collections.Make(centre.Length, atom => centre[atom] + change[atom] + byProline[atom]);
            var shareInSample = isDisordered ? sample.Disorder : share * factor * (1 - sample.Disorder);
            yield return new Component(structure, weight * shareInSample, movedCentre, shape, AbsentAtoms(type));
        }
    }

    /// <summary>How the sample and the preceding residue move each atom from its class's centre.</summary>
    private static double[] ExpectedChange(char type, Sample sample, char previous, bool isDisordered)
    {
        var byPrevious = ShiftStatistics.After(previous, isDisordered);
        var isotope = sample.IsotopeShift(type);
        var relative = ShiftStatistics.RelativeIsotopeShift(type);

        var change = new double[BackboneVector.Size];
        change[BackboneVector.H] = byPrevious.H + sample.AmideOffset.H;
        change[BackboneVector.N] = byPrevious.N + sample.AmideOffset.N;
        change[BackboneVector.CA] = isotope.CA + (sample.ExtraIsotopeEffect * relative.CA) + sample.Offset.Aliphatic;
        change[BackboneVector.CB] = isotope.CB + (sample.ExtraIsotopeEffect * relative.CB) + sample.Offset.Aliphatic;
        change[BackboneVector.C] = sample.Offset.Carbonyl;
        return change;
    }

    private static int AbsentAtoms(char type) =>
        type switch
        {
            AminoAcids.Glycine => 1 << BackboneVector.CB,
            AminoAcids.Proline => (1 << BackboneVector.H) | (1 << BackboneVector.N),
            _ => 0,
        };

    /// <param name="sources">How many of <see cref="known"/> count.</param>
    private ByStructure NarrowedDensity(double[] values, int mask, int sources)
    {
        if (sources == 0)
        {
            return UsualDensity(values, mask);
        }

        var source = known[sources - 1];
        var unknownAtoms = mask & ~source.Mask;
        var ofUnknown = unknownAtoms == 0 ? 1 : NarrowedDensity(values, unknownAtoms, sources - 1).Sum;
        var ifItApplies = new ByStructure { Known = source.Trust * source.Density(values, mask) * ofUnknown };
        return NarrowedDensity(values, mask, sources - 1).Times(1 - source.Trust).Plus(ifItApplies);
    }

    private ByStructure UsualDensity(double[] values, int mask)
    {
        double helix = 0;
        double strand = 0;
        double coil = 0;
        double disordered = 0;
        foreach (var component in components)
        {
            if ((component.AbsentAtoms & mask) != 0)
            {
                continue;
            }

            var density = component.Weight * component.Shape.Density(values, component.Centre, mask);
            switch (component.Structure)
            {
                case StructureCode.Helix:
                    helix += density;
                    break;
                case StructureCode.Strand:
                    strand += density;
                    break;
                case StructureCode.Disordered:
                    disordered += density;
                    break;
                default:
                    coil += density;
                    break;
            }
        }

        return new ByStructure(helix, strand, coil, disordered);
    }

    /// <param name="AbsentAtoms">The mask of the atoms that the type lacks. If one is seen, the density is 0.</param>
    private sealed record Component(char Structure, double Weight, double[] Centre, ShiftShape Shape, int AbsentAtoms)
    {
        /// <summary>NaN for an atom that is absent.</summary>
        public double[] CentrePlus(double[] deviations) =>
            Collections.Make(Centre.Length, atom =>
                LinkAtom.In(AbsentAtoms, atom) ? double.NaN : Centre[atom] + deviations[atom]
            );
    }
}
