namespace NmrAssign;

/// <summary>A peak and what explains it.</summary>
public sealed class PeakAssignment
{
    internal PeakAssignment(Peak peak, IEnumerable<PeakExplanation> explanations)
    {
        Peak = peak;
        Explanations = explanations.Freeze();
    }

    /// <summary>The peak as it was given.</summary>
    public Peak Peak { get; }

    /// <summary>Several where signals overlap; none for noise and for peaks of unassigned atoms.</summary>
    public IReadOnlyList<PeakExplanation> Explanations { get; }

    /// <summary>Whether it has at least one explanation.</summary>
    public bool IsExplained => Explanations.Count > 0;

    /// <inheritdoc/>
    public override string ToString() => $"{Peak} {string.Join(" ", Explanations)}".TrimEnd();
}
