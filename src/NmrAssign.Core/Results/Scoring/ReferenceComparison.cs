using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign.Results.Scoring;

/// <summary>Judges an assignment against reference shifts. A constant referencing difference and stated aliasing are forgiven.</summary>
internal sealed class ReferenceComparison
{
    private const double AmideProtonTolerance = 0.05;
    private const int LeastPairsForOffset = 10;

    private readonly Assignment assignment;
    private readonly ILookup<(int Residue, string Kind), double> reference;
    private readonly Dictionary<char, double> offsets = [];
    private readonly double sweepN;
    private readonly Molecule molecule;
    private readonly Dictionary<int, int> positions;

    public ReferenceComparison(Assignment assignment, IReadOnlyList<ChemicalShift> shifts, Action<string> warn)
    {
        this.assignment = assignment;
        molecule = new Molecule(assignment.Sequence);
        positions = assignment
            .Residues.Select((residue, position) => (residue.Number, position))
            .ToDictionary(item => item.Number, item => item.position);

        // A methyl or a flipping ring may be listed atom by atom, but is one call.
        reference = shifts
            .GroupBy(
                shift => (shift.Residue, AtomsOf(shift) is [var only] ? only.Name : shift.Atom),
                (_, same) => same.First()
            )
            .ToLookup(shift => (shift.Residue, KindOf(shift)), shift => shift.Shift);
        sweepN = assignment.Residues.Max(residue => residue.SpinSystem?.NitrogenSweepWidth) ?? 0;
        foreach (var nucleus in assignment.Shifts.GroupBy(shift => shift.Atom[0]))
        {
            var gaps = nucleus
                .SelectMany(shift =>
                    reference[(shift.Residue, KindOf(shift))]
                        .Take(1)
                        .Select(known => Gap(shift.Atom, shift.Shift, known))
                )
                .ToList();
            var middle = Numbers.Median(gaps, 0);
            var agreeing = gaps.Count(gap => Math.Abs(gap - middle) <= AtomScales.Tolerance(nucleus.Key) / 2);
            offsets[nucleus.Key] = agreeing >= Math.Max(LeastPairsForOffset, gaps.Count / 2) ? middle : 0;
        }

        var types = assignment.Residues.ToDictionary(residue => residue.Number, residue => residue.Type);
        var strangers = shifts
            .Where(shift => !types.TryGetValue(shift.Residue, out var type) || (shift.ResidueType ?? type) != type)
            .Select(shift => Text.Invariant($"{shift.ResidueType}{shift.Residue}"))
            .Distinct()
            .ToList();
        if (strangers.Count > 0)
        {
            warn(
                Text.Invariant(
                    $"{strangers.Count} residues of the reference, such as {strangers[0]}, are not in the sequence. Check its numbering."
                )
            );
        }
    }

    /// <summary>A call where the reference has no amide is wrong only if it took the amide of a residue that went without.</summary>
    public bool? Judge(ResidueAssignment residue) =>
        residue.H is null || residue.N is null ? null
        : HasAmide(residue.Number) ? Matches(residue, residue.Number)
        : assignment.Residues.Any(other => Matches(residue, other.Number) && !Matches(other, other.Number)) ? false
        : null;

    public Accuracy Amides() =>
        new(
            reference.Count(atoms => atoms.Key.Kind == "H" && HasAmide(atoms.Key.Residue)),
            [
                .. assignment
                    .Residues.Select(residue => (Verdict: Judge(residue), residue.Reliable))
                    .Where(call => call.Verdict is not null)
                    .Select(call => (call.Verdict is true, call.Reliable)),
            ]
        );

    public Accuracy Atoms()
    {
        var kinds = assignment.Shifts.Select(shift => KindOf(shift)).ToHashSet();
        var calls = new List<(bool, bool)>();
        foreach (var mine in assignment.Shifts.GroupBy(shift => (shift.Residue, KindOf(shift))))
        {
            // Partners count in either order, and each reference value once.
            var left = reference[mine.Key].ToList();
            foreach (
                var shift in mine.OrderBy(shift =>
                        left.Select(known => Math.Abs(Gap(shift.Atom, shift.Shift, known))).DefaultIfEmpty().Min()
                    )
                    .Take(left.Count)
                    .ToList()
            )
            {
                var nearest = left.OrderBy(known => Math.Abs(Gap(shift.Atom, shift.Shift, known))).First();
                left.Remove(nearest);
                calls.Add(
                    (
                        Math.Abs(Gap(shift.Atom, shift.Shift, nearest)) <= AtomScales.Tolerance(shift.Atom[0]),
                        shift.Reliable
                    )
                );
            }
        }

        return new Accuracy(
            reference.Where(atoms => kinds.Contains(atoms.Key.Kind)).Sum(atoms => atoms.Count()),
            calls
        );
    }

    private List<Atom> AtomsOf(ChemicalShift shift) =>
        positions.TryGetValue(shift.Residue, out var position) ? molecule.Named(position, shift.Atom) : [];

    /// <summary>One name for prochiral partners.</summary>
    private string KindOf(ChemicalShift shift) =>
        AtomsOf(shift).FirstOrDefault()?.Template is { } atom
            ? (atom.Partner is null ? atom.Name : atom.NameAs('x'))
            : shift.Atom;

    private bool HasAmide(int residue) => reference.Contains((residue, "H")) && reference.Contains((residue, "N"));

    private bool Matches(ResidueAssignment call, int residue) =>
        call.H is { } h
        && call.N is { } n
        && reference[(residue, "H")].Any(known => Math.Abs(Gap("H", h, known)) <= AmideProtonTolerance)
        && reference[(residue, "N")].Any(known => Math.Abs(Gap("N", n, known)) <= AtomScales.Tolerance('N'));

    private double Gap(string atom, double shift, double known) =>
        Numbers.Wrap(
            shift - known - (offsets.TryGetValue(atom[0], out var offset) ? offset : 0),
            atom == "N" ? sweepN : 0
        );
}
