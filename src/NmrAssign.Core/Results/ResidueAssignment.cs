using NmrAssign.Proteins;

namespace NmrAssign;

/// <summary>A spin system that might be at a residue instead.</summary>
public sealed class ResidueAlternative
{
    internal ResidueAlternative(SpinSystem spinSystem, double probability) =>
        (SpinSystem, Probability) = (spinSystem, probability);

    public SpinSystem SpinSystem { get; }

    public double Probability { get; }

    public override string ToString() => Text.Invariant($"{SpinSystem} ({Probability:F2})");
}

/// <summary>The answer for one residue.</summary>
public sealed class ResidueAssignment
{
    private readonly Residue residue;

    internal ResidueAssignment(
        Residue residue,
        SpinSystem? spinSystem,
        IEnumerable<ChemicalShift> shifts,
        double? probability,
        IEnumerable<ResidueAlternative> alternatives
    )
    {
        this.residue = residue;
        SpinSystem = spinSystem;
        Shifts = shifts.Freeze();
        Probability = probability;
        Reliable = probability >= ChemicalShift.ReliableProbability;
        Alternatives = alternatives.Freeze();
    }

    public int Number => residue.Number;

    public string Type => residue.Type;

    /// <summary>The spin system placed here, read as the sequence suggests.</summary>
    public SpinSystem? SpinSystem { get; }

    public IReadOnlyList<ChemicalShift> Shifts { get; }

    public double? H => Shift("H");

    public double? N => Shift("N");

    public double? CA => Shift("CA");

    public double? CB => Shift("CB");

    /// <summary>The carbonyl carbon.</summary>
    public double? C => Shift("C");

    /// <summary>For a Gly, the first of its two.</summary>
    public double? HA => Shift("HA");

    /// <summary>That the amide is right or, for Pro and the first residue, that its shifts are. Null where there is no call.</summary>
    public double? Probability { get; }

    /// <summary>Whether the probability is at least 0.95 or, for a method without probabilities, the call passes its own test.</summary>
    public bool Reliable { get; internal init; }

    /// <summary>Why the call was made, or why it is in doubt.</summary>
    public string? Reason { get; internal init; }

    /// <summary>The stage that made the call, for a method that has stages.</summary>
    public string? Stage { get; internal init; }

    /// <summary>Other candidates, likeliest first.</summary>
    public IReadOnlyList<ResidueAlternative> Alternatives { get; }

    public override string ToString() => residue.ToString();

    private double? Shift(string atom) =>
        Shifts.FirstOrDefault(shift => new RelativeAtom(atom, 0).Covers(shift.Atom))?.Shift;
}
