using MathNet.Numerics.LinearAlgebra;
using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign.Engines.Published.Mba;

/// <summary>The multivariate normal prior of one residue's shifts. The paper takes it from Marin et al.; ours is fitted to the BMRB.</summary>
internal sealed class NormalPrior(ResidueMoments moments)
{
    private readonly Marginal?[] marginals = new Marginal?[1 << ShiftShape.Size];

    /// <summary>The squared Mahalanobis distance over the shifts that are seen, and how many those are.</summary>
    public (double Distance, int Count) Align(in Amide amide, in LinkShifts shifts)
    {
        var mask =
            (double.IsNaN(amide.H) ? 0 : 1)
            | (double.IsNaN(amide.N) ? 0 : 2)
            | (shifts.Mask << ResidueMoments.FirstLinkAtom);
        if (mask == 0)
        {
            return (0, 0);
        }

        var (atoms, whitening) = marginals[mask] ??= Build(mask);
        var (distance, cell) = (0.0, 0);
        for (var row = 0; row < atoms.Length; row++)
        {
            var sum = 0.0;
            for (var column = 0; column <= row; column++)
            {
                var atom = atoms[column];
                sum +=
                    whitening[cell++]
                    * (
                        (
                            atom == 0 ? amide.H
                            : atom == 1 ? amide.N
                            : shifts[atom - ResidueMoments.FirstLinkAtom]
                        ) - moments.Mean[atom]
                    );
            }

            distance += sum * sum;
        }

        return (distance, atoms.Length);
    }

    /// <summary>The most that moving each linking shift by up to so much can change the root of a distance.</summary>
    public double Slack(LinkShifts moves)
    {
        var precision = Matrix<double>.Build.DenseOfRowArrays(moments.Covariance).Inverse().Diagonal();
        return Enumerable
            .Range(0, LinkAtom.Count)
            .Sum(atom => moves[atom] * Math.Sqrt(precision[ResidueMoments.FirstLinkAtom + atom]));
    }

    private Marginal Build(int mask)
    {
        int[] atoms = [.. Enumerable.Range(0, ShiftShape.Size).Where(atom => LinkAtom.In(mask, atom))];
        var inverse = Matrix<double>
            .Build.Dense(atoms.Length, atoms.Length, (i, j) => moments.Covariance[atoms[i]][atoms[j]])
            .Cholesky()
            .Factor.Inverse();
        return new Marginal(atoms, [.. inverse.EnumerateRows().SelectMany((row, index) => row.Take(index + 1))]);
    }

    private sealed record Marginal(int[] Atoms, double[] Whitening);
}
