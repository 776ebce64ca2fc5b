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

    /// <summary>The name of the peak's list.</summary>
    public string List => Peak.Spectrum.Name;

    /// <inheritdoc cref="Peak.Id"/>
    public int Id => Peak.Id;

    /// <inheritdoc cref="Peak.H"/>
    public double? H => Peak.H;

    /// <inheritdoc cref="Peak.N"/>
    public double? N => Peak.N;

    /// <inheritdoc cref="Peak.C"/>
    public double? C => Peak.C;

    /// <inheritdoc cref="Peak.Height"/>
    public double? Height => Peak.Height;

    /// <summary>Its explanations as Sparky labels them, joined by slashes; empty where it has none.</summary>
    public string Label => string.Join("/", Explanations);

    /// <summary>The result that it is part of, so that filtered peaks can be written with their shifts.</summary>
    internal Assignment? Owner { get; set; }

    /// <inheritdoc/>
    public override string ToString() => $"{Peak} {string.Join(" ", Explanations)}".TrimEnd();
}
