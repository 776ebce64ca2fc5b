using Tuning = NmrAssign.SpinSystems.Strips.GroupingTuning.Detection;

namespace NmrAssign.SpinSystems.Strips;

/// <summary>
/// The probability of a pattern of seen and missing peaks. Peaks go missing together, so this is a mixture model over
/// normal, weak and nearly silent amides, of which the protein's residues and extra roots have different shares.
/// </summary>
internal readonly record struct DetectionOdds(double Normal, double Weak, double Silent)
{
    public static readonly DetectionOdds Certain = new(1, 1, 1);

    public double AsResidue =>
        (Tuning.NormalResidueShare * Normal) + (Tuning.WeakResidueShare * Weak) + (Tuning.SilentResidueShare * Silent);

    public double AsExtra =>
        (Tuning.NormalExtraShare * Normal) + (Tuning.WeakExtraShare * Weak) + (Tuning.SilentExtraShare * Silent);

    public static DetectionOdds operator *(DetectionOdds left, DetectionOdds right) =>
        new(left.Normal * right.Normal, left.Weak * right.Weak, left.Silent * right.Silent);

    public static DetectionOdds operator /(DetectionOdds left, DetectionOdds right) =>
        new(left.Normal / right.Normal, left.Weak / right.Weak, left.Silent / right.Silent);

    /// <param name="rate">The probability that a normal amide shows the peak.</param>
    public static DetectionOdds Seen(double rate) => new(rate, rate * Tuning.WeakRate, rate * Tuning.SilentRate);

    /// <inheritdoc cref="Seen"/>
    public static DetectionOdds Missed(double rate)
    {
        var seen = Seen(rate);
        return new(1 - seen.Normal, 1 - seen.Weak, 1 - seen.Silent);
    }
}
