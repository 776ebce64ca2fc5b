using NmrAssign.Proteins;
using NmrAssign.Results.Comparison;
using NmrAssign.Statistics;

namespace NmrAssign.Results.Scoring;

/// <summary>
/// Judges an assignment against reference shifts. A constant referencing difference and stated aliasing are forgiven.
/// </summary>
internal sealed class ReferenceComparison
{
    private const int LeastPairsForOffset = 10;

    private readonly Assignment assignment;
    private readonly Molecule molecule;
    private readonly Dictionary<int, int> positionOfResidue;
    private readonly double nitrogenSweepWidth;

    /// <summary>By residue number and kind of atom. Prochiral partners are of one kind.</summary>
    private readonly ILookup<(int Residue, string Kind), double> reference;

    /// <summary>For each nucleus, how far the assignment's shifts lie above the reference's.</summary>
    private readonly Dictionary<char, double> offsets = [];

    public ReferenceComparison(Assignment assignment, IReadOnlyList<ChemicalShift> shifts, Action<string> warn)
    {
        this.assignment = assignment;
        molecule = new Molecule(assignment.Sequence);
        positionOfResidue = Enumerable
            .Range(0, assignment.Residues.Count)
            .ToDictionary(position => assignment.Residues[position].Number);
        nitrogenSweepWidth = assignment.NitrogenSweepWidth;

        // A methyl or a flipping ring may be listed atom by atom, but is one call.
        reference = shifts
            .GroupBy(shift => (shift.Residue, SignalName(shift)))
            .Select(sameSignal => sameSignal.First())
            .ToLookup(KeyOf, shift => shift.Shift);
        foreach (var sameNucleus in assignment.Shifts.GroupBy(shift => shift.Atom[0]))
        {
            offsets[sameNucleus.Key] = MeasureOffset(sameNucleus.Key, sameNucleus);
        }

        CheckNumbering(shifts, warn);
    }

    /// <summary>Whether a residue's amide is right; null where there is no call or the reference cannot tell.</summary>
    public bool? Judge(ResidueAssignment residue)
    {
        if (residue.H is null || residue.N is null)
        {
            return null;
        }

        if (HasAmide(residue.Number))
        {
            return Matches(residue, residue.Number);
        }

        // A call where the reference has no amide is wrong only if it took the amide of a residue that went without.
        var tookAnother = assignment.Residues.Any(other =>
            Matches(residue, other.Number) && !Matches(other, other.Number)
        );
        return tookAnother ? false : null;
    }

    public Accuracy Amides()
    {
        var calls = new List<(bool Correct, bool Reliable)>();
        foreach (var residue in assignment.Residues)
        {
            if (Judge(residue) is { } isCorrect)
            {
                calls.Add((isCorrect, residue.Reliable));
            }
        }

        var expected = reference.Count(known => known.Key.Kind == "H" && HasAmide(known.Key.Residue));
        return new Accuracy(expected, calls);
    }

    public Accuracy Atoms()
    {
        var calls = assignment
            .Shifts.GroupBy(KeyOf)
            .SelectMany(partners => JudgeAtoms(partners, reference[partners.Key]));
        var kinds = assignment.Shifts.Select(KindOf).ToHashSet();
        var expected = reference.Where(known => kinds.Contains(known.Key.Kind)).Sum(known => known.Count());
        return new Accuracy(expected, [.. calls]);
    }

    /// <summary>Partners count in either order, and each reference value once, for the closest call first.</summary>
    private List<(bool Correct, bool Reliable)> JudgeAtoms(
        IEnumerable<ChemicalShift> partners,
        IEnumerable<double> known
    )
    {
        var unmatched = known.ToList();
        if (unmatched.Count == 0)
        {
            return [];
        }

        var bestFirst = partners.OrderBy(shift => unmatched.Min(value => Distance(shift.Atom, shift.Shift, value)));
        var calls = new List<(bool Correct, bool Reliable)>();
        foreach (var shift in bestFirst.Take(unmatched.Count).ToList())
        {
            var nearest = unmatched.OrderBy(value => Distance(shift.Atom, shift.Shift, value)).First();
            unmatched.Remove(nearest);
            var isCorrect = Distance(shift.Atom, shift.Shift, nearest) <= AtomScales.Tolerance(shift.Atom[0]);
            calls.Add((isCorrect, shift.Reliable));
        }

        return calls;
    }

    /// <summary>The median difference, if enough of the differences agree with it; otherwise 0.</summary>
    private double MeasureOffset(char nucleus, IEnumerable<ChemicalShift> shifts)
    {
        var differences = shifts
            .Where(shift => reference.Contains(KeyOf(shift)))
            .Select(shift => Unaliased(shift.Atom, shift.Shift - reference[KeyOf(shift)].First()))
            .ToList();
        var median = Numbers.Median(differences, 0);
        var agreeing = differences.Count(difference =>
            Math.Abs(difference - median) <= AtomScales.Tolerance(nucleus) / 2
        );
        return agreeing >= Math.Max(LeastPairsForOffset, differences.Count / 2) ? median : 0;
    }

    private void CheckNumbering(IReadOnlyList<ChemicalShift> shifts, Action<string> warn)
    {
        var foreign = shifts
            .Where(shift => !IsInSequence(shift))
            .Select(shift => Text.Invariant($"{shift.ResidueType}{shift.Residue}"))
            .Distinct()
            .ToList();
        if (foreign.Count > 0)
        {
            warn(
                Text.Invariant($"{foreign.Count} residues of the reference, such as {foreign[0]}, ")
                    + "are not in the sequence. Check its numbering."
            );
        }
    }

    private bool IsInSequence(ChemicalShift shift) =>
        positionOfResidue.TryGetValue(shift.Residue, out var position)
        && (shift.ResidueType is null || shift.ResidueType == assignment.Residues[position].Type);

    private List<Atom> AtomsOf(ChemicalShift shift) =>
        positionOfResidue.TryGetValue(shift.Residue, out var position) ? molecule.Named(position, shift.Atom) : [];

    /// <summary>One name for the atoms that give a single signal.</summary>
    private string SignalName(ChemicalShift shift) => AtomsOf(shift) is [var only] ? only.Name : shift.Atom;

    /// <summary>One name for prochiral partners.</summary>
    private string KindOf(ChemicalShift shift)
    {
        if (AtomsOf(shift).FirstOrDefault()?.Template is not { } atom)
        {
            return shift.Atom;
        }

        return atom.Partner is null ? atom.Name : atom.NameAs('x');
    }

    private (int Residue, string Kind) KeyOf(ChemicalShift shift) => (shift.Residue, KindOf(shift));

    private bool HasAmide(int residue) => reference.Contains((residue, "H")) && reference.Contains((residue, "N"));

    /// <summary>Whether a call's amide is the one that the reference has at a residue.</summary>
    private bool Matches(ResidueAssignment call, int residue)
    {
        bool Agrees(string atom, double? called) =>
            called is { } shift
            && reference[(residue, atom)].Any(known => Distance(atom, shift, known) <= ShiftAlignment.Tolerance(atom));

        return Agrees("H", call.H) && Agrees("N", call.N);
    }

    private double Distance(string atom, double shift, double known)
    {
        var offset = offsets.TryGetValue(atom[0], out var measured) ? measured : 0;
        return Math.Abs(Unaliased(atom, shift - known - offset));
    }

    private double Unaliased(string atom, double difference) =>
        atom == "N" ? Numbers.Wrap(difference, nitrogenSweepWidth) : difference;
}
