using MathNet.Numerics.LinearAlgebra;
using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign.Engines.Published.Mba;

/// <summary>
/// The multivariate normal prior N(θ, Σ) of one residue's shifts. The paper takes it from Marin et al.; ours is fitted
/// to the BMRB.
/// </summary>
internal sealed class NormalPrior(ResidueMoments moments)
{
    // The moments hold H, N and then the linking atoms.
    private const int AmideH = 0;
    private const int AmideN = 1;

    /// <summary>By the mask of the atoms that are seen; each is made when it is first needed.</summary>
    private readonly Marginal?[] marginals = new Marginal?[1 << ShiftShape.Size];

    /// <summary>The prior at each position. Residues of one type with like neighbours share theirs.</summary>
    public static NormalPrior[] ForEachResidue(ProteinSequence sequence, Sample sample, bool withNeighbours)
    {
        var shared = new Dictionary<(char Type, char Previous, bool BeforeProline), NormalPrior>();
        return Collections.Make(sequence.Length, position =>
        {
            var type = sequence.Letters[position];
            var previous = withNeighbours ? sequence.LetterAt(position - 1) : AminoAcids.Unknown;
            var beforeProline = withNeighbours && sequence.LetterAt(position + 1) == AminoAcids.Proline;
            var key = (type, previous, beforeProline);
            return shared.GetOrAdd(key, _ => new NormalPrior(ResidueMoments.Of(type, sample, previous, beforeProline)));
        });
    }

    /// <summary>The squared Mahalanobis distance over the shifts that are seen, and how many those are.</summary>
    public (double Distance, int Count) Align(in Amide amide, in LinkShifts shifts)
    {
        var mask =
            BitIfSeen(amide.H, AmideH) | BitIfSeen(amide.N, AmideN) | (shifts.Mask << ResidueMoments.FirstLinkAtom);
        if (mask == 0)
        {
            return (0, 0);
        }

        marginals[mask] ??= MarginalOf(mask);
        var (atoms, whitening) = marginals[mask]!;
        var distance = 0.0;
        var cell = 0;
        for (var row = 0; row < atoms.Length; row++)
        {
            var whitened = 0.0;
            for (var column = 0; column <= row; column++)
            {
                var atom = atoms[column];
                whitened += whitening[cell] * (ShiftOf(atom, amide, shifts) - moments.Mean[atom]);
                cell++;
            }

            distance += whitened * whitened;
        }

        return (distance, atoms.Length);
    }

    /// <summary>
    /// The most that moving each linking shift by up to so many ppm can change the Mahalanobis distance (not squared),
    /// by the triangle inequality.
    /// </summary>
    public double LargestChange(LinkShifts moves)
    {
        var precision = Matrix<double>.Build.DenseOfRowArrays(moments.Covariance).Inverse().Diagonal();
        return Enumerable
            .Range(0, LinkAtom.Count)
            .Sum(atom => moves[atom] * Math.Sqrt(precision[ResidueMoments.FirstLinkAtom + atom]));
    }

    private static int BitIfSeen(double shift, int atom) => double.IsNaN(shift) ? 0 : 1 << atom;

    private static double ShiftOf(int atom, in Amide amide, in LinkShifts shifts) =>
        atom switch
        {
            AmideH => amide.H,
            AmideN => amide.N,
            _ => shifts[atom - ResidueMoments.FirstLinkAtom],
        };

    private Marginal MarginalOf(int mask)
    {
        int[] atoms = [.. Enumerable.Range(0, ShiftShape.Size).Where(atom => LinkAtom.In(mask, atom))];
        var covariance = Matrix<double>.Build.Dense(atoms.Length, atoms.Length, (i, j) =>
            moments.Covariance[atoms[i]][atoms[j]]
        );
        var whitening = covariance.Cholesky().Factor.Inverse();
        var lowerTriangle = whitening.EnumerateRows().SelectMany((row, index) => row.Take(index + 1));
        return new Marginal(atoms, [.. lowerTriangle]);
    }

    /// <summary>The prior of only some atoms.</summary>
    /// <param name="Whitening">The lower triangle, row by row, of the inverse of the Cholesky factor of Σ.</param>
    private sealed record Marginal(int[] Atoms, double[] Whitening);
}
