using NmrAssign.Formats.Shifts;

namespace NmrAssign.Formats.Peaks;

/// <summary>A peak to write.</summary>
/// <param name="Label">What its own file called it, where no assignment speaks for it.</param>
internal sealed record LabelledPeak(int Id, Peak Peak, IReadOnlyList<PeakExplanation> Explanations, string? Label)
{
    /// <summary>Where it was picked, without what registration added, so that it lies on the user's spectrum.</summary>
    public IEnumerable<string> Position =>
        Peak
            .Position.Select((ppm, axis) => ppm - Peak.Spectrum.Axes[axis].Offset)
            .Select(ppm => PortableNumbers.Rounded(ppm, "0.000###"));

    public string? Height => Peak.Height is { } height ? PortableNumbers.Rounded(height, "G9") : null;

    public static string LabelOf(PeakExplanation explanation) =>
        string.Join("-", explanation.Atoms.Select(AtomSpelling.Label));
}
