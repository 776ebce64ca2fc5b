using NmrAssign.Spectra;

namespace NmrAssign;

/// <summary>The peaks of one spectrum.</summary>
public class PeakList
{
    internal PeakList(Spectrum spectrum, IEnumerable<Peak> peaks)
    {
        Spectrum = spectrum;
        Peaks = peaks.Freeze();
    }

    /// <summary>The file's name without its suffix or, in a STAR file, the save frame's name.</summary>
    public string Name => Spectrum.Name;

    /// <summary>The file that the list was read from, or null.</summary>
    public string? Path => Spectrum.Path;

    /// <summary>The experiment, as it was stated or recognised.</summary>
    public Experiment Experiment => Spectrum.Experiment;

    /// <summary>The axes, in the file's order.</summary>
    public IReadOnlyList<SpectrumAxis> Axes => Spectrum.Axes;

    /// <summary>The peaks, in the order in which they were given.</summary>
    public IReadOnlyList<Peak> Peaks { get; }

    internal Spectrum Spectrum { get; }

    /// <inheritdoc/>
    public override string ToString() => Name;

    internal static PeakList Of(Spectrum spectrum, IEnumerable<PeakRow> rows) =>
        new(spectrum, rows.Select(row => new Peak(spectrum, row)));

    /// <summary>Puts loose peaks back into their lists. A peak given twice counts once.</summary>
    internal static List<PeakList> Gather(IEnumerable<Peak> peaks)
    {
        var bySpectrum = peaks.Distinct().GroupBy(peak => peak.Spectrum);
        return [.. bySpectrum.Select(members => new PeakList(members.Key, members))];
    }
}
