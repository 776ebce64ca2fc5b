using NmrAssign.Constraints;
using NmrAssign.Proteins;
using NmrAssign.Results;
using NmrAssign.Statistics;

namespace NmrAssign.ExpectedPeaks;

/// <summary>A peak expected in one list. <paramref name="Atoms"/> are indices, in the experiment's axis order.</summary>
internal sealed record Expectation(ObservedList List, int[] Atoms, double Probability, string Kind)
{
    public AmideBans? Bans { get; init; }

    public bool Allows(int point) => Bans is null || !Bans.Forbids(List, point);
}

/// <summary>Expected peaks to be mapped onto observed ones: what every all-atom method works on.</summary>
internal sealed class MatchingProblem
{
    private const double LeastProbability = 0.08;

    public MatchingProblem(
        Molecule molecule,
        ShiftPrior?[] priors,
        ObservedList[] lists,
        IEnumerable<Expectation> expected
    )
    {
        (Molecule, Priors, Lists) = (molecule, priors, lists);
        Expected = [.. expected.Where(peak => peak.Probability >= LeastProbability)];
        var byAtom = Expected
            .SelectMany((peak, index) => peak.Atoms.Distinct().Select(atom => (atom, index)))
            .ToLookup(use => use.atom, use => use.index);
        PeaksOf = Collections.Make(molecule.Atoms.Count, atom => byAtom[atom].ToArray());
        ObservedCount = lists.Sum(list => list.Peaks.Length);
        MostPoints = lists.Max(list => list.PeakOf.Length);
        if (Expected.Length == 0)
        {
            throw new NmrDataException("The sequence gives no peak that these lists could show.");
        }
    }

    public Molecule Molecule { get; }

    public ShiftPrior?[] Priors { get; }

    public ObservedList[] Lists { get; }

    public Expectation[] Expected { get; }

    /// <summary>For each atom, the expected peaks that it takes part in.</summary>
    public int[][] PeaksOf { get; }

    public int ObservedCount { get; }

    public int MostPoints { get; }

    /// <param name="scatterOf">The picking error for an axis of an element.</param>
    /// <param name="known">Shifts found beforehand, or NaN, onto which the lists are registered.</param>
    public static MatchingProblem Of(
        AssignmentRequest request,
        Sample sample,
        Func<char, double> scatterOf,
        double gate,
        AssignmentBuilder builder,
        double[]? known = null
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
        builder.Details.AddRange(structure is null ? [] : [("Structure", [structure.Summary])]);
        var narrowed = AtomPriors.From(request.Prior, molecule, sample.Offset);
        ShiftPrior?[] priors = [.. AtomPriors.Usual(molecule, sample).Select((usual, atom) => narrowed[atom] ?? usual)];

        var sources = request
            .Lists.OrderBy(list => list.Experiment.Name, StringComparer.Ordinal)
            .ThenBy(list => list.Name, StringComparer.Ordinal)
            .ToList();
        var offsets = PlaneRegistration.Offsets(sources, molecule, known, request.Run);
        var lists = Collections.Make(sources.Count, k => new ObservedList(
            sources[k],
            sources.Take(k).Sum(list => list.Peaks.Count),
            offsets[k],
            [.. sources[k].Experiment.Axes.Select(axis => scatterOf(axis[0]))],
            gate
        ));
        var prediction = new PeakPrediction(molecule, structure, request.Deuterated);
        var expected = request.Run.InParallel(lists.Length, k =>
            Expect(lists[k], prediction.Of(lists[k].Source.Experiment), priors, request)
        );
        return new MatchingProblem(molecule, priors, lists, expected.SelectMany(peaks => peaks));
    }

    /// <summary>A list cannot show more expected peaks than it has, so the probabilities of a sparse one are lowered.</summary>
    /// <param name="explainable">For a list, the most expected peaks that it may show for each observed one.</param>
    public MatchingProblem Scaled(Func<ObservedList, double> explainable)
    {
        var shares = Expected
            .GroupBy(peak => peak.List)
            .ToDictionary(
                peaks => peaks.Key,
                peaks =>
                    Math.Min(1, explainable(peaks.Key) * peaks.Key.Peaks.Length / peaks.Sum(peak => peak.Probability))
            );
        return new MatchingProblem(
            Molecule,
            Priors,
            Lists,
            Expected.Select(peak => peak with { Probability = peak.Probability * shares[peak.List] })
        );
    }

    /// <summary>The shifts that the user fixed; NaN for the other atoms.</summary>
    public double[] FixedShifts(UserKnowledge knowledge)
    {
        var shifts = Collections.Make(Molecule.Atoms.Count, _ => double.NaN);
        var positions = Molecule
            .Sequence.Residues.Select((residue, position) => (residue.Number, position))
            .ToDictionary(item => item.Number, item => item.position);
        foreach (var (residue, what) in knowledge.Pins)
        {
            foreach (
                var shift in what.Id is null
                    ? what.Shifts
                    : throw new NmrDataException(
                        $"-Fixed names the spin system {what}, but this method works on peaks. Give its shifts."
                    )
            )
            {
                var atoms = Molecule.Meant(positions[residue], shift.Key);
                if (
                    atoms.Count == 0
                    || atoms.Any(atom =>
                        Math.Abs(shifts[atom.Index] - shift.Value) > AtomScales.Tolerance(atom.Element)
                    )
                )
                {
                    var clash = atoms.Count == 0 ? "a shift, but it has no such atom" : "two different shifts";
                    throw new NmrDataException(
                        Text.Invariant($"-Fixed gives {shift.Key} of residue {residue} {clash}.")
                    );
                }

                atoms.ForEach(atom => shifts[atom.Index] = shift.Value);
            }
        }

        return shifts;
    }

    /// <summary>The offsets that were applied to the lists.</summary>
    public IEnumerable<Correction> Corrections() =>
        Lists.SelectMany(list =>
            list.Source.Axes.Where(axis =>
                    Math.Abs(axis.Offset + list.Offsets[axis.ExperimentAxis]) > list.Scatter[axis.ExperimentAxis] / 4
                )
                .Select(axis => new Correction(
                    Correction.Offset,
                    list.Source.Name,
                    axis.Name,
                    axis.Offset + list.Offsets[axis.ExperimentAxis]
                ))
        );

    /// <summary>Leaves out what lies beyond the list's window, and the diagonal where it was not picked.</summary>
    private static List<Expectation> Expect(
        ObservedList list,
        List<PredictedPeak> predicted,
        ShiftPrior?[] priors,
        AssignmentRequest request
    )
    {
        var windows = Collections.Make(list.Dimensions, axis =>
            (Low: list.Column(axis).DefaultIfEmpty().Min(), High: list.Column(axis).DefaultIfEmpty().Max())
        );
        var inside = predicted
            .Where(peak =>
                peak.Atoms.Select((atom, axis) => (Prior: priors[atom.Index]!, Window: windows[axis]))
                    .All(item =>
                        item.Prior.Centre > item.Window.Low - (2 * item.Prior.Scale)
                        && item.Prior.Centre < item.Window.High + (2 * item.Prior.Scale)
                    )
            )
            .ToList();
        var diagonal = inside.Where(peak => peak.Kind.Begins("diagonal")).ToList();
        var twins = diagonal
            .Take(1)
            .SelectMany(peak =>
                peak.Atoms.Select((atom, axis) => (First: Array.IndexOf(peak.Atoms, atom), Second: axis))
            )
            .ToList();
        var picked = Enumerable
            .Range(0, list.PeakOf.Length)
            .Where(point =>
                twins.All(axes =>
                    Math.Abs(list.At(point, axes.First) - list.At(point, axes.Second)) <= 3 * list.Scatter[axes.First]
                )
            )
            .Select(point => list.PeakOf[point])
            .Distinct()
            .Count();
        var diagonalShare = Math.Min(1, picked / (double)Math.Max(1, diagonal.Count));
        return
        [
            .. inside.Select(peak => new Expectation(
                list,
                [.. peak.Atoms.Select(atom => atom.Index)],
                peak.Probability * (peak.Kind.Begins("diagonal") ? diagonalShare : 1),
                peak.Kind
            )
            {
                Bans = AmideBans.For(peak.Atoms, request.Knowledge, request.Sequence),
            }),
        ];
    }
}
