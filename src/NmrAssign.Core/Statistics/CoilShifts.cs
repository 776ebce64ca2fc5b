using NmrAssign.Proteins;

namespace NmrAssign.Statistics;

/// <summary>The shifts of a random coil, corrected for two neighbours on each side.</summary>
internal static class CoilShifts
{
    /// <summary>In ppm.</summary>
    private const double LowestOxidisedCysteineCB = 34.5;

    /// <summary>About how far a folded protein's shifts lie from these, in ppm by <see cref="BackboneVector"/>.</summary>
    public static IReadOnlyList<double> UsualDeviations { get; } = [0.6, 4, 2, 1.6, 1.8, 0.45];

    /// <summary>By <see cref="BackboneVector"/>; NaN for an atom that is absent, and for an unknown type.</summary>
    /// <param name="isOxidised">Whether a Cys is in a disulfide.</param>
    public static double[] At(ProteinSequence sequence, int position, bool isOxidised = false)
    {
        var type = sequence.Letters[position];
        if (!AminoAcids.IsStandard(type))
        {
            return BackboneVector.Unknown();
        }

        var coil = new Sample(Deuterated: false, Disorder: 1);
        var centre = ResidueModel.InContext(sequence, position, coil).CentreOf(StructureCode.Disordered);
        if (!isOxidised || type != AminoAcids.Cysteine)
        {
            return centre;
        }

        // Disulfides are too rare in disordered stretches, so their effect is taken from loops.
        var forms = ShiftStatistics
            .Classes[type]
            .Where(form => form.Structure == StructureCode.Coil)
            .OrderBy(form => form.Centre[BackboneVector.CB])
            .ToList();
        return Collections.Make(centre.Length, atom => centre[atom] + forms[1].Centre[atom] - forms[0].Centre[atom]);
    }

    /// <summary>A residue's secondary shifts. Its CB tells whether a Cys is oxidised.</summary>
    /// <param name="shifts">By <see cref="BackboneVector"/>, as of a protonated sample in standard referencing.</param>
    public static double[] Subtract(ProteinSequence sequence, int position, double[] shifts)
    {
        var coil = At(sequence, position, isOxidised: shifts[BackboneVector.CB] >= LowestOxidisedCysteineCB);
        return Collections.Make(coil.Length, atom => shifts[atom] - coil[atom]);
    }
}
