using NmrAssign.ExpectedPeaks;
using NmrAssign.Proteins;
using NmrAssign.Statistics;
using static NmrAssign.Engines.Default.AllAtom.AllAtomTuning;

namespace NmrAssign.Engines.Default.AllAtom;

/// <summary>
/// Works out the <see cref="OptionLinks"/> from one residue to the next. Nearly every sequential peak is missed, so
/// that is charged to each option once, and a key changes only the exceptions.
/// </summary>
internal sealed class OptionLinkScorer
{
    /// <summary>Keeps the factors within what a float holds.</summary>
    private const double LargestExponent = 40;

    /// <summary>That of a peak at the gate on two axes, in units of the scatter.</summary>
    private const double LargestSquaredDistance = 2 * Calibration.Gate * Calibration.Gate;

    private readonly ShiftModel model;
    private readonly double[] worth;
    private readonly List<ResidueOption> options;

    // Where the atoms of this residue and of the next start among those of the molecule.
    private readonly int firstAtom;
    private readonly int firstNextAtom;

    private readonly List<int> sequentialPeaks;

    /// <summary>For each key, the shifts of the first option of the next residue that has it.</summary>
    private readonly List<double[]> keys = [];
    private readonly int[] keyOf;

    /// <summary>For each option, its score if all sequential peaks are missed.</summary>
    private readonly double[] scoresIfMissed;

    /// <summary>A row for each key, with what the key adds to that score for each option.</summary>
    private readonly double[] corrections;

    // For one peak and one key: the most that each option gains by finding the peak, and the options that gain.
    private readonly double[] bestGains;
    private readonly List<int> gainers = [];

    // Buffers for looking up peaks.
    private readonly double[] peakPosition = new double[ObservedList.MostDimensions];
    private readonly int[] found;
    private readonly double[] distances;

    private OptionLinkScorer(ShiftModel model, int position, List<ResidueOption>[] allOptions, double[] worth)
    {
        var problem = model.Problem;
        this.model = model;
        this.worth = worth;
        options = allOptions[position];
        firstAtom = problem.Molecule.Residue(position)[0].Index;
        firstNextAtom = problem.Molecule.Residue(position + 1)[0].Index;
        sequentialPeaks = SequentialPeaks(problem, position);
        keyOf = GroupIntoKeys(allOptions[position + 1]);
        scoresIfMissed = new double[options.Count];
        corrections = new double[keys.Count * options.Count];
        bestGains = new double[options.Count];
        found = new int[problem.MostPoints];
        distances = new double[problem.MostPoints];
    }

    /// <param name="options">For each position, its options.</param>
    /// <param name="worth">For each observed peak, the gain for explaining it.</param>
    public static OptionLinks LinksAfter(int position, ShiftModel model, List<ResidueOption>[] options, double[] worth)
    {
        var scorer = new OptionLinkScorer(model, position, options, worth);
        foreach (var peak in scorer.sequentialPeaks)
        {
            scorer.AddPeak(peak);
        }

        return new OptionLinks(scorer.keyOf, scorer.keys.Count, scorer.Factors());
    }

    /// <summary>The expected peaks between a residue and the next one's amide, for which a Pro has its CD.</summary>
    private static List<int> SequentialPeaks(MatchingProblem problem, int position)
    {
        bool IsOwn(Atom atom) => atom.Position == position;
        bool IsNextAmide(Atom atom) =>
            atom.Position == position + 1
            && atom.Carrier.Template is { Name: Unit.AmideName } or { Type: AminoAcids.Proline, Name: "CD" };
        bool IsSequential(int peak)
        {
            var atoms = Array.ConvertAll(problem.Expected[peak].Atoms, atom => problem.Molecule.Atoms[atom]);
            return atoms.Any(IsOwn) && atoms.All(atom => IsOwn(atom) || IsNextAmide(atom));
        }

        var nextAmide = problem.Molecule.Residue(position + 1).Where(IsNextAmide);
        return [.. nextAmide.SelectMany(atom => problem.PeaksOf[atom.Index]).Distinct().Where(IsSequential)];
    }

    private static float Factor(double score) =>
        (float)Math.Exp(Numbers.Clamp(score / Threading.Temperature, -LargestExponent, LargestExponent));

    /// <summary>Fills <see cref="keys"/>, and returns the key of each option.</summary>
    private int[] GroupIntoKeys(List<ResidueOption> nextOptions)
    {
        var linkedAtoms = sequentialPeaks.SelectMany(peak => model.Problem.Expected[peak].Atoms);
        var amideAtoms = linkedAtoms.Where(atom => atom >= firstNextAtom).Distinct().ToArray();
        var keyOfOption = new int[nextOptions.Count];
        for (var option = 0; option < nextOptions.Count; option++)
        {
            var shifts = nextOptions[option].Shifts;
            var key = keys.FindIndex(other => HaveSameAmide(other, shifts, amideAtoms));
            if (key < 0)
            {
                key = keys.Count;
                keys.Add(shifts);
            }

            keyOfOption[option] = key;
        }

        return keyOfOption;
    }

    private bool HaveSameAmide(double[] first, double[] second, int[] amideAtoms)
    {
        foreach (var atom in amideAtoms)
        {
            var k = atom - firstNextAtom;
            var bothLackIt = double.IsNaN(first[k]) && double.IsNaN(second[k]);
            var areClose = Math.Abs(first[k] - second[k]) < model.Resolution[atom];
            if (!bothLackIt && !areClose)
            {
                return false;
            }
        }

        return true;
    }

    private void AddPeak(int index)
    {
        var peak = Prepare(index);
        var missed = model.Missed[index];
        foreach (var option in peak.Options)
        {
            scoresIfMissed[option] += missed;
        }

        for (var key = 0; key < keys.Count; key++)
        {
            var row = key * options.Count;
            if (TryLoadAmide(peak.Expected.Atoms, keys[key]))
            {
                AddGains(peak, row);
                continue;
            }

            // Without the amide's shifts the peak is not looked for, and so not missed.
            foreach (var option in peak.Options)
            {
                corrections[row + option] -= missed;
            }
        }
    }

    private SequentialPeak Prepare(int index)
    {
        var expected = model.Problem.Expected[index];
        var atoms = expected.Atoms;
        double ShiftOf(int option, int axis) => options[option].Shifts[atoms[axis] - firstAtom];

        var axes = Enumerable.Range(0, atoms.Length);
        var ownAxes = axes.Where(axis => atoms[axis] < firstNextAtom).ToArray();
        var amideMask = axes.Except(ownAxes).Sum(axis => 1 << axis);
        var sortedOptions = Enumerable
            .Range(0, options.Count)
            .Where(option => ownAxes.All(axis => !double.IsNaN(ShiftOf(option, axis))))
            .OrderBy(option => ShiftOf(option, ownAxes[0]))
            .ToArray();
        var sortedShifts = Array.ConvertAll(sortedOptions, option => ShiftOf(option, ownAxes[0]));
        return new SequentialPeak(index, expected, ownAxes, amideMask, sortedOptions, sortedShifts);
    }

    /// <summary>Puts a key's shifts into <see cref="peakPosition"/>; false if it lacks one.</summary>
    private bool TryLoadAmide(int[] atoms, double[] key)
    {
        for (var axis = 0; axis < atoms.Length; axis++)
        {
            peakPosition[axis] = atoms[axis] < firstNextAtom ? 0 : key[atoms[axis] - firstNextAtom];
            if (double.IsNaN(peakPosition[axis]))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Credits each option with the best point that it fits in the strip of the loaded amide.</summary>
    private void AddGains(SequentialPeak peak, int row)
    {
        var count = peak.Expected.List.Find(peak.AmideMask, peakPosition, found, distances);
        for (var k = 0; k < count; k++)
        {
            OfferPoint(peak, found[k], distances[k]);
        }

        foreach (var option in gainers)
        {
            corrections[row + option] += bestGains[option];
            bestGains[option] = 0;
        }

        gainers.Clear();
    }

    /// <param name="amideDistance">The point's squared distance on the amide's axes.</param>
    private void OfferPoint(SequentialPeak peak, int point, double amideDistance)
    {
        var list = peak.Expected.List;
        var atoms = peak.Expected.Atoms;
        var shifts = peak.SortedShifts;
        var centre = list.At(point, peak.OwnAxes[0]);
        var reach = Calibration.Gate * list.Scatter[peak.OwnAxes[0]];
        var termIfExact = model.Seen[peak.Index] + worth[list.PeakOf[point]];
        var missed = model.Missed[peak.Index];
        for (var k = shifts.LowerBound(centre - reach); k < shifts.Length && shifts[k] <= centre + reach; k++)
        {
            var option = peak.Options[k];
            var distance = amideDistance;
            foreach (var axis in peak.OwnAxes)
            {
                var gap = list.At(point, axis) - options[option].Shifts[atoms[axis] - firstAtom];
                distance += Numbers.Square(gap / list.Scatter[axis]);
            }

            var gain = termIfExact - ShiftModel.Misfit(distance) - missed;
            if (distance < LargestSquaredDistance && gain > bestGains[option])
            {
                bestGains[option] = gain;
                gainers.Add(option);
            }
        }
    }

    private float[] Factors()
    {
        var factorsIfMissed = Array.ConvertAll(scoresIfMissed, Factor);
        var factors = new float[corrections.Length];
        for (var row = 0; row < factors.Length; row += scoresIfMissed.Length)
        {
            for (var option = 0; option < scoresIfMissed.Length; option++)
            {
                var correction = corrections[row + option];
                factors[row + option] =
                    correction == 0 ? factorsIfMissed[option] : Factor(correction + scoresIfMissed[option]);
            }
        }

        return factors;
    }

    /// <param name="OwnAxes">The axes that show an atom of this residue.</param>
    /// <param name="AmideMask">The other axes, as a mask.</param>
    /// <param name="Options">Those with a shift for each own axis, sorted by the first for a binary search.</param>
    /// <param name="SortedShifts">Their shifts on the first own axis.</param>
    private sealed record SequentialPeak(
        int Index,
        Expectation Expected,
        int[] OwnAxes,
        int AmideMask,
        int[] Options,
        double[] SortedShifts
    );
}
