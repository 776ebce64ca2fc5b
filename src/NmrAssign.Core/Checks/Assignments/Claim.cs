using NmrAssign.Proteins;

namespace NmrAssign.Checks.Assignments;

/// <summary>What an assignment gives one residue, as far as that can be moved to another.</summary>
/// <param name="Strip">The readings of the strips at its amide; none without peak lists.</param>
internal sealed record Claim(Amide Amide, LinkShifts Shifts, IReadOnlyList<StripReading> Strip)
{
    public static Claim None { get; } = new(Amide.Unseen, LinkShifts.None, []);

    public bool HasAmide => !double.IsNaN(Amide.H);

    public bool IsEmpty => !HasAmide && Shifts.Mask == 0;

    public bool ShowsCarbons => Strip.Any(reading => (reading.Own.Mask | reading.Previous.Mask) != 0);

    public Claim WithAmideOf(Claim other) => this with { Amide = other.Amide, Strip = other.Strip };
}

/// <summary>One way to read a strip, in the referencing of the assignment.</summary>
internal sealed record StripReading(LinkShifts Own, LinkShifts Previous, double Probability);
