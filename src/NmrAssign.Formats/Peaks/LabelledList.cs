namespace NmrAssign.Formats.Peaks;

/// <summary>The peaks of one spectrum with the labels that they are to be written with.</summary>
internal sealed record LabelledList(Spectrum Spectrum, IReadOnlyList<LabelledPeak> Peaks)
{
    /// <param name="all">Whether explanations with an unreliable atom are written too.</param>
    public static List<LabelledList> Of(IEnumerable<PeakAssignment> explained, bool all)
    {
        var peaks = new List<LabelledPeak>();
        foreach (var assigned in explained)
        {
            var written = assigned.Explanations.Where(explanation => all || IsReliable(explanation));
            peaks.Add(new LabelledPeak(assigned.Peak.Id, assigned.Peak, [.. written], Label: null));
        }

        var bySpectrum = peaks.GroupBy(labelled => labelled.Peak.Spectrum);
        return [.. bySpectrum.Select(members => WithUniqueIds(members.Key, [.. members]))];
    }

    public static LabelledList Of(PeakList list)
    {
        var peaks = list.Peaks.Select(peak => new LabelledPeak(peak.Id, peak, Explanations: [], peak.Label));
        return WithUniqueIds(list.Spectrum, [.. peaks]);
    }

    private static bool IsReliable(PeakExplanation explanation) => explanation.Atoms.All(atom => atom.Reliable);

    /// <summary>Joined lists repeat their peak numbers, which other programs take for one peak.</summary>
    private static LabelledList WithUniqueIds(Spectrum spectrum, List<LabelledPeak> peaks)
    {
        if (peaks.Select(peak => peak.Id).Distinct().Count() == peaks.Count)
        {
            return new LabelledList(spectrum, peaks);
        }

        var renumbered = peaks.Select((peak, index) => peak with { Id = index + 1 });
        return new LabelledList(spectrum, [.. renumbered]);
    }
}
