using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign.Spectra;

/// <summary>An atom that a transfer reaches, and how likely it is to.</summary>
/// <param name="Kind">Transfers of one kind succeed at the same rate, which an engine may measure.</param>
internal readonly record struct Arrival(Atom Atom, double Probability, string Kind);

/// <summary>Where each kind of transfer takes magnetisation from an atom.</summary>
internal sealed class Transfers(Molecule molecule, ProtonPositions? structure)
{
    private const double TocsyFactorPerBond = 0.85;

    // Distances in ångström.
    private const double ClosestApproach = 2;
    private const double UsualNoeLimit = 4.2;
    private const double LongestNoe = 5.2;
    private const double NoeEdgeWidth = 0.45;

    // Transfers beyond these bounds are of the same kind as those at them.
    private const int MostBondsInCouplingKind = 4;
    private const int MostBondsInNoeKind = 5;
    private const double ShortestNoeKind = 2.5;
    private const double LongestNoeKind = 4.5;

    /// <summary>The greatest distance between protons 2, 3, 4... bonds apart: that in an extended chain.</summary>
    private static readonly double[] ExtendedDistance = [1.8, 3.1, 4.3, 5.0, 6.3, 7.5, 8.7, 10];

    private readonly List<Atom> located = [.. molecule.Atoms.Where(atom => structure?.Knows(atom) ?? false)];

    public IEnumerable<Arrival> From(Atom atom, Transfer transfer) =>
        transfer switch
        {
            Transfer.Bond => atom.Bonded.Select(other => new Arrival(other, 1, "")),
            Transfer.Noe => Noes(atom),
            Transfer.Tocsy => Couplings(atom, mostBonds: int.MaxValue),
            _ => Couplings(atom, mostBonds: 1),
        };

    /// <param name="mostBonds">Counted between heavy atoms.</param>
    private static IEnumerable<Arrival> Couplings(Atom atom, int mostBonds)
    {
        foreach (var (other, bonds) in CouplingNetwork(atom))
        {
            if (bonds <= mostBonds)
            {
                var probability = Math.Pow(TocsyFactorPerBond, Math.Max(0, bonds - 1));
                var kind = Text.Invariant($"{Math.Min(MostBondsInCouplingKind, bonds)} bonds");
                yield return new Arrival(other, probability, kind);
            }
        }
    }

    /// <summary>
    /// Scalar coupling runs through protonated atoms, and for carbons only through carbons. The network includes the
    /// atom itself.
    /// </summary>
    private static IEnumerable<(Atom Atom, int Bonds)> CouplingNetwork(Atom atom)
    {
        if (atom.Element != 'H')
        {
            return Molecule.Reach(atom, next => next.Element == 'C' && next.Protons.Any());
        }

        var carriers = Molecule.Reach(atom.Carrier, next => next.Protons.Any());
        return carriers.SelectMany(carrier => carrier.Atom.Protons.Select(proton => (proton, carrier.Bonds)));
    }

    private IEnumerable<Arrival> Noes(Atom atom) =>
        atom.Element == 'H' ? NoesFromBonds(atom).Concat(NoesFromStructure(atom)) : [];

    /// <summary>The NOEs within a residue and to its neighbours, for pairs whose distance no structure gives.</summary>
    private IEnumerable<Arrival> NoesFromBonds(Atom proton)
    {
        var isLocated = IsLocated(proton);
        var carriers = Molecule.Reach(proton.Carrier, next => ResiduesApart(next, proton) <= 1);
        foreach (var (carrier, bonds) in carriers)
        {
            foreach (var other in carrier.Protons)
            {
                var hasKnownDistance = other != proton && isLocated && IsLocated(other);
                if (!hasKnownDistance && MayBeClose(proton, other))
                {
                    var range = other.Position == proton.Position ? "" : ", sequential";
                    var kind = Text.Invariant($"{Math.Min(MostBondsInNoeKind, bonds)} bonds{range}");
                    yield return new Arrival(other, ChanceWithinNoeLimit(bonds), kind);
                }
            }
        }
    }

    /// <summary>The chance of an NOE falls with distance as a logistic step.</summary>
    private IEnumerable<Arrival> NoesFromStructure(Atom proton)
    {
        if (!IsLocated(proton))
        {
            yield break;
        }

        foreach (var other in located.Where(other => other != proton))
        {
            var distance = structure!.Distance(proton, other);
            if (distance < LongestNoe)
            {
                var probability = 1 / (1 + Math.Exp((distance - UsualNoeLimit) / NoeEdgeWidth));
                var halfAngstromBin = Numbers.Clamp(Math.Floor(2 * distance) / 2, ShortestNoeKind, LongestNoeKind);
                var range = ResiduesApart(other, proton) > 1 ? "distant" : "local";
                yield return new Arrival(other, probability, Text.Invariant($"{halfAngstromBin} A, {range}"));
            }
        }
    }

    private bool IsLocated(Atom atom) => structure?.Knows(atom) ?? false;

    private static int ResiduesApart(Atom first, Atom second) => Math.Abs(first.Position - second.Position);

    /// <summary>
    /// Across the planar peptide bond, only the later residue's amide comes close whatever the conformation.
    /// </summary>
    private static bool MayBeClose(Atom first, Atom second)
    {
        var later = second.Position > first.Position ? second : first;
        return first.Position == second.Position || IsAmideLike(later);
    }

    /// <summary>A Pro's delta protons lie where another residue has its amide.</summary>
    private static bool IsAmideLike(Atom proton) =>
        proton.Name == "H" || (proton.Template.Type == AminoAcids.Proline && proton.Carrier.Name == "CD");

    /// <summary>Takes the distance as uniform between the closest approach and that in an extended chain.</summary>
    private static double ChanceWithinNoeLimit(int bondsBetweenCarriers)
    {
        var widest = ExtendedDistance[Math.Min(bondsBetweenCarriers, ExtendedDistance.Length - 1)];
        return widest <= UsualNoeLimit ? 1 : (UsualNoeLimit - ClosestApproach) / (widest - ClosestApproach);
    }
}
