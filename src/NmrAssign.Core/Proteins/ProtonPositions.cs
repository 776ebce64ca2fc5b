using System.Numerics;

namespace NmrAssign.Proteins;

/// <summary>Where the protein's protons lie, by a structure of it or of a homologue. Lengths are in ångström.</summary>
internal sealed class ProtonPositions
{
    /// <summary>How much nearer than its centre a group's closest proton may come.</summary>
    private const double GroupRadius = 0.5;

    /// <summary>Two protons come no closer than this, about the distance within a methylene.</summary>
    private const double ClosestApproach = 1.8;

    /// <summary>An NOE falls with the sixth power of the distance.</summary>
    private const double NoePower = 6;

    // From the carrier to a lone proton, and to the centre of two or of three.
    private const float ProtonBondLength = 1.05f;
    private const float PairCentreDistance = 0.6f;
    private const float MethylCentreDistance = 0.35f;

    // Heavy atoms outside this range are not bonded: the far side of a ring, or across a break in the chain.
    private const float ShortestBond = 0.5f;
    private const float LongestBond = 2;

    /// <summary>Below this length, the unit vectors of a carrier's bonds cancel, and give no direction.</summary>
    private const double ShortestResultant = 0.1;

    private readonly AlignedChain aligned;

    /// <summary>By <see cref="Atom.Index"/>.</summary>
    private readonly Site[] sites;

    public ProtonPositions(Molecule molecule, Structure structure)
    {
        aligned = AlignedChain.Of(molecule.Sequence, structure);
        sites = [.. molecule.Atoms.Select(SiteOf)];
    }

    public bool Knows(Atom proton) => sites[proton.Index].Points.Length > 0;

    public Vector3[] PointsOf(Atom proton) => sites[proton.Index].Points;

    /// <summary>The distance at which two single protons would give the same NOE as these two groups.</summary>
    public double Distance(Atom first, Atom second)
    {
        var firstSite = sites[first.Index];
        var secondSite = sites[second.Index];
        var allowance = firstSite.Radius + secondSite.Radius;
        double intensity = 0;
        foreach (var point in firstSite.Points)
        {
            foreach (var other in secondSite.Points)
            {
                var distance = Math.Max(ClosestApproach, Vector3.Distance(point, other) - allowance);
                intensity += 1 / (distance * distance * distance * distance * distance * distance);
            }
        }

        return Math.Pow(intensity, -1 / NoePower);
    }

    private Site SiteOf(Atom atom)
    {
        if (atom.Element != 'H')
        {
            return new Site([]);
        }

        var carrier = atom.Carrier;
        if (carrier.Protons.All(proton => CoordinatesOf(proton).Length > 0))
        {
            return new Site(CoordinatesOf(atom));
        }

        if (carrier.Protons.Count() > 1)
        {
            return new Site(PointsAwayFromBonds(carrier, PairCentreDistance), GroupRadius);
        }

        var isMethyl = atom.Template.IsGroup && !atom.Template.IsAromatic;
        return isMethyl
            ? new Site(PointsAwayFromBonds(carrier, MethylCentreDistance), GroupRadius)
            : new Site(PointsAwayFromBonds(carrier, ProtonBondLength));
    }

    /// <summary>What the structure holds of an atom: several points for a group, and none if it is missing.</summary>
    private Vector3[] CoordinatesOf(Atom atom)
    {
        var counterpart = aligned.Counterparts[atom.Position];
        if (counterpart < 0)
        {
            return [];
        }

        // A substituted residue shares only its backbone and CB.
        if (aligned.IsSubstituted(atom.Position) && atom.Name is not ("N" or "H" or "CA" or "HA" or "C" or "CB"))
        {
            return [];
        }

        var members = aligned.Chain.Residues[counterpart].Where(known => atom.Template.Includes(known.Key));
        return [.. members.Select(member => member.Value)];
    }

    /// <summary>A missing proton, or the centre of a group of them, lies opposite its carrier's other bonds.</summary>
    private Vector3[] PointsAwayFromBonds(Atom carrier, float distance)
    {
        var neighbours = carrier.Bonded.Where(atom => atom.Element != 'H').SelectMany(CoordinatesOf).ToList();

        Vector3 AwayFromBonds(Vector3 origin)
        {
            var resultant = Vector3.Zero;
            foreach (var neighbour in neighbours)
            {
                if (Vector3.Distance(neighbour, origin) is > ShortestBond and < LongestBond)
                {
                    resultant += Vector3.Normalize(neighbour - origin);
                }
            }

            return resultant.Length() < ShortestResultant ? origin : origin - (distance * Vector3.Normalize(resultant));
        }

        return [.. CoordinatesOf(carrier).Select(AwayFromBonds)];
    }

    /// <summary>Where a proton or a group of them lies.</summary>
    /// <param name="Radius">Above 0 when a point is only the centre of several protons.</param>
    private readonly record struct Site(Vector3[] Points, double Radius = 0);
}
