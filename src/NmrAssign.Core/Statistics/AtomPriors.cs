using System.Collections.Concurrent;
using NmrAssign.Proteins;

namespace NmrAssign.Statistics;

/// <summary>The expected shifts of single atoms: from deposited statistics, or from shifts known elsewhere.</summary>
internal static class AtomPriors
{
    // How far a known shift lies from the sample's, as a share of the atom's usual scale.
    private const double SameProteinSpread = 0.2;
    private const double RemoteProteinSpread = 0.7;

    private static readonly ConcurrentDictionary<AtomTemplate, ShiftPrior?> Cache = new();

    /// <summary>From the deposits. Null for an atom that is hardly ever assigned.</summary>
    public static ShiftPrior? Of(AtomTemplate atom) => Cache.GetOrAdd(atom, Pool);

    /// <summary>For each atom, the deposits' prior, moved for its neighbouring residues and for the sample.</summary>
    public static ShiftPrior?[] Usual(Molecule molecule, Sample sample)
    {
        ShiftPrior? Moved(Atom atom) =>
            Of(atom.Template) is { } prior
                ? new ShiftPrior(prior.Centre + ExpectedChange(atom, molecule.Sequence, sample), prior.Scale)
                : null;

        return [.. molecule.Atoms.Select(Moved)];
    }

    /// <summary>For each atom, what shifts of the same or a homologous protein say of it; null if nothing.</summary>
    public static ShiftPrior?[] From(IReadOnlyList<ChemicalShift> known, Molecule molecule, CarbonOffset offset)
    {
        var priors = new ShiftPrior?[molecule.Atoms.Count];
        if (known.Count == 0)
        {
            return priors;
        }

        var aligned = AlignedShifts.Of(known, molecule.Sequence);
        var identity = aligned.Identity;
        var spread = RemoteProteinSpread + ((SameProteinSpread - RemoteProteinSpread) * identity * identity);
        foreach (var (position, shift) in aligned.Shifts)
        {
            foreach (var atom in molecule.Meant(position, shift.Atom))
            {
                if (Of(atom.Template) is { } usual)
                {
                    var scale = shift.Uncertainty ?? (spread * usual.Scale);
                    var leastScale = AtomScales.Tolerance(atom.Element) / 2;
                    var centre = shift.Shift + ReferencingOffset(atom, offset);
                    priors[atom.Index] = new ShiftPrior(centre, Math.Max(scale, leastScale));
                }
            }
        }

        return priors;
    }

    /// <summary>One distribution with the centre and spread of all the deposited atoms that may be this one.</summary>
    private static ShiftPrior? Pool(AtomTemplate atom)
    {
        // Deposits order prochiral partners arbitrarily, so they are pooled. The protons of an NH2 are kept apart.
        var poolsPartner = atom.Partner is not null && atom.Carrier?[0] != 'N';
        var partner = poolsPartner ? atom with { Name = atom.Partner! } : atom;
        var types = AminoAcids.TypesMeantBy(atom.Type);
        var members = types
            .SelectMany(type => ShiftStatistics.Atoms[type])
            .Where(deposited => atom.Includes(deposited.Atom) || partner.Includes(deposited.Atom))
            .ToList();
        if (members.Count == 0)
        {
            return null;
        }

        var centre = members.Average(member => member.Centre);
        var variance = members.Average(member => Numbers.Square(member.Scale) + Numbers.Square(member.Centre - centre));
        return new ShiftPrior(centre, Math.Sqrt(variance));
    }

    private static double ExpectedChange(Atom atom, ProteinSequence sequence, Sample sample)
    {
        var type = atom.Template.Type;
        var isotope = AminoAcids.IsStandard(type) ? sample.IsotopeShift(type) : default;
        var byPrevious = ShiftStatistics.After(sequence.LetterAt(atom.Position - 1));
        var isBeforeProline = sequence.LetterAt(atom.Position + 1) == AminoAcids.Proline;
        var (_, byProline) = ShiftStatistics.ProlineEffect(type, StructureCode.Coil, isBeforeProline);
        return atom.Name switch
        {
            "H" => byPrevious.H,
            "N" => byPrevious.N,
            "C" => sample.Offset.Carbonyl + byProline[BackboneVector.C],
            "CA" => sample.Offset.Aliphatic + isotope.CA + byProline[BackboneVector.CA],
            "HA" => byProline[BackboneVector.HA],

            // CB's isotope shift stands in for those of the whole side chain.
            _ when atom.Element == 'C' => sample.Offset.Aliphatic + isotope.CB,
            _ => 0,
        };
    }

    private static double ReferencingOffset(Atom atom, CarbonOffset offset)
    {
        if (atom.Element != 'C')
        {
            return 0;
        }

        return atom.Name == "C" ? offset.Carbonyl : offset.Aliphatic;
    }
}
