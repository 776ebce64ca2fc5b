using System.Numerics;

namespace NmrAssign.Proteins.Geometry;

/// <summary>The shifts that aromatic rings cause, with each ring as a point dipole (Pople's model).</summary>
internal sealed class RingCurrents
{
    /// <summary>Of a benzene ring, in ppm Å³.</summary>
    private const double DipoleStrength = 27;

    /// <summary>In ppm. A larger effect comes from a clash in the model.</summary>
    private const double LargestEffect = 3;

    private static readonly string[] Benzene = ["CG", "CD1", "CE1", "CZ", "CE2", "CD2"];

    private static readonly (char Type, double Intensity, string[] Atoms)[] Kinds =
    [
        ('F', 1, Benzene),
        ('Y', 0.9, Benzene),
        ('W', 1, ["CD2", "CE2", "CZ2", "CH2", "CZ3", "CE3"]),
        ('W', 0.6, ["CG", "CD1", "NE1", "CE2", "CD2"]),
        ('H', 0.5, ["CG", "ND1", "CE1", "NE2", "CD2"]),
    ];

    private readonly ChainGeometry geometry;
    private readonly Ring[][] rings;

    public RingCurrents(ChainGeometry geometry)
    {
        this.geometry = geometry;
        rings = Collections.Make(geometry.Frames.Length, RingsOf);
    }

    /// <summary>In ppm, at an atom of a residue, from the rings of all others.</summary>
    public double FromOthers(int residue, Vector3 point) =>
        Effect(geometry.Neighbours[residue].Where(other => other != residue).SelectMany(other => rings[other]), point);

    public double FromOwn(int residue, Vector3 point) => Effect(rings[residue], point);

    private static double Effect(IEnumerable<Ring> sources, Vector3 point)
    {
        var field = sources.Sum(ring => ring.Intensity * Points.DipoleField(ring.Centre, ring.Normal, point));
        return double.IsNaN(field) ? 0 : Math.Max(-LargestEffect, Math.Min(LargestEffect, DipoleStrength * field));
    }

    private Ring[] RingsOf(int residue)
    {
        Ring Build(double intensity, string[] names)
        {
            var atoms = Array.ConvertAll(names, name => geometry.Chain[residue, name]);
            var centre = atoms.Aggregate(Vector3.Add) / atoms.Length;
            return new Ring(centre, Points.Normal(centre, atoms[0], atoms[2]), intensity);
        }

        var kinds = Kinds.Where(kind => kind.Type == geometry.Chain.Letters[residue]);
        return [.. kinds.Select(kind => Build(kind.Intensity, kind.Atoms)).Where(ring => ring.Normal.Exists())];
    }

    private sealed record Ring(Vector3 Centre, Vector3 Normal, double Intensity);
}
