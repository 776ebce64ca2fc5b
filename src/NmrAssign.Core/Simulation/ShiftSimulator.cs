using MathNet.Numerics.Distributions;
using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign.Simulation;

/// <summary>Draws plausible shifts for a sequence, over made-up stretches of helix, strand and coil.</summary>
internal static class ShiftSimulator
{
    /// <summary>The mean number of residues after which the secondary structure is drawn anew.</summary>
    private const double MeanStretchLength = 7;
    private const int Decimals = 3;

    /// <summary>The proton of Gly that gets the backbone model's HA.</summary>
    private const string GlycineAlphaProton = "HA2";

    public static List<ChemicalShift> Draw(ProteinSequence sequence, bool deuterated, Random random)
    {
        var sample = new Sample(deuterated);
        return Draw(sequence, ModelAt, random);

        ResidueModel ModelAt(int position) =>
            ResidueModel.Of(
                sequence.LetterAt(position),
                sample,
                sequence.LetterAt(position - 1),
                sequence.LetterAt(position + 1)
            );
    }

    /// <summary>Draws the backbone of each position from the model given for it.</summary>
    public static List<ChemicalShift> Draw(ProteinSequence sequence, Func<int, ResidueModel> modelAt, Random random)
    {
        var shifts = new List<ChemicalShift>();
        var structure = StructureCode.Coil;
        for (var position = 0; position < sequence.Length; position++)
        {
            if (random.NextDouble() < 1 / MeanStretchLength)
            {
                structure = StructureCode.Ordered[random.Next(StructureCode.Ordered.Length)];
            }

            var residue = sequence.Residues[position];
            var backbone = modelAt(position).Draw(structure, random);
            shifts.AddRange(NameBackbone(residue, backbone, sequence.HasAmide(position)));
            shifts.AddRange(DrawSideChain(residue, random));
        }

        return shifts;
    }

    private static IEnumerable<ChemicalShift> NameBackbone(Residue residue, double[] backbone, bool hasAmide)
    {
        var firstAtom = hasAmide ? BackboneVector.H : BackboneVector.FirstLinkAtom;
        for (var atom = firstAtom; atom < BackboneVector.Size; atom++)
        {
            if (!double.IsNaN(backbone[atom]))
            {
                var isGlycineHA = atom == BackboneVector.HA && residue.Letter == AminoAcids.Glycine;
                yield return Rounded(
                    residue,
                    isGlycineHA ? GlycineAlphaProton : BackboneVector.Names[atom],
                    backbone[atom]
                );
            }
        }
    }

    /// <summary>Each atom beyond the backbone model's is drawn on its own.</summary>
    private static IEnumerable<ChemicalShift> DrawSideChain(Residue residue, Random random)
    {
        foreach (var atom in ResidueTemplate.Of(residue.Letter).Atoms)
        {
            var isBackbone = atom.Name == GlycineAlphaProton || BackboneVector.Names.Contains(atom.Name);
            if (!isBackbone && AtomPriors.Of(atom) is { } prior)
            {
                yield return Rounded(residue, atom.Name, Normal.Sample(random, prior.Centre, prior.Scale));
            }
        }
    }

    private static ChemicalShift Rounded(Residue residue, string atom, double shift) =>
        new(residue.Number, residue.Type, atom, Math.Round(shift, Decimals));
}
