namespace NmrAssign.Proteins;

/// <summary>An amide's position in ppm.</summary>
/// <param name="SweepN">Positive when N is aliased, and so known only modulo this sweep width.</param>
internal readonly record struct Amide(double H, double N, double SweepN = 0)
{
    public static readonly Amide Unseen = new(double.NaN, double.NaN);
}
