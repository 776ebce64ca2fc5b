using NmrAssign.Proteins;

namespace NmrAssign;

/// <summary>
/// What is known of a peak list apart from its peaks. Each peak refers to it, so filtered peaks lose nothing.
/// </summary>
public sealed class Spectrum
{
    internal Spectrum(string name, string? path, Experiment experiment, IEnumerable<SpectrumAxis> axes)
    {
        Name = name;
        Path = path;
        Experiment = experiment;
        Axes = axes.Freeze();
        ProtonColumn = ColumnOf(RelativeAtom.AmideProton);
        NitrogenColumn = ColumnOf(RelativeAtom.AmideNitrogen);
    }

    /// <summary>The file's name without its suffix or, in a STAR file, the save frame's name.</summary>
    public string Name { get; }

    /// <summary>The file that the peaks were read from, or null.</summary>
    public string? Path { get; }

    /// <summary>The experiment, as it was stated or recognised.</summary>
    public Experiment Experiment { get; }

    /// <summary>The axes, in the file's order.</summary>
    public IReadOnlyList<SpectrumAxis> Axes { get; }

    /// <summary>The amide proton's column from 0, or -1.</summary>
    internal int ProtonColumn { get; }

    /// <summary>The amide nitrogen's column from 0, or -1.</summary>
    internal int NitrogenColumn { get; }

    /// <summary>The first carbon's column from 0, or -1.</summary>
    internal int FirstCarbonColumn => FirstColumn(axis => axis.Name[0] == 'C');

    /// <inheritdoc/>
    public override string ToString() => Name;

    private int ColumnOf(RelativeAtom atom)
    {
        var experimentAxis = Experiment.AxisOf(atom);
        return FirstColumn(axis => axis.ExperimentAxis == experimentAxis);
    }

    private int FirstColumn(Func<SpectrumAxis, bool> matches) =>
        Axes.FirstOrDefault(matches) is { } axis ? axis.Number - 1 : -1;
}
