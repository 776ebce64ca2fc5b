using System.Globalization;
using NmrAssign.Formats.Shifts;

namespace NmrAssign.Formats.Peaks;

/// <summary>A peak to write.</summary>
/// <param name="Label">What its own file called it, where no assignment speaks for it.</param>
internal sealed record LabelledPeak(int Id, Peak Peak, IReadOnlyList<PeakExplanation> Explanations, string? Label)
{
    /// <summary>Where it was picked: without what registration has added, so that it lies on the user's spectrum.</summary>
    public IEnumerable<string> Position =>
        Peak.Position.Select(
            (ppm, axis) => (ppm - Peak.Spectrum.Axes[axis].Offset).ToString("0.000###", CultureInfo.InvariantCulture)
        );

    public string? Height => Peak.Height?.ToString("G9", CultureInfo.InvariantCulture);

    public static string LabelOf(PeakExplanation explanation) =>
        string.Join("-", explanation.Atoms.Select(AtomSpelling.Label));
}

/// <summary>The peaks of one spectrum with the labels that they are to be written with.</summary>
internal sealed record LabelledList(Spectrum Spectrum, IReadOnlyList<LabelledPeak> Peaks)
{
    public static List<LabelledList> Of(Assignment assignment, bool all) =>
        [
            .. assignment
                .Peaks.GroupBy(peak => peak.Peak.Spectrum)
                .Select(peaks =>
                    Numbered(
                        peaks.Key,
                        [
                            .. peaks.Select(peak => new LabelledPeak(
                                peak.Peak.Id,
                                peak.Peak,
                                [
                                    .. peak.Explanations.Where(explanation =>
                                        all || explanation.Atoms.All(atom => atom.Reliable)
                                    ),
                                ],
                                null
                            )),
                        ]
                    )
                ),
        ];

    public static LabelledList Of(PeakList list) =>
        Numbered(list.Spectrum, [.. list.Peaks.Select(peak => new LabelledPeak(peak.Id, peak, [], peak.Label))]);

    /// <summary>Joined lists repeat their peak numbers, which other programs take for one peak.</summary>
    private static LabelledList Numbered(Spectrum spectrum, List<LabelledPeak> peaks) =>
        new(
            spectrum,
            peaks.Select(peak => peak.Id).Distinct().Count() == peaks.Count
                ? peaks
                : [.. peaks.Select((peak, index) => peak with { Id = index + 1 })]
        );
}
