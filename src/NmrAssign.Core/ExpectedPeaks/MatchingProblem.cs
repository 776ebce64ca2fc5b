using NmrAssign.Constraints;
using NmrAssign.Proteins;
using NmrAssign.Registration;
using NmrAssign.Results;
using NmrAssign.Statistics;

namespace NmrAssign.ExpectedPeaks;

/// <summary>Expected peaks to be mapped onto observed ones: what every all-atom method works on.</summary>
internal sealed class MatchingProblem
{
    /// <summary>Peaks that are less likely to be seen are not looked for.</summary>
    private const double LeastProbability = 0.08;

    /// <summary>In units of the axis's scatter.</summary>
    private const double LeastReportedOffset = 0.25;

    public MatchingProblem(
        Molecule molecule,
        ShiftPrior?[] priors,
        ObservedList[] lists,
        IEnumerable<Expectation> expected
    )
    {
        Molecule = molecule;
        Priors = priors;
        Lists = lists;
        Expected = [.. expected.Where(peak => peak.Probability >= LeastProbability)];
        PeaksOf = IndexByAtom(Expected, molecule.Atoms.Count);
        ObservedCount = lists.Sum(list => list.Peaks.Length);
        MostPoints = lists.Max(list => list.PeakOf.Length);
        if (Expected.Length == 0)
        {
            throw new NmrDataException("The sequence gives no peak that these lists could show.");
        }
    }

    public Molecule Molecule { get; }

    /// <summary>For each atom, where its shift is expected; null for one that is hardly ever assigned.</summary>
    public ShiftPrior?[] Priors { get; }

    public ObservedList[] Lists { get; }

    public Expectation[] Expected { get; }

    /// <summary>For each atom, the expected peaks that it takes part in.</summary>
    public int[][] PeaksOf { get; }

    /// <summary>The number of peaks in all lists together.</summary>
    public int ObservedCount { get; }

    /// <summary>The length of a buffer that holds what <see cref="ObservedList.Find"/> gives for any list.</summary>
    public int MostPoints { get; }

    /// <param name="scatterOf">The picking error for an axis of an element.</param>
    /// <param name="gate">In units of the scatter, how far a peak may lie from where it is looked for.</param>
    /// <param name="known">Shifts found beforehand, or NaN, onto which the lists are registered.</param>
    public static MatchingProblem Of(
        AssignmentRequest request,
        Sample sample,
        Func<char, double> scatterOf,
        double gate,
        double[]? known = null,
        bool withSideChainAmides = false
    )
    {
        if (request.Lists.Count == 0)
        {
            throw new NmrDataException(
                "This method maps expected onto observed peaks, so it needs peak lists, not spin systems."
            );
        }

        var molecule = new Molecule(request.Sequence);
        var structure = request.Structure is null ? null : new ProtonPositions(molecule, request.Structure);
        var narrowed = AtomPriors.From(request.Prior, molecule, sample.Offset, known);
        ShiftPrior?[] priors = [.. AtomPriors.Usual(molecule, sample).Select((usual, atom) => narrowed[atom] ?? usual)];
        var lists = RegisterLists(request, molecule, scatterOf, gate, known);
        var prediction = new PeakPrediction(molecule, structure, request.Deuterated)
        {
            WithSideChainAmides = withSideChainAmides,
        };
        List<Expectation> ExpectIn(ObservedList list) =>
            ListExpectations.Of(list, prediction.Of(list.Source.Experiment), priors, request);

        var expected = request.Run.InParallel(lists.Length, k => ExpectIn(lists[k]));
        return new MatchingProblem(molecule, priors, lists, expected.SelectMany(peaks => peaks));
    }

    public MatchingProblem With(ShiftPrior?[] priors) => new(Molecule, priors, Lists, Expected);

    /// <summary>Whether an atom takes part in any expected peak.</summary>
    public bool Shows(int atom) => PeaksOf[atom].Length > 0;

    /// <summary>
    /// A list cannot show more expected peaks than it has, so the probabilities of a sparse one are lowered.
    /// </summary>
    /// <param name="explainable">For a list, the most expected peaks that it may show for each observed one.</param>
    public MatchingProblem Scaled(Func<ObservedList, double> explainable)
    {
        var factors = new Dictionary<ObservedList, double>();
        foreach (var peaks in Expected.GroupBy(peak => peak.List))
        {
            var list = peaks.Key;
            var capacity = explainable(list) * list.Peaks.Length;
            factors[list] = Math.Min(1, capacity / peaks.Sum(peak => peak.Probability));
        }

        var scaled = Expected.Select(peak => peak with { Probability = peak.Probability * factors[peak.List] });
        return new MatchingProblem(Molecule, Priors, Lists, scaled);
    }

    /// <summary>The shifts that the user fixed; NaN for the other atoms.</summary>
    public double[] FixedShifts(UserKnowledge knowledge)
    {
        var shifts = Collections.Make(Molecule.Atoms.Count, _ => double.NaN);
        var residues = Molecule.Sequence.Residues;
        var positionOf = Enumerable.Range(0, residues.Count).ToDictionary(position => residues[position].Number);
        foreach (var (residue, what) in knowledge.Pins)
        {
            if (what.Id is not null)
            {
                throw new NmrDataException(
                    $"-Fixed names the spin system {what}, but this method works on peaks. Give its shifts."
                );
            }

            foreach (var shift in what.Shifts)
            {
                Fix(shifts, positionOf[residue], shift.Key, shift.Value);
            }
        }

        return shifts;
    }

    /// <summary>The offsets that were applied to the lists.</summary>
    public IEnumerable<Correction> Corrections()
    {
        foreach (var list in Lists)
        {
            foreach (var axis in list.Source.Axes)
            {
                var offset = axis.Offset + list.Offsets[axis.ExperimentAxis];
                if (Math.Abs(offset) > LeastReportedOffset * list.Scatter[axis.ExperimentAxis])
                {
                    yield return new Correction(Correction.Offset, list.Source.Name, axis.Name, offset);
                }
            }
        }
    }

    private static int[][] IndexByAtom(Expectation[] expected, int atomCount)
    {
        var peaksOf = Collections.Make(atomCount, _ => new List<int>());
        for (var peak = 0; peak < expected.Length; peak++)
        {
            foreach (var atom in expected[peak].Atoms.Distinct())
            {
                peaksOf[atom].Add(peak);
            }
        }

        return Array.ConvertAll(peaksOf, peaks => peaks.ToArray());
    }

    /// <summary>The lists in a common frame, sorted so that nothing depends on the order they were given in.</summary>
    private static ObservedList[] RegisterLists(
        AssignmentRequest request,
        Molecule molecule,
        Func<char, double> scatterOf,
        double gate,
        double[]? known
    )
    {
        var sources = ListRegistration.InFixedOrder(request.Lists);
        var frames = ListRegistration.Of(sources, request.Run, element => KnownPlane(molecule, known, element));
        var lists = new List<ObservedList>();
        var firstPeak = 0;
        foreach (var frame in frames)
        {
            var axes = frame.List.Axes.OrderBy(axis => axis.ExperimentAxis).ToList();
            var offsets = axes.Select(axis => frame[axis].Offset).ToArray();
            var scatter = axes.Select(axis => scatterOf(axis.Name[0])).ToArray();
            lists.Add(new ObservedList(frame.List, firstPeak, offsets, scatter, gate));
            firstPeak += frame.List.Peaks.Count;
        }

        return [.. lists];
    }

    /// <summary>The protons on one element whose shift, and whose carrier's, are known.</summary>
    private static List<Amide> KnownPlane(Molecule molecule, double[]? known, char element)
    {
        if (known is null)
        {
            return [];
        }

        var protons = molecule.Atoms.Where(atom => atom.Element == 'H' && atom.Carrier.Element == element);
        var points = protons.Select(proton => new Amide(known[proton.Index], known[proton.Carrier.Index]));
        return [.. points.Where(point => !double.IsNaN(point.H + point.N))];
    }

    /// <summary>Gives a shift to each atom that a name means.</summary>
    private void Fix(double[] shifts, int position, string name, double shift)
    {
        var residue = Molecule.Sequence.Residues[position].Number;
        NmrDataException Error(string what) => new(Text.Invariant($"-Fixed gives {name} of residue {residue} {what}."));

        var atoms = Molecule.Meant(position, name);
        if (atoms.Count == 0)
        {
            throw Error("a shift, but it has no such atom");
        }

        foreach (var atom in atoms)
        {
            if (Math.Abs(shifts[atom.Index] - shift) > AtomScales.Tolerance(atom.Element))
            {
                throw Error("two different shifts");
            }

            shifts[atom.Index] = shift;
        }
    }
}
