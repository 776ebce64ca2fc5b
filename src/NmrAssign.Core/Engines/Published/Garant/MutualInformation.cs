using NmrAssign.ExpectedPeaks;
using NmrAssign.Statistics;

namespace NmrAssign.Engines.Published.Garant;

/// <summary>The terms of the score, equations 5 to 13. Equation 13's term for unrelated atoms and peaks is negligible, and left out.</summary>
internal sealed class MutualInformation
{
    /// <summary>The fitted scales are a Student-t's; this makes standard deviations of them.</summary>
    private const double DeviationsPerScale = 1.3;
    private const int TableSteps = 32;

    private readonly MatchingProblem problem;
    private readonly (double Mean, double Deviation, double Highest)[] normals;
    private readonly double[] typeTerms;
    private readonly double[][][] relationTerms;

    public MutualInformation(MatchingProblem problem)
    {
        this.problem = problem;
        normals =
        [
            .. problem.Molecule.Atoms.Select(atom =>
            {
                var (prior, range) = (
                    problem.Priors[atom.Index],
                    atom.Element switch
                    {
                        'H' => 12,
                        'N' => 60,
                        _ => 180,
                    }
                );
                var deviation = DeviationsPerScale * (prior?.Scale ?? 1);
                return (prior?.Centre ?? 0, deviation, Math.Log(range / (Math.Sqrt(2 * Math.PI) * deviation)));
            }),
        ];
        var counts = problem.Expected.GroupBy(peak => peak.List).ToDictionary(same => same.Key, same => same.Count());
        var atomCounts = problem
            .Molecule.Atoms.Where(atom => problem.PeaksOf[atom.Index].Length > 0)
            .ToLookup(atom => atom.Element);
        var tables = problem.Lists.ToDictionary(list => list, list => Collections.Make(list.Dimensions, axis =>
                {
                    var atoms = Math.Max(2.0, atomCounts[list.Source.Experiment.Axes[axis][0]].Count());
                    var sweep = Math.Max(
                        20 * list.Scatter[axis],
                        list.Column(axis).DefaultIfEmpty().Max() - list.Column(axis).DefaultIfEmpty().Min()
                    );
                    return Collections.Make(TableSteps + 1, step =>
                        Relation(
                            GarantSettings.Gate * list.Scatter[axis] * step / TableSteps,
                            list.Scatter[axis],
                            sweep,
                            atoms
                        )
                    );
                }));
        typeTerms = [.. problem.Expected.Select(peak => Math.Log(problem.Expected.Length / (double)counts[peak.List]))];
        relationTerms = [.. problem.Expected.Select(peak => tables[peak.List])];
    }

    /// <summary>Equation 13, for an atom that is assigned to the peak.</summary>
    public static double Relation(double gap, double scatter, double sweep, double atoms) =>
        -Math.Log(
            (1 / atoms)
                + (
                    (1 - (1 / atoms))
                    * Math.Sqrt(2 * Math.PI)
                    * scatter
                    * Math.Exp(Numbers.Square(gap / scatter) / 2)
                    / sweep
                )
        );

    /// <summary>How many standard deviations a shift lies from the atom's mean.</summary>
    public double Deviation(int atom, double shift) => (shift - normals[atom].Mean) / normals[atom].Deviation;

    /// <summary>Equation 8.</summary>
    public double OfShift(int atom, double shift) =>
        normals[atom].Highest - (Numbers.Square(Deviation(atom, shift)) / 2);

    /// <summary>
    /// Half the squared deviations of a point from the shifts in <paramref name="position"/> and, where that has none, from the
    /// statistics. NaN if one is out of range: close to an assigned shift, or within so many deviations of the mean.
    /// </summary>
    public double Misfit(Expectation expected, int point, double[] position, double range)
    {
        var (list, atoms, sum) = (expected.List, expected.Atoms, 0.0);
        for (var axis = 0; axis < atoms.Length; axis++)
        {
            var (atom, shift, centre) = (atoms[axis], list.At(point, axis), position[axis]);
            for (var earlier = 0; earlier < axis && double.IsNaN(centre); earlier++)
            {
                centre = atoms[earlier] == atom ? list.At(point, earlier) : centre;
            }

            var deviation = double.IsNaN(centre) ? Deviation(atom, shift) : (shift - centre) / list.Scatter[axis];
            if (
                double.IsNaN(centre)
                    ? Math.Abs(deviation) > range
                    : Math.Abs(shift - centre) > GarantSettings.Gate * list.Scatter[axis]
            )
            {
                return double.NaN;
            }

            sum += deviation * deviation / 2;
        }

        return expected.Allows(point) ? sum : double.NaN;
    }

    /// <summary>The term of a peak that is found exactly where it is expected.</summary>
    public double Highest(int peak) =>
        problem.Expected[peak].Probability * (typeTerms[peak] + relationTerms[peak].Sum(table => table[0]));

    /// <summary>Equations 10 and 13 for an expected peak mapped onto a point, times its weight q.</summary>
    public double OfPeak(int peak, int point, double[] shifts)
    {
        var (list, atoms, probability, _) = problem.Expected[peak];
        var sum = typeTerms[peak];
        for (var axis = 0; axis < atoms.Length; axis++)
        {
            var step = (int)(
                (
                    Math.Abs(list.At(point, axis) - shifts[atoms[axis]])
                    / list.Scatter[axis]
                    * (TableSteps / GarantSettings.Gate)
                ) + 0.5
            );
            sum += relationTerms[peak][axis][Math.Min(TableSteps, step)];
        }

        return probability * sum;
    }
}
