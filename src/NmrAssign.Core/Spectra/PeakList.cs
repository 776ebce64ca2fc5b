using NmrAssign.Spectra;

namespace NmrAssign;

/// <summary>One picked peak.</summary>
public sealed class Peak
{
    internal Peak(Spectrum spectrum, PeakRow row)
    {
        Spectrum = spectrum;
        Row = row;
        Position = Array.AsReadOnly(row.Position);
    }

    public Spectrum Spectrum { get; }

    /// <summary>The file's peak number or, where it has none, the row's number from 1.</summary>
    public int Id => Row.Id;

    /// <summary>In ppm, in the file's axis order.</summary>
    public IReadOnlyList<double> Position { get; }

    /// <summary>The height or, where the file has none, the volume.</summary>
    public double? Height => Row.Height;

    public string? Label => Row.Label;

    /// <summary>The position on the amide proton axis.</summary>
    public double? H => At(Spectrum.ProtonColumn);

    /// <summary>The position on the amide nitrogen axis.</summary>
    public double? N => At(Spectrum.NitrogenColumn);

    /// <summary>The position on the first carbon axis.</summary>
    public double? C => At((Spectrum.Axes.FirstOrDefault(axis => axis.Name[0] == 'C')?.Number ?? 0) - 1);

    internal PeakRow Row { get; }

    public override string ToString() => Text.Invariant($"{Spectrum.Name} #{Id}");

    private double? At(int column) => column < 0 ? null : Position[column];
}

/// <summary>The peaks of one spectrum.</summary>
public class PeakList
{
    internal PeakList(Spectrum spectrum, IEnumerable<Peak> peaks)
    {
        Spectrum = spectrum;
        Peaks = peaks.Freeze();
    }

    public string Name => Spectrum.Name;

    public string? Path => Spectrum.Path;

    public Experiment Experiment => Spectrum.Experiment;

    public IReadOnlyList<SpectrumAxis> Axes => Spectrum.Axes;

    public IReadOnlyList<Peak> Peaks { get; }

    internal Spectrum Spectrum { get; }

    public override string ToString() => Name;

    internal static PeakList Of(Spectrum spectrum, IEnumerable<PeakRow> rows) =>
        new(spectrum, rows.Select(row => new Peak(spectrum, row)));

    /// <summary>Puts loose peaks back into their lists. A peak given twice counts once.</summary>
    internal static List<PeakList> Gather(IEnumerable<Peak> peaks) =>
        [.. peaks.Distinct().GroupBy(peak => peak.Spectrum).Select(members => new PeakList(members.Key, members))];
}
