using NmrAssign.Proteins;
using NmrAssign.Statistics;
using NmrAssign.Steps.Linking;

namespace NmrAssign.Results;

/// <summary>One residue's shifts, as the spin system placed on it and the one on the next residue show them.</summary>
/// <param name="type">The residue's one-letter type.</param>
internal sealed class SeenShifts(char type, Placement? own, Placement? next)
{
    private static readonly string[] AmideAtoms = ["H", "N"];
    private static readonly string[] GlycineProtonNames = ["HAx", "HAy"];

    private readonly LinkShifts seenByOwn = own?.System.Own ?? LinkShifts.None;
    private readonly LinkShifts seenByNext = next?.System.Previous ?? LinkShifts.None;

    /// <summary>False where either has no probability.</summary>
    private bool NextIsLikelier => next?.Probability > own?.Probability;

    /// <summary>H, N, CA, CB, C and HA, as far as they are seen.</summary>
    /// <param name="links">Says how far two values may differ and still be the same signal.</param>
    public List<Item> All(LinkModel links)
    {
        var isGlycine = type == AminoAcids.Glycine;
        var shifts = AmideAtoms.Select(AmideShift).OfType<Item>().ToList();
        for (var atom = 0; atom < LinkAtom.Count; atom++)
        {
            if ((isGlycine && atom == LinkAtom.CB) || LinkShift(atom, links) is not { } seen)
            {
                continue;
            }

            if (isGlycine && atom == LinkAtom.HA)
            {
                // Samples take either proton for the link, so neither alone shows how sure the pair is.
                shifts.AddRange(
                    GlycineProtonNames.Zip(GlycineProtons(), (name, shift) => new Item(name, shift, seen.Witness))
                );
            }
            else if (!double.IsNaN(seen.Shift))
            {
                shifts.Add(seen);
            }
        }

        return shifts;
    }

    private static double? ShiftIn(Placement? placement, string atom) =>
        placement is not null && placement.System.Shifts.TryGetValue(atom, out var shift) ? shift : null;

    private Item? AmideShift(string atom)
    {
        if (ShiftIn(own, atom) is { } ownShift)
        {
            return new Item(atom, ownShift, own!);
        }

        // High-dimensional experiments show the amide of the residue before too.
        if (type != AminoAcids.Proline && ShiftIn(next, atom + "-1") is { } shiftFromNext)
        {
            return new Item(atom, shiftFromNext, next!);
        }

        return null;
    }

    /// <summary>Null where neither residue has a spin system. The shift is NaN where neither shows the atom.</summary>
    private Item? LinkShift(int atom, LinkModel links)
    {
        var name = LinkAtom.Names[atom];
        var bothAgree = Math.Abs(seenByOwn[atom] - seenByNext[atom]) <= links.Reach(atom);
        if (bothAgree)
        {
            var nextIsSurer = NextIsLikelier || (next!.Reliable && !own!.Reliable);
            return new Item(name, AgreedShift(atom), nextIsSurer ? next! : own!);
        }

        if (seenByOwn.Has(atom) && !(seenByNext.Has(atom) && NextIsLikelier))
        {
            return new Item(name, seenByOwn[atom], own!);
        }

        var witness = next ?? own;
        return witness is null ? null : new Item(name, seenByNext[atom], witness);
    }

    /// <summary>The mean, unless just one of the two was read from a peak that merges two signals.</summary>
    private double AgreedShift(int atom)
    {
        var ownIsBlurred = LinkAtom.In(seenByOwn.Blurred, atom);
        if (ownIsBlurred == LinkAtom.In(seenByNext.Blurred, atom))
        {
            return (seenByOwn[atom] + seenByNext[atom]) / 2;
        }

        return ownIsBlurred ? seenByNext[atom] : seenByOwn[atom];
    }

    /// <summary>Up to two distinct values, the lower first.</summary>
    private IEnumerable<double> GlycineProtons()
    {
        const string Second = SpinSystem.SecondAlphaProton;
        double?[] seen =
        [
            ShiftIn(next, "HA-1"),
            ShiftIn(own, "HA"),
            ShiftIn(next, Second + "-1"),
            ShiftIn(own, Second),
        ];
        var distinct = new List<double>();
        foreach (var shift in seen.OfType<double>())
        {
            if (distinct.All(other => Math.Abs(other - shift) > AtomScales.Tolerance('H')))
            {
                distinct.Add(shift);
            }
        }

        return distinct.Take(GlycineProtonNames.Length).OrderBy(shift => shift);
    }

    /// <summary>One atom's shift, and the placement on whose word it rests.</summary>
    public sealed record Item(string Atom, double Shift, Placement Witness);
}
