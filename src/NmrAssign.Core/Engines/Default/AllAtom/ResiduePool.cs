using NmrAssign.Proteins;

namespace NmrAssign.Engines.Default.AllAtom;

/// <summary>One set of shifts for the residue at a position, scored without its neighbours.</summary>
/// <param name="Shifts">In the order of the residue's atoms.</param>
/// <param name="Peaks">The observed peaks that it explains.</param>
internal sealed record ResidueOption(double[] Shifts, double Score, int[] Peaks);

/// <summary>Reads each residue of a solution again as every residue type, so that it can be offered to every position.</summary>
internal sealed class ResiduePool
{
    private const double LeastShareOfBest = 0.45;
    private const double LeastCompleteness = 0.7;

    private static readonly Keep[] Keeps = [Keep.All, Keep.Amide, Keep.SideChain];

    private readonly double[] ownPeaks;
    private readonly ShiftModel model;
    private readonly Molecule molecule;
    private readonly Random random;
    private readonly ShiftState scratch;
    private readonly UnitGrower grower;
    private readonly ILookup<int, int> units;

    public ResiduePool(ShiftModel model, Random random)
    {
        (this.model, this.random, molecule) = (model, random, model.Problem.Molecule);
        scratch = new ShiftState(model);
        grower = new UnitGrower(model, scratch, random);
        ownPeaks = new double[molecule.Sequence.Length];
        foreach (var peak in model.Problem.Expected)
        {
            var position = molecule.Atoms[peak.Atoms[0]].Position;
            ownPeaks[position] += Array.TrueForAll(peak.Atoms, atom => molecule.Atoms[atom].Position == position)
                ? peak.Probability
                : 0;
        }

        units = Enumerable.Range(0, model.Units.Length).ToLookup(unit => model.Units[unit].Heavy.Position);
    }

    /// <summary>For each position, its options. The first is what the solution has there.</summary>
    public List<ResidueOption>[] Options(double[] solution, RunContext run)
    {
        var letters = molecule.Sequence.Letters;
        var options = Collections.Make(letters.Length, position => new List<ResidueOption>
        {
            Judge(position, Read(solution, position, position)),
        });
        var open = Enumerable
            .Range(0, letters.Length)
            .Where(position => molecule.Residue(position).All(atom => model.IsFree(atom.Index)))
            .ToList();
        var kinds = open.GroupBy(position => letters[position]).Select(same => same.ToList()).ToList();
        var readings = Collections.Make(kinds.Count, _ => new List<(int Host, double[] Shifts)>());
        foreach (var source in open)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            var variants = kinds
                .SelectMany(
                    (kind, k) =>
                        Variants(solution, source, kind[random.Next(kind.Count)])
                            .Select(variant => (Kind: k, Variant: variant))
                )
                .ToList();

            // A reading that explains far less than the same peaks do as another type is not worth threading.
            var least = LeastShareOfBest * variants.Max(item => item.Variant.Score);
            foreach (var (kind, (host, shifts, score, complete)) in variants)
            {
                readings[kind]
                    .AddRange(score > 0 && (score >= least || complete >= LeastCompleteness) ? [(host, shifts)] : []);
            }
        }

        foreach (var (kind, found) in kinds.Zip(readings, (kind, found) => (kind, found)))
        {
            foreach (var position in kind)
            {
                options[position]
                    .AddRange(found.Select(reading => Judge(position, Move(reading.Shifts, reading.Host, position))));
                options[position]
                    .Add(new ResidueOption(Collections.Make(molecule.Residue(position).Count, _ => double.NaN), 0, []));
            }
        }

        return options;
    }

    private List<Variant> Variants(double[] solution, int source, int host)
    {
        var shifts = Read(solution, source, host);
        var variants = new List<Variant>();
        foreach (
            var variant in Keeps.Select(keep => Regrow(host, shifts, keep)).OrderByDescending(variant => variant.Score)
        )
        {
            variants.AddRange(variants.Any(other => Alike(host, other.Shifts, variant.Shifts)) ? [] : [variant]);
        }

        return variants;
    }

    private double[] Read(double[] solution, int source, int target) =>
        Move([.. molecule.Residue(source).Select(atom => solution[atom.Index])], source, target);

    /// <summary>Gives the target's atoms the shifts of the source's like-named ones. HB2 stands in for HB, and the other way round.</summary>
    private double[] Move(double[] shifts, int source, int target)
    {
        var (from, to) = (molecule.Residue(source), molecule.Residue(target));
        return from.Count == to.Count && from[0].Template.Type == to[0].Template.Type
            ? shifts
            :
            [
                .. to.Select(atom =>
                {
                    var rank = atom.Element == 'H' ? atom.Carrier.Protons.ToList().IndexOf(atom) : -1;
                    var carrier = molecule.Find(source, atom.Carrier.Name);
                    var twin = rank < 0 ? carrier : carrier?.Protons.ElementAtOrDefault(rank);
                    return twin is null || model.Problem.PeaksOf[atom.Index].Length == 0
                        ? double.NaN
                        : shifts[twin.Index - from[0].Index];
                }),
            ];
    }

    private bool Alike(int position, double[] first, double[] second) =>
        molecule
            .Residue(position)
            .Where((atom, k) => Math.Abs(first[k] - second[k]) > 3 * model.Resolution[atom.Index])
            .Count() <= 1;

    private Variant Regrow(int host, double[] shifts, Keep keep)
    {
        const double Implausible = 5;
        var atoms = molecule.Residue(host);
        var empty = scratch.Mark;
        for (var k = 0; k < atoms.Count; k++)
        {
            var kept = keep == Keep.All || atoms[k].Carrier.Name == "N" == (keep == Keep.Amide);
            if (
                kept
                && Math.Abs(model.Deviation(atoms[k].Index, shifts[k])) < Implausible
                && model.Problem.PeaksOf[atoms[k].Index].Length > 0
            )
            {
                scratch.Set(atoms[k].Index, shifts[k]);
            }
        }

        grower.Grow([.. units[host]], 0.5);
        var result = new Variant(
            host,
            [.. atoms.Select(atom => scratch.Shifts[atom.Index])],
            scratch.Score,
            scratch.ClaimedSince(empty).Length / (1e-9 + ownPeaks[host])
        );
        scratch.Undo(empty);
        return result;
    }

    private ResidueOption Judge(int position, double[] shifts)
    {
        var atoms = molecule.Residue(position);
        var empty = scratch.Mark;
        for (var k = 0; k < atoms.Count; k++)
        {
            scratch.Set(atoms[k].Index, model.Problem.PeaksOf[atoms[k].Index].Length > 0 ? shifts[k] : double.NaN);
        }

        var option = new ResidueOption(shifts, scratch.Score, scratch.ClaimedSince(empty));
        scratch.Undo(empty);
        return option;
    }

    /// <param name="Completeness">The peaks that it explains, over the number expected within such a residue.</param>
    private sealed record Variant(int Host, double[] Shifts, double Score, double Completeness);

    private enum Keep
    {
        All,
        Amide,
        SideChain,
    }
}
