using NmrAssign.ExpectedPeaks;
using NmrAssign.Proteins;
using static NmrAssign.Engines.Default.AllAtom.AllAtomTuning;

namespace NmrAssign.Engines.Default.AllAtom;

/// <summary>One set of shifts for the residue at a position, scored without its neighbours.</summary>
/// <param name="Shifts">In the order of the residue's atoms.</param>
/// <param name="Peaks">The observed peaks that it explains.</param>
internal sealed record ResidueOption(double[] Shifts, double Score, int[] Peaks);

/// <summary>Reads each residue of a solution again as every type, to offer it to every position.</summary>
internal sealed class ResiduePool
{
    /// <summary>Keeps the completeness finite for a residue that has no peaks of its own.</summary>
    private const double Tiny = 1e-9;

    private static readonly KeptAtoms[] WaysToRead = [KeptAtoms.All, KeptAtoms.Amide, KeptAtoms.SideChain];

    private readonly ShiftModel model;
    private readonly Molecule molecule;
    private readonly Random random;

    /// <summary>Holds one residue at a time, and is empty in between.</summary>
    private readonly ShiftState scratch;
    private readonly UnitGrower grower;
    private readonly ILookup<int, int> unitsAt;
    private readonly double[] intraresidualPeaks;

    public ResiduePool(ShiftModel model, Random random)
    {
        this.model = model;
        this.random = random;
        molecule = model.Problem.Molecule;
        scratch = new ShiftState(model);
        grower = new UnitGrower(model, scratch, random);
        unitsAt = Enumerable.Range(0, model.Units.Length).ToLookup(unit => model.Units[unit].Heavy.Position);
        intraresidualPeaks = CountIntraresidualPeaks(model.Problem);
    }

    /// <summary>The shifts that a reading starts from. The others are grown again.</summary>
    private enum KeptAtoms
    {
        All,
        Amide,
        SideChain,
    }

    /// <summary>
    /// For each position, its options. The first is what the solution has there, and is the only one if an atom is
    /// fixed. Otherwise the last is to leave the position empty.
    /// </summary>
    public List<ResidueOption>[] Options(double[] solution, RunContext run)
    {
        var letters = molecule.Sequence.Letters;
        var options = new List<ResidueOption>[letters.Length];
        for (var position = 0; position < letters.Length; position++)
        {
            options[position] = [ScoreAt(position, ShiftsAt(solution, position))];
        }

        var open = Enumerable.Range(0, letters.Length).Where(IsOpen).ToList();
        var openByType = open.GroupBy(position => letters[position]).Select(positions => positions.ToList()).ToList();
        var readings = new List<Reading>();
        foreach (var source in open)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            readings.AddRange(PromisingReadings(solution, source, openByType));
        }

        var readingsByType = readings.ToLookup(reading => letters[reading.Host]);
        foreach (var position in openByType.SelectMany(positions => positions))
        {
            foreach (var reading in readingsByType[letters[position]])
            {
                options[position].Add(ScoreAt(position, Translate(reading.Shifts, reading.Host, position)));
            }

            var noShifts = Collections.Make(molecule.Residue(position).Count, _ => double.NaN);
            options[position].Add(new ResidueOption(noShifts, Score: 0, Peaks: []));
        }

        return options;
    }

    /// <summary>For each position, the expected number of peaks whose atoms all belong to its residue.</summary>
    private static double[] CountIntraresidualPeaks(MatchingProblem problem)
    {
        var atoms = problem.Molecule.Atoms;
        var counts = new double[problem.Molecule.Sequence.Length];
        foreach (var peak in problem.Expected)
        {
            var position = atoms[peak.Atoms[0]].Position;
            if (Array.TrueForAll(peak.Atoms, atom => atoms[atom].Position == position))
            {
                counts[position] += peak.Probability;
            }
        }

        return counts;
    }

    private static bool Keeps(KeptAtoms kept, Atom atom) =>
        kept switch
        {
            KeptAtoms.Amide => atom.Carrier.Name == Unit.AmideName,
            KeptAtoms.SideChain => atom.Carrier.Name != Unit.AmideName,
            _ => true,
        };

    private bool IsOpen(int position) => molecule.Residue(position).All(atom => model.IsFree(atom.Index));

    private double[] ShiftsAt(double[] solution, int position) =>
        [.. molecule.Residue(position).Select(atom => solution[atom.Index])];

    /// <summary>Reads one residue of the solution as each type, at a random position of that type.</summary>
    private List<Reading> PromisingReadings(double[] solution, int source, List<List<int>> openByType)
    {
        var sourceShifts = ShiftsAt(solution, source);
        var readings = new List<Reading>();
        foreach (var positions in openByType)
        {
            var host = positions[random.Next(positions.Count)];
            readings.AddRange(DistinctReadings(host, Translate(sourceShifts, source, host)));
        }

        // A reading that explains far less than the same peaks do as another type is not worth threading.
        var leastScore = Pool.LeastShareOfBest * readings.Max(reading => reading.Score);
        return readings.FindAll(reading =>
            reading.Score > 0 && (reading.Score >= leastScore || reading.Completeness >= Pool.LeastCompleteness)
        );
    }

    /// <summary>Of readings that are alike, only the best is kept.</summary>
    private List<Reading> DistinctReadings(int host, double[] shifts)
    {
        var readings = Array.ConvertAll(WaysToRead, kept => Read(host, shifts, kept));
        var distinct = new List<Reading>();
        foreach (var reading in readings.OrderByDescending(reading => reading.Score))
        {
            if (!distinct.Exists(better => AreAlike(host, better.Shifts, reading.Shifts)))
            {
                distinct.Add(reading);
            }
        }

        return distinct;
    }

    private bool AreAlike(int position, double[] first, double[] second)
    {
        bool Differs(Atom atom, int k) =>
            Math.Abs(first[k] - second[k]) > Pool.SameShiftReach * model.Resolution[atom.Index];

        return molecule.Residue(position).Where(Differs).Count() <= 1;
    }

    /// <summary>Gives the atoms of the target the shifts of their counterparts in the source.</summary>
    private double[] Translate(double[] shifts, int source, int target)
    {
        var sourceAtoms = molecule.Residue(source);
        var targetAtoms = molecule.Residue(target);
        if (sourceAtoms.Count == targetAtoms.Count && sourceAtoms[0].Template.Type == targetAtoms[0].Template.Type)
        {
            return shifts;
        }

        double ShiftFor(Atom atom) =>
            CounterpartOf(atom, source) is { } counterpart && model.Problem.Shows(atom.Index)
                ? shifts[counterpart.Index - sourceAtoms[0].Index]
                : double.NaN;

        return [.. targetAtoms.Select(ShiftFor)];
    }

    /// <summary>The like-named atom at another position. HB2 stands in for HB, and the other way round.</summary>
    private Atom? CounterpartOf(Atom atom, int position)
    {
        var carrier = molecule.Find(position, atom.Carrier.Name);
        if (atom.Element != 'H')
        {
            return carrier;
        }

        var rank = atom.Carrier.Protons.ToList().IndexOf(atom);
        return carrier?.Protons.ElementAtOrDefault(rank);
    }

    private Reading Read(int host, double[] shifts, KeptAtoms kept)
    {
        var atoms = molecule.Residue(host);
        var empty = scratch.Checkpoint;
        for (var k = 0; k < atoms.Count; k++)
        {
            var atom = atoms[k].Index;
            var isPlausible = Math.Abs(model.Deviation(atom, shifts[k])) < Pool.ImplausibleDeviation;
            if (Keeps(kept, atoms[k]) && isPlausible && model.Problem.Shows(atom))
            {
                scratch.Set(atom, shifts[k]);
            }
        }

        grower.Grow([.. unitsAt[host]], Growth.QuietNoise);
        var completeness = scratch.ClaimedSince(empty).Length / (Tiny + intraresidualPeaks[host]);
        var reading = new Reading(host, ShiftsAt(scratch.Shifts, host), scratch.Score, completeness);
        scratch.Undo(empty);
        return reading;
    }

    private ResidueOption ScoreAt(int position, double[] shifts)
    {
        var empty = scratch.Checkpoint;
        scratch.SetResidue(position, shifts);
        var option = new ResidueOption(shifts, scratch.Score, scratch.ClaimedSince(empty));
        scratch.Undo(empty);
        return option;
    }

    /// <summary>A residue of the solution, read as the type of the residue at <paramref name="Host"/>.</summary>
    /// <param name="Completeness">The peaks that it explains, over the number expected within such a residue.</param>
    private sealed record Reading(int Host, double[] Shifts, double Score, double Completeness);
}
