namespace NmrAssign.Engines.Published.Garant;

/// <summary>
/// The assignments that a new one inherits from, and the chances that it departs from them, which fall with the
/// temperature. The first generation has no parents, and may take any peak in range.
/// </summary>
internal sealed class Parents
{
    /// <summary>How many parents are selected for each new assignment (Figure 2).</summary>
    public const int SelectedCount = 30;

    // The paper's 0.5^(1/T) and 0.3^(1/T), from "Local optimization algorithm".
    private const double EquivalentBase = 0.5;
    private const double AnyPeakBase = 0.3;

    private readonly Member[] members;
    private readonly int[][] points;

    public Parents(Member[] members, double temperature)
    {
        this.members = members;
        Temperature = temperature;
        points = Array.ConvertAll(members, member => member.Mapping.Points);
        EquivalentChance = IsEmpty ? 0 : ChanceAt(temperature, EquivalentBase);
        AnyPeakChance = IsEmpty ? 1 : ChanceAt(temperature, AnyPeakBase);
    }

    /// <summary>T of the present step.</summary>
    public double Temperature { get; }

    public int Count => points.Length;

    public bool IsEmpty => Count == 0;

    /// <summary>The chance that the mappings of equivalent peaks are considered.</summary>
    public double EquivalentChance { get; }

    /// <summary>The chance that all observed peaks in the allowed range are considered.</summary>
    public double AnyPeakChance { get; }

    public Member this[int parent] => members[parent];

    /// <summary>The point onto which a parent maps an expected peak, or <see cref="PeakMapping.Unmapped"/>.</summary>
    /// <param name="parent">Wraps around, so that a caller can go through all parents from any start.</param>
    public int PointOf(int parent, int peak) => points[parent % points.Length][peak];

    private static double ChanceAt(double temperature, double chanceAtOne) =>
        temperature > 0 ? Math.Pow(chanceAtOne, 1 / temperature) : 0;
}
