using NmrAssign.Constraints;
using NmrAssign.Proteins;
using NmrAssign.SpinSystems.Strips;

namespace NmrAssign.ExpectedPeaks;

/// <summary>
/// Exclusions and type hints for methods that work on peaks: the amides that an expected peak must not be mapped onto.
/// </summary>
internal sealed record AmideBans(int ProtonAxis, int NitrogenAxis, Amide[] Amides)
{
    /// <summary>A point within this many line widths of a banned amide is that amide.</summary>
    private const double SameAmideWidths = 0.7;

    /// <summary>The bans on a peak of these atoms; null if it shows no backbone N-H, or nothing is banned.</summary>
    public static AmideBans? For(Atom[] atoms, UserKnowledge knowledge, ProteinSequence sequence)
    {
        if (knowledge.IsEmpty)
        {
            return null;
        }

        var proton = Array.Find(atoms, atom => atom.Name == "H" && atoms.Contains(atom.Carrier));
        if (proton is null)
        {
            return null;
        }

        var residue = sequence.Residues[proton.Position];
        var excluded = knowledge.Exclusions.Where(ban => ban.Residue == residue.Number).Select(ban => ban.What);
        var ofOtherTypes = knowledge
            .TypeHints.Where(hint => !hint.Types.Contains(residue.Letter))
            .Select(hint => hint.What);
        var amides = excluded.Concat(ofOtherTypes).Select(AmideOf).ToArray();
        if (amides.Length == 0)
        {
            return null;
        }

        return new AmideBans(Array.IndexOf(atoms, proton), Array.IndexOf(atoms, proton.Carrier), amides);
    }

    public bool Forbids(ObservedList list, int point)
    {
        var seen = new Amide(list.At(point, ProtonAxis), list.At(point, NitrogenAxis));
        foreach (var banned in Amides)
        {
            if (Strip.Overlap(banned, seen, SameAmideWidths))
            {
                return true;
            }
        }

        return false;
    }

    private static Amide AmideOf(SpinSystemSelector what)
    {
        if (what.Id is not null || !what.Identifies)
        {
            throw new NmrDataException(
                $"This method works on peaks, so {what} must be given as a spin system or by its H and N."
            );
        }

        return new Amide(what.Shifts["H"], what.Shifts["N"]);
    }
}
