using NmrAssign.Constraints;
using NmrAssign.Proteins;
using NmrAssign.SpinSystems.Strips;

namespace NmrAssign.ExpectedPeaks;

/// <summary>Exclusions and type hints for methods that work on peaks: the amides that an expected peak must not be mapped onto.</summary>
internal sealed record AmideBans(int ProtonAxis, int NitrogenAxis, Amide[] Amides)
{
    /// <summary>Null where nothing is banned.</summary>
    public static AmideBans? For(Atom[] atoms, UserKnowledge knowledge, ProteinSequence sequence)
    {
        var proton = knowledge.IsEmpty
            ? -1
            : Array.FindIndex(atoms, atom => atom.Name == "H" && atoms.Contains(atom.Carrier));
        if (proton < 0)
        {
            return null;
        }

        var residue = sequence.Residues[atoms[proton].Position];
        Amide[] amides =
        [
            .. knowledge
                .Exclusions.Where(ban => ban.Residue == residue.Number)
                .Select(ban => ban.What)
                .Concat(
                    knowledge.TypeHints.Where(hint => !hint.Types.Contains(residue.Letter)).Select(hint => hint.What)
                )
                .Select(what =>
                    what.Id is null && what.Identifies
                        ? new Amide(what.Shifts["H"], what.Shifts["N"])
                        : throw new NmrDataException(
                            $"This method works on peaks, so {what} must be given as a spin system or by its H and N."
                        )
                ),
        ];
        return amides.Length == 0 ? null : new AmideBans(proton, Array.IndexOf(atoms, atoms[proton].Carrier), amides);
    }

    public bool Forbids(ObservedList list, int point)
    {
        var seen = new Amide(list.At(point, ProtonAxis), list.At(point, NitrogenAxis));
        return Array.Exists(Amides, amide => Strip.Overlap(amide, seen, 0.7));
    }
}
