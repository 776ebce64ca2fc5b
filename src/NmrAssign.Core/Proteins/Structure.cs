using System.Numerics;

namespace NmrAssign.Proteins;

/// <summary>One chain of one model: its one-letter sequence, and each residue's coordinates in ångström by atom name.</summary>
internal sealed record StructureChain(string Letters, IReadOnlyList<IReadOnlyDictionary<string, Vector3>> Residues);

/// <summary>The chains of a structure file's first model.</summary>
internal sealed record Structure(string Path, IReadOnlyList<StructureChain> Chains);

/// <summary>Where the protein's protons lie, by a structure of it or of a homologue.</summary>
internal sealed class ProtonPositions
{
    /// <summary>How much nearer than its centre a group's closest proton may come, in ångström.</summary>
    private const double GroupRadius = 0.5;

    private readonly (Vector3[] Points, bool IsCentre)[] places;

    public ProtonPositions(Molecule molecule, Structure structure)
    {
        var letters = molecule.Sequence.Letters;
        var (chain, counterparts) = structure
            .Chains.Select(chain => (Chain: chain, Counterparts: SequenceAlignment.Align(letters, chain.Letters)))
            .OrderByDescending(fit => SequenceAlignment.Identities(letters, fit.Chain.Letters, fit.Counterparts))
            .First();
        if (!SequenceAlignment.IsHomologous(letters, chain.Letters, counterparts))
        {
            throw new NmrDataException("no chain of this structure resembles the sequence.", structure.Path);
        }

        // A substituted residue shares only its backbone and CB.
        Vector3[] Points(Atom atom) =>
            counterparts[atom.Position] is var index and >= 0
            && (
                chain.Letters[index] == letters[atom.Position] || atom.Name is "N" or "H" or "CA" or "HA" or "C" or "CB"
            )
                ?
                [
                    .. chain
                        .Residues[index]
                        .Where(known => atom.Template.Includes(known.Key))
                        .Select(known => known.Value),
                ]
                : [];

        places =
        [
            .. molecule.Atoms.Select(atom =>
                atom.Element != 'H' ? ([], false)
                : Points(atom).Length > 0 && atom.Carrier.Protons.All(proton => Points(proton).Length > 0)
                    ? (Points(atom), false)
                : (
                    Built(atom, Points),
                    atom.Carrier.Protons.Count() > 1 || (atom.Name.Contains('%') && !atom.Template.IsAromatic)
                )
            ),
        ];
        Summary = Text.Invariant(
            $"{SequenceAlignment.Identities(letters, chain.Letters, counterparts)} of {letters.Length} residues are identical in the structure"
        );
    }

    public string Summary { get; }

    public bool Knows(Atom proton) => places[proton.Index].Points.Length > 0;

    /// <summary>The distance at which two single protons would give the same NOE as these two groups.</summary>
    public double Distance(Atom first, Atom second)
    {
        var (mine, theirs) = (places[first.Index], places[second.Index]);
        var allowance = GroupRadius * ((mine.IsCentre ? 1 : 0) + (theirs.IsCentre ? 1 : 0));
        double sum = 0;
        foreach (var point in mine.Points)
        {
            foreach (var other in theirs.Points)
            {
                var distance = Math.Max(1.8, Vector3.Distance(point, other) - allowance);
                sum += 1 / (distance * distance * distance * distance * distance * distance);
            }
        }

        return Math.Pow(sum, -1.0 / 6);
    }

    /// <summary>A missing proton, or the centre of a group of them, points away from its carrier's other bonds.</summary>
    private static Vector3[] Built(Atom proton, Func<Atom, Vector3[]> points)
    {
        var length =
            proton.Carrier.Protons.Count() > 1 ? 0.6f
            : proton.Name.Contains('%') && !proton.Template.IsAromatic ? 0.35f
            : 1.05f;
        var neighbours = proton.Carrier.Bonded.Where(atom => atom.Element != 'H').SelectMany(points).ToList();
        return
        [
            .. points(proton.Carrier)
                .Select(carrier =>
                {
                    var inward = neighbours
                        .Where(other => Vector3.Distance(other, carrier) is > 0.5f and < 2)
                        .Aggregate(Vector3.Zero, (sum, other) => sum + Vector3.Normalize(other - carrier));
                    return inward.Length() < 0.1 ? carrier : carrier - (length * Vector3.Normalize(inward));
                }),
        ];
    }
}
