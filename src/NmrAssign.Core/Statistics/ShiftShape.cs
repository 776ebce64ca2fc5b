using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;

namespace NmrAssign.Statistics;

/// <summary>A zero-centred multivariate Student-t over H, N, CA, CB, C and HA, with its marginal for any subset of them.</summary>
internal sealed class ShiftShape(double[] scale, int freedom)
{
    public const int Size = 6;

    private readonly Marginal?[] marginals = new Marginal?[1 << Size];

    /// <summary>The density of <paramref name="shifts"/> around <paramref name="centre"/>, over the atoms whose bits are in the mask.</summary>
    public double Density(double[] shifts, double[] centre, int mask)
    {
        if (mask == 0)
        {
            return 1;
        }

        // Two threads may both build a marginal; they build the same one.
        var (atoms, whitening, norm) = marginals[mask] ??= Build(mask);
        double distance = 0;
        for (int row = 0, cell = 0; row < atoms.Length; row++)
        {
            double sum = 0;
            for (var column = 0; column <= row; column++)
            {
                sum += whitening[cell++] * (shifts[atoms[column]] - centre[atoms[column]]);
            }

            distance += sum * sum;
        }

        var falloff = 1 + (distance / freedom);
        var halfPowers = freedom + atoms.Length;
        var divisor = halfPowers % 2 == 0 ? 1 : Math.Sqrt(falloff);
        for (var power = 0; power < halfPowers / 2; power++)
        {
            divisor *= falloff;
        }

        return norm / divisor;
    }

    public double[] Draw(Random random)
    {
        var normal = Vector<double>.Build.Dense(Size, _ => Normal.Sample(random, 0, 1));
        var stretch = Math.Sqrt(freedom / ChiSquared.Sample(random, freedom));
        return [.. Cholesky([.. Enumerable.Range(0, Size)]) * normal * stretch];
    }

    private Matrix<double> Cholesky(int[] atoms) =>
        Matrix<double>
            .Build.Dense(atoms.Length, atoms.Length, (i, j) => scale[(atoms[i] * Size) + atoms[j]])
            .Cholesky()
            .Factor;

    private Marginal Build(int mask)
    {
        int[] atoms = [.. Enumerable.Range(0, Size).Where(atom => ((mask >> atom) & 1) != 0)];
        var inverse = Cholesky(atoms).Inverse();
        var rows = Enumerable.Range(0, atoms.Length).ToList();
        var logNorm =
            SpecialFunctions.GammaLn((freedom + atoms.Length) / 2.0)
            - SpecialFunctions.GammaLn(freedom / 2.0)
            - (atoms.Length / 2.0 * Math.Log(freedom * Math.PI))
            + rows.Sum(row => Math.Log(inverse[row, row]));
        return new Marginal(
            atoms,
            [.. rows.SelectMany(row => rows.Take(row + 1).Select(column => inverse[row, column]))],
            Math.Exp(logNorm)
        );
    }

    private sealed record Marginal(int[] Atoms, double[] Whitening, double Norm);
}
