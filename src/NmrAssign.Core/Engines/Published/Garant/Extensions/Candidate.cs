namespace NmrAssign.Engines.Published.Garant.Extensions;

/// <summary>A point onto which a backbone peak might be mapped.</summary>
/// <param name="Cost">Lower is better.</param>
/// <param name="Completeness">As <see cref="LookAhead"/> gives it.</param>
/// <param name="IsInherited">Whether a parent maps this very peak onto the point.</param>
internal readonly record struct Candidate(int Point, double Cost, double Completeness = 1, bool IsInherited = false)
{
    public static Candidate None => new(PeakMapping.Unmapped, double.MaxValue);

    public bool Exists => Point != PeakMapping.Unmapped;
}
