using System.Numerics;

namespace NmrAssign.Engines.Default;

/// <summary>Four numbers go at once, one in each lane of a vector (SIMD), such as four runs on one chain.</summary>
internal static class Lanes
{
    public const int Count = 4;

    public static Vector4 Of(Func<int, double> ofLane) =>
        new((float)ofLane(0), (float)ofLane(1), (float)ofLane(2), (float)ofLane(3));

    public static float In(this Vector4 vector, int lane) =>
        lane switch
        {
            0 => vector.X,
            1 => vector.Y,
            2 => vector.Z,
            _ => vector.W,
        };

    public static float Total(this Vector4 vector) => Vector4.Dot(vector, Vector4.One);

    /// <summary>One run's values from a table by position and candidate.</summary>
    public static double[][] In(this Vector4[][] table, int lane) =>
        Array.ConvertAll(table, row => Array.ConvertAll(row, vector => (double)vector.In(lane)));
}
