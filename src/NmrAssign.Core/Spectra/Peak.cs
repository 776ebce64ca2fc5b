using NmrAssign.Spectra;

namespace NmrAssign;

/// <summary>One picked peak.</summary>
public sealed class Peak
{
    internal Peak(Spectrum spectrum, PeakRow row)
    {
        Spectrum = spectrum;
        Row = row;
        Position = new PrintableList<double>(row.Position);
    }

    /// <summary>The spectrum in which the peak was picked.</summary>
    public Spectrum Spectrum { get; }

    /// <summary>The file's peak number or, where it has none, the row's number from 1.</summary>
    public int Id => Row.Id;

    /// <summary>In ppm, in the file's axis order.</summary>
    public IReadOnlyList<double> Position { get; }

    /// <summary>The height or, where the file has none, the volume. Null where it has neither.</summary>
    public double? Height => Row.Height;

    /// <summary>The assignment or note that the file gives the peak, or null.</summary>
    public string? Label => Row.Label;

    /// <summary>The position on the amide proton axis in ppm, or null where there is no such axis.</summary>
    public double? H => At(Spectrum.ProtonColumn);

    /// <summary>The position on the amide nitrogen axis in ppm, or null where there is no such axis.</summary>
    public double? N => At(Spectrum.NitrogenColumn);

    /// <summary>The position on the first carbon axis in ppm, or null where there is no such axis.</summary>
    public double? C => At(Spectrum.FirstCarbonColumn);

    /// <summary>The position on the file's first axis in ppm.</summary>
    public double? W1 => At(0);

    /// <summary>The position on the file's second axis in ppm.</summary>
    public double? W2 => At(1);

    /// <summary>The position on the file's third axis in ppm, or null where there is none.</summary>
    public double? W3 => At(2);

    /// <summary>The position on the file's fourth axis in ppm, or null where there is none.</summary>
    public double? W4 => At(3);

    internal PeakRow Row { get; }

    /// <inheritdoc/>
    public override string ToString() => Text.Invariant($"{Spectrum.Name} #{Id}");

    private double? At(int column) => column < 0 || column >= Position.Count ? null : Position[column];
}
