namespace NmrAssign.SpinSystems.Strips;

/// <summary>
/// The probability of a pattern of seen and missing peaks. Peaks go missing together, so it is kept for a normal, a weak
/// and a nearly silent amide, which residues of the protein and extra roots mix in different shares.
/// </summary>
internal readonly record struct DetectionOdds(double Normal, double Weak, double Silent)
{
    public static readonly DetectionOdds Certain = new(1, 1, 1);

    private const double WeakRate = 0.45;
    private const double SilentRate = 0.05;

    public double AsResidue => (0.93 * Normal) + (0.065 * Weak) + (0.005 * Silent);

    public double AsExtra => (0.25 * Normal) + (0.4 * Weak) + (0.35 * Silent);

    public static DetectionOdds operator *(DetectionOdds a, DetectionOdds b) =>
        new(a.Normal * b.Normal, a.Weak * b.Weak, a.Silent * b.Silent);

    public static DetectionOdds operator /(DetectionOdds a, DetectionOdds b) =>
        new(a.Normal / b.Normal, a.Weak / b.Weak, a.Silent / b.Silent);

    public static DetectionOdds Seen(double rate) => new(rate, rate * WeakRate, rate * SilentRate);

    public static DetectionOdds Missed(double rate) => new(1 - rate, 1 - (rate * WeakRate), 1 - (rate * SilentRate));
}
