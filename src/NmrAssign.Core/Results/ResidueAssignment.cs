using NmrAssign.Proteins;

namespace NmrAssign;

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

    /// <summary>The residue's number, in the user's numbering.</summary>
    public int Number => residue.Number;

    /// <summary>The residue's three-letter type, such as ALA.</summary>
    public string Type => residue.Type;

    /// <summary>The spin system placed here, read as the sequence suggests; null where there is none.</summary>
    public SpinSystem? SpinSystem { get; }

    /// <summary>One for each of its assigned atoms.</summary>
    public IReadOnlyList<ChemicalShift> Shifts { get; }

    /// <summary>The amide proton's shift in ppm; null if it is not assigned.</summary>
    public double? H => Shift("H");

    /// <summary>The amide nitrogen's shift in ppm; null if it is not assigned.</summary>
    public double? N => Shift("N");

    /// <summary>The alpha carbon's shift in ppm; null if it is not assigned.</summary>
    public double? CA => Shift("CA");

    /// <summary>The beta carbon's shift in ppm; null if it is not assigned.</summary>
    public double? CB => Shift("CB");

    /// <summary>The carbonyl carbon's shift in ppm; null if it is not assigned.</summary>
    public double? C => Shift("C");

    /// <summary>The alpha proton's shift in ppm (for a Gly, the first of two); null if it is not assigned.</summary>
    public double? HA => Shift("HA");

    /// <summary>
    /// That the amide is right or, for Pro and the first residue, that its shifts are. Null where there is no call, and
    /// for a method without probabilities.
    /// </summary>
    public double? Probability { get; }

    /// <summary>
    /// Whether the probability is at least 0.95 or, for a method without probabilities, the call passes its own test.
    /// </summary>
    public bool Reliable { get; internal init; }

    /// <summary>Why the call was made, or why it is in doubt; null where the method gives no reason.</summary>
    public string? Reason { get; internal init; }

    /// <summary>The stage that made the call; null for a method without stages.</summary>
    public string? Stage { get; internal init; }

    /// <summary>Other candidates, likeliest first.</summary>
    public IReadOnlyList<ResidueAlternative> Alternatives { get; }

    /// <inheritdoc/>
    public override string ToString() => residue.ToString();

    /// <summary>The shift of an atom, or of the first of its kind, as HAx is of HA.</summary>
    internal double? Shift(string atom) =>
        Shifts.FirstOrDefault(shift => new RelativeAtom(atom, 0).Covers(shift.Atom))?.Shift;
}
