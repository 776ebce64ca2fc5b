using NmrAssign.Proteins;

namespace NmrAssign;

/// <summary>One way to read a spin system's peaks.</summary>
public sealed class SpinSystemReading
{
    /// <param name="shifts">Those that are NaN are left out.</param>
    /// <param name="ownBlurred">A mask as in <see cref="LinkShifts.Blurred"/>.</param>
    /// <param name="previousBlurred">The same for the residue before.</param>
    internal SpinSystemReading(
        IEnumerable<(RelativeAtom Atom, double Shift)> shifts,
        double probability,
        int ownBlurred = 0,
        int previousBlurred = 0
    )
    {
        Atoms = shifts.Where(item => !double.IsNaN(item.Shift)).Freeze();
        Shifts = Atoms.Select(item => (item.Atom.ToString(), item.Shift)).FreezeByName();
        Probability = probability;
        Own = LinkShifts.Of(atom => Shift(LinkAtom.Names[atom])) with { Blurred = ownBlurred };
        Previous = LinkShifts.Of(atom => Shift(LinkAtom.Names[atom] + "-1")) with { Blurred = previousBlurred };
    }

    /// <summary>The shifts in ppm, by atom: H, N, CA, CA-1 and so on.</summary>
    public IReadOnlyDictionary<string, double> Shifts { get; }

    /// <summary>Its probability among the spin system's readings, before the sequence is consulted.</summary>
    public double Probability { get; }

    internal IReadOnlyList<(RelativeAtom Atom, double Shift)> Atoms { get; }

    internal LinkShifts Own { get; }

    internal LinkShifts Previous { get; }

    /// <inheritdoc/>
    public override string ToString() =>
        string.Join(" ", Shifts.Select(shift => Text.Invariant($"{shift.Key}={shift.Value:0.00}")));

    /// <summary>NaN for an atom that it does not show.</summary>
    internal double Shift(string atom) => Shifts.TryGetValue(atom, out var shift) ? shift : double.NaN;

    /// <inheritdoc cref="Shift(string)"/>
    internal double ShiftOf(RelativeAtom atom) => Shift(atom.ToString());

    internal bool Shows(RelativeAtom atom) => Shifts.ContainsKey(atom.ToString());
}
