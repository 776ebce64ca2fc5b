using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign.Spectra;

/// <summary>An atom that a transfer reaches, and how likely it is to.</summary>
/// <param name="Kind">Transfers of one kind succeed at the same rate, which an engine may measure.</param>
internal readonly record struct Arrival(Atom Atom, double Probability, string Kind);

/// <summary>Where each kind of transfer takes magnetisation from an atom.</summary>
internal sealed class Transfers(Molecule molecule, ProtonPositions? structure)
{
    private const double TocsyLossPerBond = 0.85;

    // Distances in ångström.
    private const double ClosestApproach = 2;
    private const double UsualNoeLimit = 4.2;
    private const double LongestNoe = 5.2;
    private const double NoeEdge = 0.45;

    /// <summary>The greatest distance between two protons that are 2, 3, 4... bonds apart: that of an extended chain.</summary>
    private static readonly double[] ExtendedDistance = [1.8, 3.1, 4.3, 5.0, 6.3, 7.5, 8.7, 10];

    private readonly List<Atom> located = [.. molecule.Atoms.Where(atom => structure?.Knows(atom) ?? false)];

    public IEnumerable<Arrival> From(Atom atom, Transfer transfer) =>
        transfer switch
        {
            Transfer.Bond => atom.Bonded.Select(other => new Arrival(other, 1, "")),
            Transfer.Noe => atom.Element == 'H' ? Noes(atom) : [],
            _ => Coupled(atom)
                .Where(other => transfer == Transfer.Tocsy || other.Bonds <= 1)
                .Select(other => new Arrival(
                    other.Atom,
                    Math.Pow(TocsyLossPerBond, Math.Max(0, other.Bonds - 1)),
                    Text.Invariant($"{Math.Min(4, other.Bonds)} bonds")
                )),
        };

    /// <summary>Scalar coupling runs through protonated atoms, and for carbons only through carbons. It includes the atom itself.</summary>
    private static IEnumerable<(Atom Atom, int Bonds)> Coupled(Atom atom) =>
        atom.Element == 'H'
            ? Molecule
                .Reach(atom.Carrier, next => next.Protons.Any())
                .SelectMany(heavy => heavy.Atom.Protons.Select(proton => (proton, heavy.Bonds)))
            : Molecule.Reach(atom, next => next.Element == 'C' && next.Protons.Any());

    /// <summary>A Pro's delta protons lie where another residue has its amide.</summary>
    private static bool IsAmideLike(Atom proton) =>
        proton.Name == "H" || (proton.Template.Type == AminoAcids.Proline && proton.Carrier.Name == "CD");

    private IEnumerable<Arrival> Noes(Atom proton)
    {
        var placed = structure?.Knows(proton) ?? false;
        foreach (
            var (heavy, bonds) in Molecule.Reach(proton.Carrier, next => Math.Abs(next.Position - proton.Position) <= 1)
        )
        {
            foreach (var other in heavy.Protons.Where(other => other == proton || !placed || !structure!.Knows(other)))
            {
                // Across the planar peptide bond, only the later residue's amide comes close whatever the conformation.
                if (other.Position == proton.Position || IsAmideLike(other.Position > proton.Position ? other : proton))
                {
                    var widest = ExtendedDistance[Math.Min(bonds, ExtendedDistance.Length - 1)];
                    var share =
                        widest <= UsualNoeLimit ? 1 : (UsualNoeLimit - ClosestApproach) / (widest - ClosestApproach);
                    yield return new Arrival(
                        other,
                        share,
                        Text.Invariant(
                            $"{Math.Min(5, bonds)} bonds{(other.Position == proton.Position ? "" : ", sequential")}"
                        )
                    );
                }
            }
        }

        foreach (var other in placed ? located.Where(other => other != proton) : [])
        {
            if (structure!.Distance(proton, other) is var distance and < LongestNoe)
            {
                var range = Math.Abs(other.Position - proton.Position) > 1 ? "distant" : "local";
                yield return new Arrival(
                    other,
                    1 / (1 + Math.Exp((distance - UsualNoeLimit) / NoeEdge)),
                    Text.Invariant($"{Numbers.Clamp(Math.Floor(2 * distance), 5, 9) / 2} A, {range}")
                );
            }
        }
    }
}
