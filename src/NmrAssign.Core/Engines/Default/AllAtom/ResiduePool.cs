using NmrAssign.ExpectedPeaks;
using NmrAssign.Proteins;
using static NmrAssign.Engines.Default.AllAtom.AllAtomTuning;

namespace NmrAssign.Engines.Default.AllAtom;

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
    private readonly double[] intraresidualPeaks;
    private readonly Dictionary<char, List<Reading>> readingsByType = [];

    public ResiduePool(ShiftModel model, Random random)
    {
        this.model = model;
        this.random = random;
        molecule = model.Problem.Molecule;
        scratch = new ShiftState(model);
        grower = new UnitGrower(model, scratch, random);
        intraresidualPeaks = CountIntraresidualPeaks(model.Problem);
    }

    /// <summary>The shifts that a reading starts from. The others are grown again.</summary>
    private enum KeptAtoms
    {
        All,
        Amide,
        SideChain,
    }

    /// <param name="movable">The positions whose residues are read, and whose types they are read as.</param>
    /// <param name="known">From earlier rounds. With them, fewer new readings are needed.</param>
    public void Fill(List<int> movable, double[] solution, List<KnownResidue> known, RunContext run)
    {
        var letters = molecule.Sequence.Letters;
        var hostsByType = movable.GroupBy(position => letters[position]).Select(hosts => hosts.ToList()).ToList();
        var chance = known.Count == 0 ? Pool.FirstReadingChance : Pool.LaterReadingChance;
        var readings = known.Where(one => model.IsMovable(one.Position)).Select(Recall).ToList();
        foreach (var source in movable)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            readings.AddRange(PromisingReadings(solution, source, hostsByType, chance));
        }

        foreach (var ofType in readings.GroupBy(reading => letters[reading.Host]))
        {
            readingsByType[ofType.Key] = Distinct(ofType);
        }
    }

    /// <summary>The readings of a position's type that its priors allow.</summary>
    public IEnumerable<double[]> Suiting(int position)
    {
        var readings = readingsByType.TryGetValue(molecule.Sequence.Letters[position], out var ofType) ? ofType : [];
        foreach (var reading in readings)
        {
            var shifts = Translate(reading.Shifts, reading.Host, position);
            if (PriorAt(position, shifts) > reading.Prior - Pool.LargestPriorLoss)
            {
                yield return shifts;
            }
        }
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

    /// <summary>The sum of the shifts' priors, each by itself.</summary>
    private double PriorAt(int position, double[] shifts)
    {
        var first = molecule.Residue(position)[0].Index;
        double sum = 0;
        for (var k = 0; k < shifts.Length; k++)
        {
            sum += double.IsNaN(shifts[k]) ? 0 : model.MarginalPrior(first + k, model.Deviation(first + k, shifts[k]));
        }

        return sum;
    }

    /// <summary>Reads one residue of the solution as each type, at a position of that type that suits it.</summary>
    /// <param name="chance">That it is read as a type in one of the ways.</param>
    private List<Reading> PromisingReadings(double[] solution, int source, List<List<int>> hostsByType, double chance)
    {
        var sourceShifts = model.FreeShiftsAt(solution, source);
        var readings = new List<Reading>();
        foreach (var hosts in hostsByType)
        {
            var ways = Array.FindAll(WaysToRead, _ => random.NextDouble() < chance);
            if (ways.Length > 0)
            {
                var shifts = Translate(sourceShifts, source, hosts[0]);
                double Suitability(int host) => PriorAt(host, Translate(shifts, hosts[0], host)) + Gumbel.Draw(random);
                var drawn = hosts.OrderByDescending(Suitability).First();
                readings.AddRange(ways.Select(kept => Read(drawn, Translate(shifts, hosts[0], drawn), kept)));
            }
        }

        // A reading that explains far less than the same peaks do as another type is not worth threading.
        var ownScore = scratch.Try(source, sourceShifts).Score;
        var leastScore = Pool.LeastShareOfBest * readings.Select(reading => reading.Score).Append(ownScore).Max();
        return readings.FindAll(reading =>
            reading.Score > 0 && (reading.Score >= leastScore || reading.Completeness >= Pool.LeastCompleteness)
        );
    }

    private Reading Recall(KnownResidue known)
    {
        var score = scratch.Try(known.Position, known.Shifts).Score;
        return new Reading(known.Position, known.Shifts, score, PriorAt(known.Position, known.Shifts), Completeness: 1);
    }

    /// <summary>Of readings of one type that are alike, only the best is kept.</summary>
    private List<Reading> Distinct(IEnumerable<Reading> readings)
    {
        var distinct = new List<Reading>();
        foreach (var reading in readings.OrderByDescending(reading => reading.Score))
        {
            if (!distinct.Exists(better => AreAlike(better, reading)))
            {
                distinct.Add(reading);
            }
        }

        return distinct;
    }

    /// <summary>They have the same amide, and differ in at most one other shift.</summary>
    private bool AreAlike(Reading first, Reading second)
    {
        if (first.Shifts.Length != second.Shifts.Length)
        {
            return false;
        }

        var atoms = molecule.Residue(first.Host);
        var hasDiffered = false;
        for (var k = 0; k < first.Shifts.Length; k++)
        {
            if (Math.Abs(first.Shifts[k] - second.Shifts[k]) > Pool.SameShiftReach * model.Resolution[atoms[k].Index])
            {
                if (hasDiffered || Keeps(KeptAtoms.Amide, atoms[k]))
                {
                    return false;
                }

                hasDiffered = true;
            }
        }

        return true;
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

        grower.Grow([.. model.FreeUnitsAt[host]], Growth.QuietNoise);
        var completeness = scratch.ClaimedSince(empty).Length / (Tiny + intraresidualPeaks[host]);
        var grown = model.FreeShiftsAt(scratch.Shifts, host);
        var reading = new Reading(host, grown, scratch.Score, PriorAt(host, grown), completeness);
        scratch.Undo(empty);
        return reading;
    }

    /// <summary>A residue of the solution, read as the type of the residue at <paramref name="Host"/>.</summary>
    /// <param name="Completeness">The peaks that it explains, over the number expected within such a residue.</param>
    private sealed record Reading(int Host, double[] Shifts, double Score, double Prior, double Completeness);
}
