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

    /// <summary>In ppm for an aliased axis, and null for any other.</summary>
    public double? SweepWidth { get; }

    /// <summary>What registration has added to the file's positions, in ppm.</summary>
    public double Offset { get; }

    /// <summary>The scale of the picking error in ppm. Null until registration has measured it.</summary>
    public double? Scatter { get; }

    /// <summary>The axis's place in the experiment's definition, from 0.</summary>
    internal int ExperimentAxis { get; }

    /// <inheritdoc/>
    public override string ToString() => Name;
}
