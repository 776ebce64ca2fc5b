using NmrAssign.Proteins;
using static NmrAssign.Engines.Default.AllAtom.AllAtomTuning;

namespace NmrAssign.Engines.Default.AllAtom;

/// <summary>One set of shifts for the residue at a position, scored among the settled residues.</summary>
/// <param name="Shifts">In the order of the residue's atoms; NaN for those that are fixed.</param>
/// <param name="Peaks">The observed peaks that it explains.</param>
internal sealed record ResidueOption(double[] Shifts, double Score, int[] Peaks);

/// <summary>Shifts that have suited a position, and may suit others of its type.</summary>
internal sealed record KnownResidue(int Position, double[] Shifts);

/// <summary>Gathers what threading may choose from at each position.</summary>
/// <param name="settled">Has no free shifts at the open positions, and is left as it was.</param>
internal sealed class ResidueOptions(ShiftModel model, ShiftState settled, Random random)
{
    private readonly Molecule molecule = model.Problem.Molecule;
    private readonly UnitGrower grower = new(model, settled, random);

    /// <summary>For each position, its options. The last is to leave it as it is.</summary>
    /// <param name="solution">The shifts that are to be revised.</param>
    public List<ResidueOption>[] At(List<int> open, double[] solution, List<KnownResidue> known, RunContext run)
    {
        var isOpen = open.ToHashSet();
        var knownAt = known.Where(one => isOpen.Contains(one.Position)).ToLookup(one => one.Position);
        var pool = new ResiduePool(model, random);
        pool.Fill(open.FindAll(model.IsMovable), solution, [.. knownAt.SelectMany(ofPosition => ofPosition)], run);

        var options = Collections.Make(molecule.Sequence.Length, _ => new List<ResidueOption>());
        foreach (var position in open)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            var isMovable = model.IsMovable(position);
            List<double[]> offered = [model.FreeShiftsAt(solution, position)];
            offered.AddRange(isMovable ? [] : knownAt[position].Select(one => one.Shifts));
            for (var k = 0; k < (isMovable ? Regrowth.WhenMovable : Regrowth.WhenFixed); k++)
            {
                offered.Add(Regrow(position, offered[random.Next(offered.Count)]));
            }

            offered.AddRange(isMovable ? pool.Suiting(position) : []);
            var byPeaks = offered.Select(shifts => settled.Try(position, shifts)).GroupBy(Fingerprint);
            options[position].AddRange(byPeaks.Select(alike => alike.Best(option => option.Score)!));
        }

        for (var position = 0; position < options.Length; position++)
        {
            var noShifts = Collections.Make(molecule.Residue(position).Count, _ => double.NaN);
            options[position].Add(new ResidueOption(noShifts, Score: 0, Peaks: []));
        }

        return options;
    }

    /// <summary>The same for options that explain the same peaks, and hardly ever for others.</summary>
    private static (int Count, long Sum, long Squares) Fingerprint(ResidueOption option) =>
        (option.Peaks.Length, option.Peaks.Sum(peak => (long)peak), option.Peaks.Sum(peak => (long)peak * peak));

    /// <summary>Grows most of the units beyond a random one again, and a few of the others.</summary>
    private double[] Regrow(int position, double[] shifts)
    {
        var before = settled.Checkpoint;
        var units = model.FreeUnitsAt[position];
        var firstOuter = random.Next(units.Length);
        bool IsCleared(int rank) =>
            random.NextDouble() < (rank >= firstOuter ? Regrowth.OuterChance : Regrowth.InnerChance);
        var cleared = units.Where((_, rank) => IsCleared(rank)).ToList();
        double Kept(Atom atom, int k) => cleared.Contains(model.UnitOf[atom.Index]) ? double.NaN : shifts[k];

        settled.SetResidue(position, [.. molecule.Residue(position).Select(Kept)]);
        grower.Grow(cleared, Regrowth.Noise);
        var grown = model.FreeShiftsAt(settled.Shifts, position);
        settled.Undo(before);
        return grown;
    }
}
