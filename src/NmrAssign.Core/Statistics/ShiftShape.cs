using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;
using NmrAssign.Proteins;

namespace NmrAssign.Statistics;

/// <summary>
/// A zero-centred multivariate Student-t over H, N, CA, CB, C and HA, with its marginal for any subset of them.
/// </summary>
/// <param name="scale">The scale matrix in ppm², row by row.</param>
/// <param name="freedom">The degrees of freedom.</param>
internal sealed class ShiftShape(double[] scale, int freedom)
{
    public const int Size = BackboneVector.Size;

    /// <summary>By mask, each built when it is first needed.</summary>
    private readonly Marginal?[] marginals = new Marginal?[1 << Size];

    /// <summary>The density of shifts around a centre, over the atoms whose bits are in the mask.</summary>
    public double Density(double[] shifts, double[] centre, int mask)
    {
        if (mask == 0)
        {
            return 1;
        }

        var marginal = marginals[mask];
        if (marginal is null)
        {
            // Two threads may both build a marginal; they build the same one.
            marginal = BuildMarginal(mask);
            marginals[mask] = marginal;
        }

        var falloff = 1 + (marginal.SquaredMahalanobisDistance(shifts, centre) / freedom);
        return marginal.PeakDensity / HalfPower(falloff, freedom + marginal.Atoms.Length);
    }

    /// <summary>Of two atoms, in ppm²: for ν degrees of freedom, the scale times ν / (ν − 2).</summary>
    public double Covariance(int first, int second) => ScaleAt(first, second) * freedom / (freedom - 2);

    /// <summary>Draws a deviation from the centre: a correlated normal, stretched by a chi-squared variate.</summary>
    public double[] Draw(Random random)
    {
        var normal = Vector<double>.Build.Dense(Size, _ => Normal.Sample(random, 0, 1));
        var stretch = Math.Sqrt(freedom / ChiSquared.Sample(random, freedom));
        int[] allAtoms = [.. Enumerable.Range(0, Size)];
        return [.. CholeskyFactor(allAtoms) * normal * stretch];
    }

    /// <summary>The value to the power of <paramref name="halves"/> / 2, faster than Math.Pow gives it.</summary>
    private static double HalfPower(double value, int halves)
    {
        var result = halves % 2 == 0 ? 1 : Math.Sqrt(value);
        for (var power = 0; power < halves / 2; power++)
        {
            result *= value;
        }

        return result;
    }

    private Matrix<double> CholeskyFactor(int[] atoms)
    {
        var part = Matrix<double>.Build.Dense(atoms.Length, atoms.Length, (i, j) => ScaleAt(atoms[i], atoms[j]));
        return part.Cholesky().Factor;
    }

    private double ScaleAt(int row, int column) => scale[(row * Size) + column];

    private Marginal BuildMarginal(int mask)
    {
        int[] atoms = [.. Enumerable.Range(0, Size).Where(atom => LinkAtom.In(mask, atom))];
        var whitening = CholeskyFactor(atoms).Inverse();
        var lowerTriangle = new List<double>();
        double logDeterminant = 0;
        for (var row = 0; row < atoms.Length; row++)
        {
            lowerTriangle.AddRange(whitening.Row(row).Take(row + 1));
            logDeterminant += Math.Log(whitening[row, row]);
        }

        var logPeakDensity =
            SpecialFunctions.GammaLn((freedom + atoms.Length) / 2.0)
            - SpecialFunctions.GammaLn(freedom / 2.0)
            - (atoms.Length / 2.0 * Math.Log(freedom * Math.PI))
            + logDeterminant;
        return new Marginal(atoms, [.. lowerTriangle], Math.Exp(logPeakDensity));
    }

    /// <param name="Whitening">The lower triangle, row by row, of the inverse of the scale's Cholesky factor.</param>
    private sealed record Marginal(int[] Atoms, double[] Whitening, double PeakDensity)
    {
        public double SquaredMahalanobisDistance(double[] shifts, double[] centre)
        {
            var atoms = Atoms;
            var whitening = Whitening;
            var cell = 0;
            double sumOfSquares = 0;
            for (var row = 0; row < atoms.Length; row++)
            {
                double whitened = 0;
                for (var column = 0; column <= row; column++)
                {
                    whitened += whitening[cell] * (shifts[atoms[column]] - centre[atoms[column]]);
                    cell++;
                }

                sumOfSquares += whitened * whitened;
            }

            return sumOfSquares;
        }
    }
}
