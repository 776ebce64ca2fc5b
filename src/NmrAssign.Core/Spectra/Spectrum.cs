using NmrAssign.Proteins;

namespace NmrAssign;

/// <summary>One column of a peak list.</summary>
public sealed class SpectrumAxis
{
    internal SpectrumAxis(
        int number,
        string name,
        int experimentAxis,
        double? sweepWidth = null,
        double offset = 0,
        double? scatter = null
    )
    {
        Number = number;
        Name = name;
        ExperimentAxis = experimentAxis;
        SweepWidth = sweepWidth;
        Offset = offset;
        Scatter = scatter;
    }

    /// <summary>The column's place in the file, from 1.</summary>
    public int Number { get; }

    /// <summary>The experiment's name for the axis.</summary>
    public string Name { get; }

    /// <summary>1H, 13C or 15N.</summary>
    public string Nucleus =>
        Name[0] switch
        {
            'H' => "1H",
            'C' => "13C",
            _ => "15N",
        };

    /// <summary>In ppm, for an aliased axis.</summary>
    public double? SweepWidth { get; }

    /// <summary>What registration has added to the file's positions, in ppm.</summary>
    public double Offset { get; }

    /// <summary>The scale of the picking error in ppm, once registration has measured it.</summary>
    public double? Scatter { get; }

    internal int ExperimentAxis { get; }

    public override string ToString() => Name;
}

/// <summary>What is known of a peak list apart from its peaks. Each peak refers to it, so filtered peaks lose nothing.</summary>
public sealed class Spectrum
{
    internal Spectrum(string name, string? path, Experiment experiment, IEnumerable<SpectrumAxis> axes)
    {
        Name = name;
        Path = path;
        Experiment = experiment;
        Axes = axes.Freeze();
        ProtonColumn = ColumnOf(experiment.AxisOf(RelativeAtom.AmideProton));
        NitrogenColumn = ColumnOf(experiment.AxisOf(RelativeAtom.AmideNitrogen));
    }

    public string Name { get; }

    public string? Path { get; }

    public Experiment Experiment { get; }

    /// <summary>In the file's order.</summary>
    public IReadOnlyList<SpectrumAxis> Axes { get; }

    /// <summary>The amide proton's column from 0, or -1.</summary>
    internal int ProtonColumn { get; }

    internal int NitrogenColumn { get; }

    public override string ToString() => Name;

    private int ColumnOf(int experimentAxis) =>
        (Axes.FirstOrDefault(axis => axis.ExperimentAxis == experimentAxis)?.Number ?? 0) - 1;
}
