namespace NmrAssign;

/// <summary>Something that was put right in the input.</summary>
public sealed class Correction
{
    internal const string Offset = "Offset";
    internal const string Duplicates = "Duplicates";
    internal const string SideLobes = "SideLobes";
    internal const string Referencing = "Referencing";

    internal Correction(string kind, string? list, string? axis, double value)
    {
        Kind = kind;
        List = list;
        Axis = axis;
        Value = value;
    }

    /// <summary>
    /// Offset: <see cref="Value"/> ppm were added to one axis of one list. Duplicates: so many repeated picks were
    /// merged. SideLobes: so many sinc wiggles were left out. Referencing: the shifts lie so many ppm above the
    /// standard scale; typing allows for it, and the output keeps it.
    /// </summary>
    public string Kind { get; }

    /// <summary>The name of the list; null for the referencing, which concerns them all.</summary>
    public string? List { get; }

    /// <summary>The name of the axis, or the atoms whose referencing is off; null for a count of peaks.</summary>
    public string? Axis { get; }

    /// <summary>In ppm or, for duplicates and side lobes, their number.</summary>
    public double Value { get; }

    /// <inheritdoc/>
    public override string ToString() =>
        Kind switch
        {
            Offset => Text.Invariant($"{List}: {Axis} moved by {Value:+0.000;-0.000} ppm"),
            Duplicates => Text.Invariant($"{List}: {Value} duplicate peaks merged"),
            SideLobes => Text.Invariant($"{List}: {Value} side lobes of strong peaks left out"),
            _ => Text.Invariant($"{Axis} referencing is off by {Value:+0.00;-0.00} ppm"),
        };
}
