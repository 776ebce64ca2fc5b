using System.Collections.Concurrent;
using NmrAssign.Proteins;

namespace NmrAssign.Statistics;

/// <summary>The expected shifts of single atoms: from deposited statistics, or from shifts known elsewhere.</summary>
internal static class AtomPriors
{
    // How far a known shift lies from the sample's, as a share of the atom's usual scale.
    private const double SameProteinSpread = 0.2;
    private const double RemoteProteinSpread = 0.7;

    /// <summary>So many shifts that are both known and found measure that distance.</summary>
    private const int LeastCompared = 20;

    private static readonly ConcurrentDictionary<AtomTemplate, ShiftPrior?> Cache = new();

    /// <summary>From the deposits. Null for an atom that is hardly ever assigned.</summary>
    public static ShiftPrior? Of(AtomTemplate atom) => Cache.GetOrAdd(atom, Pool);

    /// <summary>For each atom, the deposits' prior, moved for its neighbouring residues and for the sample.</summary>
    public static ShiftPrior?[] Usual(Molecule molecule, Sample sample)
    {
        ShiftPrior? Moved(Atom atom) =>
            Of(atom.Template) is { } prior
                ? new ShiftPrior(
                    prior.Centre + NeighbourEffect(atom, molecule.Sequence) + SampleEffect(atom, sample),
                    prior.Scale
                )
                : null;

        return [.. molecule.Atoms.Select(Moved)];
    }

    /// <summary>For each atom, what shifts of the same or a homologous protein say of it; null if nothing.</summary>
    /// <param name="found">For each atom, its shift in the sample or NaN. These tell how well the known fit.</param>
    public static ShiftPrior?[] From(
        IReadOnlyList<ChemicalShift> known,
        Molecule molecule,
        CarbonOffset offset,
        double[]? found = null
    )
    {
        var priors = new ShiftPrior?[molecule.Atoms.Count];
        if (known.Count == 0)
        {
            return priors;
        }

        var aligned = AlignedShifts.Of(known, molecule.Sequence);
        var claims = aligned
            .Shifts.SelectMany(
                item => molecule.Meant(item.Position, item.Shift.Atom),
                (item, atom) => (item.Shift, Atom: atom)
            )
            .Where(item => Of(item.Atom.Template) is not null)
            .Select(item => new Claim(
                item.Atom,
                item.Shift.Shift + ReferencingOffset(item.Atom, offset),
                item.Shift.Uncertainty
            ))
            .ToList();
        var measured = found is null ? null : MeasuredSpread(claims, found);
        var guessed =
            RemoteProteinSpread + ((SameProteinSpread - RemoteProteinSpread) * Numbers.Square(aligned.Identity));
        foreach (var claim in claims)
        {
            var scale = measured is { } spread
                ? Math.Max(claim.Uncertainty ?? 0, spread * claim.UsualScale)
                : claim.Uncertainty ?? (guessed * claim.UsualScale);
            var leastScale = AtomScales.Tolerance(claim.Atom.Element) / 2;
            priors[claim.Atom.Index] = new ShiftPrior(claim.Centre, Math.Max(scale, leastScale));
        }

        return priors;
    }

    /// <summary>What referencing and deuteration add to an atom's shift.</summary>
    public static double SampleEffect(Atom atom, Sample sample)
    {
        var type = atom.Template.Type;
        var isotope = AminoAcids.IsStandard(type) ? sample.IsotopeShift(type) : default;
        var byDeuterons = atom.Name switch
        {
            "C" => 0,
            "CA" => isotope.CA,

            // CB's isotope shift stands in for those of the whole side chain.
            _ => atom.Element == 'C' ? isotope.CB : 0,
        };
        return ReferencingOffset(atom, sample.Offset) + byDeuterons;
    }

    /// <summary>As a share of the atoms' usual scales; null where too few have been found.</summary>
    private static double? MeasuredSpread(List<Claim> claims, double[] found)
    {
        var scores = claims
            .Where(claim => !double.IsNaN(found[claim.Atom.Index]))
            .Select(claim => (found[claim.Atom.Index] - claim.Centre) / claim.UsualScale)
            .ToList();
        var spread = Numbers.Median(scores.Select(Math.Abs), fallback: 0) / Numbers.MedianAbsoluteStudent;
        return scores.Count < LeastCompared ? null : Math.Min(1, spread);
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

    private static double NeighbourEffect(Atom atom, ProteinSequence sequence)
    {
        var byPrevious = ShiftStatistics.After(sequence.LetterAt(atom.Position - 1));
        var isBeforeProline = sequence.LetterAt(atom.Position + 1) == AminoAcids.Proline;
        var (_, byProline) = ShiftStatistics.ProlineEffect(atom.Template.Type, StructureCode.Coil, isBeforeProline);
        return atom.Name switch
        {
            "H" => byPrevious.H,
            "N" => byPrevious.N,
            "C" => byProline[BackboneVector.C],
            "CA" => byProline[BackboneVector.CA],
            "HA" => byProline[BackboneVector.HA],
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

    /// <summary>A known shift of one atom, in the sample's referencing.</summary>
    private sealed record Claim(Atom Atom, double Centre, double? Uncertainty)
    {
        public double UsualScale => Of(Atom.Template)!.Scale;
    }
}
