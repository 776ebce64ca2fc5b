using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign.Engines.Default.AllAtom;

/// <summary>
/// The score of the peaks between one residue and the next, for every pair of their options. Only the next residue's amide
/// takes part, so its options are grouped by that into far fewer keys.
/// </summary>
internal sealed class OptionLinks
{
    /// <param name="worth">For each observed peak, the gain for explaining it.</param>
    public OptionLinks(
        ShiftModel model,
        int position,
        List<ResidueOption> before,
        List<ResidueOption> after,
        double[] worth,
        double temperature
    )
    {
        var (problem, atoms) = (model.Problem, model.Problem.Molecule.Atoms);
        var (mine, theirs) = (
            problem.Molecule.Residue(position)[0].Index,
            problem.Molecule.Residue(position + 1)[0].Index
        );
        bool IsHead(int atom) =>
            atoms[atom].Position == position + 1
            && (
                atoms[atom].Carrier.Name == "N"
                || atoms[atom].Carrier.Template is { Type: AminoAcids.Proline, Name: "CD" }
            );
        var peaks = problem
            .Molecule.Residue(position + 1)
            .Where(atom => IsHead(atom.Index))
            .SelectMany(atom => problem.PeaksOf[atom.Index])
            .Distinct()
            .Where(peak =>
                problem.Expected[peak].Atoms is var all
                && all.Any(atom => atoms[atom].Position == position)
                && all.All(atom => atoms[atom].Position == position || IsHead(atom))
            )
            .ToList();
        var heads = peaks
            .SelectMany(peak => problem.Expected[peak].Atoms)
            .Where(atom => atom >= theirs)
            .Distinct()
            .ToList();
        var keys = new List<double[]>();
        KeyOf =
        [
            .. after.Select(option =>
            {
                bool Same(double[] key) =>
                    heads.TrueForAll(atom =>
                        key[atom - theirs].Equals(option.Shifts[atom - theirs])
                        || Math.Abs(key[atom - theirs] - option.Shifts[atom - theirs]) < model.Resolution[atom]
                    );
                var index = keys.FindIndex(Same);
                keys.AddRange(index < 0 ? [option.Shifts] : []);
                return index < 0 ? keys.Count - 1 : index;
            }),
        ];
        KeyCount = keys.Count;

        var scores = new double[KeyCount * before.Count];
        var (found, distances, rescues) = (
            new int[problem.MostPoints],
            new double[problem.MostPoints],
            new double[before.Count]
        );

        // Nearly every peak is missed, so that is charged to each option once, and a key changes only the exceptions.
        var (misses, rescued) = (new double[before.Count], new List<int>());
        foreach (var peak in peaks)
        {
            var (list, members) = (problem.Expected[peak].List, problem.Expected[peak].Atoms);
            int[] open = [.. Enumerable.Range(0, members.Length).Where(axis => members[axis] < theirs)];
            var known = Enumerable.Range(0, members.Length).Except(open).Sum(axis => 1 << axis);
            int[] order =
            [
                .. Enumerable
                    .Range(0, before.Count)
                    .Where(option => open.All(axis => !double.IsNaN(before[option].Shifts[members[axis] - mine])))
                    .OrderBy(option => before[option].Shifts[members[open[0]] - mine]),
            ];
            double[] sorted = [.. order.Select(option => before[option].Shifts[members[open[0]] - mine])];
            Array.ForEach(order, option => misses[option] += model.Missed[peak]);
            var place = new double[members.Length];
            for (var key = 0; key < KeyCount; key++)
            {
                double sum = 0;
                for (var axis = 0; axis < members.Length; axis++)
                {
                    sum += place[axis] = members[axis] < theirs ? 0 : keys[key][members[axis] - theirs];
                }

                var row = key * before.Count;
                if (double.IsNaN(sum))
                {
                    foreach (var option in order)
                    {
                        scores[row + option] -= model.Missed[peak];
                    }

                    continue;
                }

                for (int hit = 0, count = list.Find(known, place, found, distances); hit < count; hit++)
                {
                    var (shift, reach) = (list.At(found[hit], open[0]), ListCalibration.Gate * list.Scatter[open[0]]);
                    for (var k = sorted.LowerBound(shift - reach); k < sorted.Length && sorted[k] <= shift + reach; k++)
                    {
                        var distance = distances[hit];
                        foreach (var axis in open)
                        {
                            distance += Numbers.Square(
                                (list.At(found[hit], axis) - before[order[k]].Shifts[members[axis] - mine])
                                    / list.Scatter[axis]
                            );
                        }

                        var rescue =
                            model.Seen[peak]
                            + worth[list.PeakOf[found[hit]]]
                            - ShiftState.Misfit(distance)
                            - model.Missed[peak];
                        if (distance < 2 * ListCalibration.Gate * ListCalibration.Gate && rescue > rescues[k])
                        {
                            rescues[k] = rescue;
                            rescued.Add(k);
                        }
                    }
                }

                foreach (var k in rescued)
                {
                    scores[row + order[k]] += rescues[k];
                    rescues[k] = 0;
                }

                rescued.Clear();
            }
        }

        float Factor(double score) => (float)Math.Exp(Numbers.Clamp(score / temperature, -40, 40));
        var (usual, factors) = (Array.ConvertAll(misses, Factor), new float[scores.Length]);
        for (
            int cell = 0, option = 0;
            cell < factors.Length;
            cell++, option = option + 1 == misses.Length ? 0 : option + 1
        )
        {
            factors[cell] = scores[cell] == 0 ? usual[option] : Factor(scores[cell] + misses[option]);
        }

        Factors = factors;
    }

    /// <summary>For each option of the next residue.</summary>
    public int[] KeyOf { get; }

    public int KeyCount { get; }

    /// <summary>A row for each key, with the exponential of the score for each option of this residue.</summary>
    public float[] Factors { get; }
}
