using MathNet.Numerics.Distributions;
using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign.Simulation;

/// <summary>Draws plausible shifts for a sequence, over made-up stretches of helix, strand and coil.</summary>
internal static class ShiftSimulator
{
    private const double MeanStretch = 7;

    private static readonly string[] BackboneAtoms = ["H", "N", .. LinkAtom.Names];

    public static List<ChemicalShift> Draw(ProteinSequence sequence, bool deuterated, Random random)
    {
        var shifts = new List<ChemicalShift>();
        var structure = 'C';
        for (var position = 0; position < sequence.Length; position++)
        {
            var residue = sequence.Residues[position];
            structure = random.NextDouble() < 1 / MeanStretch ? "HEC"[random.Next(3)] : structure;
            var backbone = ResidueModel
                .Of(
                    residue.Letter,
                    new Sample(deuterated),
                    sequence.LetterAt(position - 1),
                    sequence.LetterAt(position + 1)
                )
                .Draw(structure, random);
            var atoms = BackboneAtoms
                .Select(
                    (atom, k) =>
                        (Atom: atom == "HA" && residue.Letter == AminoAcids.Glycine ? "HA2" : atom, Shift: backbone[k])
                )
                .Where(item =>
                    !double.IsNaN(item.Shift) && (sequence.HasAmide(position) || item.Atom is not ("H" or "N"))
                )
                .ToList();
            atoms.AddRange([
                .. ResidueTemplate
                    .Of(residue.Letter)
                    .Atoms.Where(atom =>
                        atom.Name != "HA2" && !BackboneAtoms.Contains(atom.Name) && AtomPriors.Of(atom) is not null
                    )
                    .Select(atom =>
                        (atom.Name, Normal.Sample(random, AtomPriors.Of(atom)!.Centre, AtomPriors.Of(atom)!.Scale))
                    ),
            ]);
            shifts.AddRange(
                atoms.Select(item => new ChemicalShift(
                    residue.Number,
                    residue.Type,
                    item.Atom,
                    Math.Round(item.Shift, 3)
                ))
            );
        }

        return shifts;
    }
}
