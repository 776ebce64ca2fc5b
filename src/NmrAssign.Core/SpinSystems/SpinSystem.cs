using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign;

/// <summary>One way to read a spin system's peaks.</summary>
public sealed class SpinSystemReading
{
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

    /// <summary>In ppm, by atom: H, N, CA, CA-1 and so on.</summary>
    public IReadOnlyDictionary<string, double> Shifts { get; }

    /// <summary>Among the spin system's readings, before the sequence is consulted.</summary>
    public double Probability { get; }

    internal IReadOnlyList<(RelativeAtom Atom, double Shift)> Atoms { get; }

    internal LinkShifts Own { get; }

    internal LinkShifts Previous { get; }

    public override string ToString() =>
        string.Join(" ", Shifts.Select(shift => Text.Invariant($"{shift.Key}={shift.Value:0.00}")));

    internal double Shift(string atom) => Shifts.TryGetValue(atom, out var shift) ? shift : double.NaN;
}

/// <summary>A peak of a spin system, and the atom that it shows on each of its axes.</summary>
public sealed class SpinSystemPeak
{
    internal SpinSystemPeak(Peak peak, IEnumerable<RelativeAtom> atoms)
    {
        Peak = peak;
        RelativeAtoms = atoms.Freeze();
    }

    public Peak Peak { get; }

    /// <summary>In the file's axis order.</summary>
    public IReadOnlyList<string> Atoms => RelativeAtoms.Select(atom => atom.ToString()).Freeze();

    internal IReadOnlyList<RelativeAtom> RelativeAtoms { get; }

    public override string ToString() => $"{Peak} {string.Join("/", Atoms)}";
}

/// <summary>An amide with the shifts of its own residue and of the one before it.</summary>
public sealed class SpinSystem
{
    /// <summary>The name under which a spin system holds a Gly's other alpha proton.</summary>
    internal const string SecondAlphaProton = "HA3";

    internal SpinSystem(string id, IEnumerable<SpinSystemReading> readings)
    {
        Id = id;
        Readings = readings.Freeze();
    }

    public string Id { get; }

    public double? H => Amide.H.OrNull();

    public double? N => Amide.N.OrNull();

    public double? CA => Own.CA.OrNull();

    public double? CB => Own.CB.OrNull();

    /// <summary>The carbonyl carbon.</summary>
    public double? C => Own.C.OrNull();

    public double? HA => Own.HA.OrNull();

    public double? PreviousCA => Previous.CA.OrNull();

    public double? PreviousCB => Previous.CB.OrNull();

    public double? PreviousC => Previous.C.OrNull();

    public double? PreviousHA => Previous.HA.OrNull();

    /// <summary>All shifts of the first reading, by atom.</summary>
    public IReadOnlyDictionary<string, double> Shifts => Readings[0].Shifts;

    /// <summary>The reading that the other properties show, then the alternatives.</summary>
    public IReadOnlyList<SpinSystemReading> Readings { get; }

    /// <summary>The peaks of the first reading; none for a spin system from a table.</summary>
    public IReadOnlyList<SpinSystemPeak> Peaks { get; internal init; } = [];

    /// <summary>Whether it looks like an Asn or Gln NH2, a Trp indole or an Arg NE.</summary>
    public bool IsSideChain { get; internal init; }

    /// <summary>That it is a backbone amide of the main form, before the sequence is consulted; null when from a table.</summary>
    public double? BackboneProbability { get; internal init; }

    /// <summary>Set when N is known only modulo this sweep width.</summary>
    public double? NitrogenSweepWidth { get; internal init; }

    internal Amide Amide => new(Readings[0].Shift("H"), Readings[0].Shift("N"), NitrogenSweepWidth ?? 0);

    internal LinkShifts Own => Readings[0].Own;

    internal LinkShifts Previous => Readings[0].Previous;

    public override string ToString() => Id;

    /// <summary>The same spin system with another reading first. Peaks that it no longer shows are left out.</summary>
    internal SpinSystem ReadAs(SpinSystemReading reading) =>
        reading == Readings[0]
            ? this
            : new(Id, Readings.Where(other => other != reading).Prepend(reading))
            {
                Peaks = Peaks
                    .Where(peak =>
                        peak.RelativeAtoms.All(atom =>
                            Math.Abs(reading.Shift(atom.ToString()) - Readings[0].Shift(atom.ToString()))
                            < AtomScales.Tolerance(atom.Nucleus) / 2
                        )
                    )
                    .Freeze(),
                IsSideChain = IsSideChain,
                BackboneProbability = BackboneProbability,
                NitrogenSweepWidth = NitrogenSweepWidth,
            };
}
