using System.Collections.Concurrent;
using NmrAssign.Proteins;

namespace NmrAssign.Statistics;

/// <summary>Where an atom's shift is expected.</summary>
internal sealed record ShiftPrior(double Centre, double Scale);

/// <summary>The expected shifts of single atoms: from deposited statistics, narrowed by shifts known from elsewhere.</summary>
internal static class AtomPriors
{
    /// <summary>How far a known shift is from the sample's, as a share of the usual spread, for the same and for a remote protein.</summary>
    private const double SameProteinSpread = 0.2;
    private const double RemoteProteinSpread = 0.7;

    private static readonly ConcurrentDictionary<AtomTemplate, ShiftPrior?> Known = new();

    /// <summary>Null for an atom that is hardly ever assigned. Prochiral partners are pooled, since deposits order them arbitrarily.</summary>
    public static ShiftPrior? Of(AtomTemplate atom) => Known.GetOrAdd(atom, _ =>
        {
            var types = atom.Type == AminoAcids.Unknown ? AminoAcids.Letters : atom.Type.ToString();
            var partner = atom.Carrier?[0] == 'N' || atom.Partner is null ? atom : atom with { Name = atom.Partner };
            var members = types
                .SelectMany(type => ShiftStatistics.Atoms[type])
                .Where(known => atom.Includes(known.Atom) || partner.Includes(known.Atom))
                .ToList();
            var centre = members.Select(known => known.Centre).DefaultIfEmpty().Average();
            return members.Count == 0
                ? null
                : new ShiftPrior(
                    centre,
                    Math.Sqrt(
                        members.Average(known => Numbers.Square(known.Scale) + Numbers.Square(known.Centre - centre))
                    )
                );
        });

    public static ShiftPrior?[] Usual(Molecule molecule, Sample sample) =>
        [
            .. molecule.Atoms.Select(atom =>
            {
                var (type, sequence) = (atom.Template.Type, molecule.Sequence);
                var isotope =
                    sample.Deuterated && AminoAcids.IsStandard(type) ? ShiftStatistics.IsotopeShift(type) : default;
                var after = ShiftStatistics.After(sequence.LetterAt(atom.Position - 1));
                var proline =
                    sequence.LetterAt(atom.Position + 1) == AminoAcids.Proline
                        ? ShiftStatistics.BeforeProline(type, 'C').Change
                        : new double[ShiftShape.Size];
                var change = atom.Name switch
                {
                    "H" => after.H,
                    "N" => after.N,
                    "C" => sample.Offset.Carbonyl + proline[4],
                    "CA" => sample.Offset.Aliphatic + isotope.CA + proline[2],
                    "HA" => proline[5],
                    _ => atom.Element == 'C' ? sample.Offset.Aliphatic + isotope.CB : 0,
                };
                return Of(atom.Template) is { } prior ? prior with { Centre = prior.Centre + change } : null;
            }),
        ];

    /// <summary>For each atom, what shifts of the same or a homologous protein say of it; null where they say nothing.</summary>
    public static ShiftPrior?[] From(IReadOnlyList<ChemicalShift> known, Molecule molecule, CarbonOffset offset)
    {
        var priors = new ShiftPrior?[molecule.Atoms.Count];
        if (known.Count == 0)
        {
            return priors;
        }

        var (letters, byResidue) = (molecule.Sequence.Letters, known.ToLookup(shift => shift.Residue));
        var numbers = byResidue.Select(residue => residue.Key).OrderBy(number => number).ToList();

        // Residues without shifts still take up room, up to the length of a long loop.
        const int LongestGap = 30;
        var slots = numbers
            .SelectMany(
                (number, k) =>
                    Enumerable
                        .Repeat<int?>(null, k == 0 ? 0 : (int)Math.Min(LongestGap, (long)number - numbers[k - 1] - 1))
                        .Append(number)
            )
            .ToList();
        var other = string.Concat(
            slots.Select(number =>
                (number is null ? null : AminoAcids.LetterOf(byResidue[number.Value].First().ResidueType ?? ""))
                ?? AminoAcids.Unknown
            )
        );
        var typed = other.Any(AminoAcids.IsStandard);
        var counterparts = typed
            ? SequenceAlignment.Align(letters, other)
            : [.. molecule.Sequence.Residues.Select(residue => slots.IndexOf(residue.Number))];
        if (
            typed ? !SequenceAlignment.IsHomologous(letters, other, counterparts) : counterparts.All(index => index < 0)
        )
        {
            throw new NmrDataException("The residues of -Prior do not resemble the sequence.");
        }

        var aligned = Enumerable
            .Range(0, letters.Length)
            .Where(position => counterparts[position] >= 0 && slots[counterparts[position]] is not null)
            .ToList();
        var identity = typed ? SequenceAlignment.Identities(letters, other, counterparts) / (double)aligned.Count : 1;
        var spread = RemoteProteinSpread + ((SameProteinSpread - RemoteProteinSpread) * identity * identity);
        foreach (
            var position in aligned.Where(position => !typed || other[counterparts[position]] == letters[position])
        )
        {
            foreach (var shift in byResidue[slots[counterparts[position]]!.Value])
            {
                foreach (var atom in molecule.Meant(position, shift.Atom).Where(atom => Of(atom.Template) is not null))
                {
                    var least = AtomScales.Tolerance(atom.Element) / 2;
                    priors[atom.Index] = new ShiftPrior(
                        shift.Shift
                            + (
                                atom.Name == "C" ? offset.Carbonyl
                                : atom.Element == 'C' ? offset.Aliphatic
                                : 0
                            ),
                        Math.Max(shift.Uncertainty ?? spread * Of(atom.Template)!.Scale, least)
                    );
                }
            }
        }

        return priors;
    }
}
