using NmrAssign.Proteins;

namespace NmrAssign.Statistics;

/// <summary>A residue's typical shifts in a secondary structure, corrected for two neighbours on each side.</summary>
internal static class UsualShifts
{
    /// <summary>In ppm.</summary>
    private const double LowestOxidisedCysteineCB = 34.5;

    private static readonly Sample AnyStructure = new(Deuterated: false, Disorder: 0.5);

    /// <summary>How far a folded protein's shifts lie from a coil's, in ppm by <see cref="BackboneVector"/>.</summary>
    public static IReadOnlyList<double> Deviations { get; } = [0.6, 4, 2, 1.6, 1.8, 0.45];

    /// <summary>By <see cref="BackboneVector"/>; NaN for an atom that is absent, and for an unknown type.</summary>
    /// <param name="isOxidised">Whether a Cys is in a disulfide.</param>
    public static double[] At(ProteinSequence sequence, int position, char structure, bool isOxidised = false)
    {
        var type = sequence.Letters[position];
        if (!AminoAcids.IsStandard(type))
        {
            return BackboneVector.Unknown();
        }

        var model = ResidueModel.InContext(sequence, position, AnyStructure);
        var forms = model.CentresOf(structure);
        if (!isOxidised || type != AminoAcids.Cysteine)
        {
            return forms[0];
        }

        // Disulfides are too rare in disordered stretches, so there their effect is taken from loops.
        var both = forms.Count > 1 ? forms : model.CentresOf(StructureCode.Coil);
        return Collections.Make(BackboneVector.Size, atom => forms[0][atom] + both[1][atom] - both[0][atom]);
    }

    /// <summary>A residue's secondary shifts. Its CB tells whether a Cys is oxidised.</summary>
    /// <param name="shifts">By <see cref="BackboneVector"/>, as of a protonated sample in standard referencing.</param>
    public static double[] LessCoil(ProteinSequence sequence, int position, double[] shifts)
    {
        var isOxidised = shifts[BackboneVector.CB] >= LowestOxidisedCysteineCB;
        var coil = At(sequence, position, StructureCode.Disordered, isOxidised);
        return Collections.Make(coil.Length, atom => shifts[atom] - coil[atom]);
    }
}
