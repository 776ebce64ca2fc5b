using System.Numerics;

namespace NmrAssign.Proteins.Geometry;

/// <summary>Measures between atoms, in ångström and radians. A missing atom is NaN, and gives NaN.</summary>
internal static class Points
{
    public static readonly Vector3 Missing = new(float.NaN);

    public static bool Exists(this Vector3 point) => !float.IsNaN(point.X);

    public static Vector3 DirectionTo(this Vector3 from, Vector3 to) => Vector3.Normalize(to - from);

    /// <summary>Of the angle at the middle atom.</summary>
    public static double Cosine(Vector3 first, Vector3 middle, Vector3 last) =>
        Vector3.Dot(middle.DirectionTo(first), middle.DirectionTo(last));

    public static double Dihedral(Vector3 first, Vector3 second, Vector3 third, Vector3 fourth)
    {
        var axis = second.DirectionTo(third);
        var before = Vector3.Cross(second - first, axis);
        var after = Vector3.Cross(axis, fourth - third);
        return Math.Atan2(Vector3.Dot(Vector3.Cross(before, after), axis), Vector3.Dot(before, after));
    }

    /// <summary>The unit normal of the plane through three atoms.</summary>
    public static Vector3 Normal(Vector3 first, Vector3 second, Vector3 third) =>
        Vector3.Normalize(Vector3.Cross(second - first, third - first));

    /// <summary>The field of a magnetic dipole along a unit axis: (1 - 3 cos²θ) / r³.</summary>
    public static double DipoleField(Vector3 dipole, Vector3 axis, Vector3 point)
    {
        double distance = Vector3.Distance(dipole, point);
        var cosine = Vector3.Dot(axis, point - dipole) / distance;
        return (1 - (3 * cosine * cosine)) / (distance * distance * distance);
    }
}
