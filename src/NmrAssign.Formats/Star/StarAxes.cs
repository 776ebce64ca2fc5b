using NmrAssign.Formats.Files;
using NmrAssign.Spectra;

namespace NmrAssign.Formats.Star;

/// <summary>What a spectrum's frame says of its axes, in the words of NEF or of NMR-STAR 3 or 2.1.</summary>
internal sealed class StarAxes(StarFrame frame)
{
    private const string OldNumberTag = "Expt_dimension_ID";

    /// <summary>A row for each axis, in order. There may be too few.</summary>
    public List<StarRow> Rows { get; } = [.. (DimensionLoop(frame)?.Rows ?? []).OrderBy(NumberOf)];

    /// <summary>Adds the frame's nuclei and bonds to a table with as many axes but no names for them.</summary>
    public PeakTable Describe(PeakTable table)
    {
        if (table.Rows.Count == 0 || table.Dimensions != Rows.Count || table.AxisNames is not null)
        {
            return table;
        }

        return table with
        {
            AxisNames = Rows.ConvertAll(axis => axis["Atom_type"] ?? axis["axis_code"] ?? ""),
            Bonds = Bonds(),
        };
    }

    /// <summary>Warns of an axis whose peaks may be folded in a way that cannot be undone.</summary>
    public List<Folding?> Foldings() => [.. Rows.Select((axis, column) => FoldingOf(axis, column + 1))];

    private static StarLoop? DimensionLoop(StarFrame frame) =>
        frame.Loop("nef_spectrum_dimension")
        ?? frame.Loop("Spectral_dim")
        ?? frame.Loops.Find(loop => loop.Header.Has(OldNumberTag) && loop.Header.Has("Atom_type"));

    private static int? NumberOf(StarRow axis) =>
        TextLine.ParseInteger(axis["dimension_id"] ?? axis["ID"] ?? axis[OldNumberTag]);

    private static bool IsYes(string? flag) => flag.Is("true") || flag.Is("yes");

    private static string? FoldingType(StarRow axis) => axis["folding"] ?? axis["Under_sampling_type"];

    private static bool IsCircular(StarRow axis) => FoldingType(axis).Is("circular") || FoldingType(axis).Is("aliased");

    private static bool IsMirrored(StarRow axis) => FoldingType(axis).Is("mirror") || FoldingType(axis).Is("folded");

    private static string? AbsoluteFlag(StarRow axis) => axis["absolute_peak_positions"];

    private static bool IsLeftAliased(StarRow axis) =>
        IsCircular(axis) && AbsoluteFlag(axis) is { } flag && !IsYes(flag);

    /// <summary>Null where the width is missing, cannot be converted or is absurd.</summary>
    private static double? WidthInPpm(StarRow axis)
    {
        var width = TextLine.ParseNumber(axis["spectral_width"] ?? axis["Sweep_width"]);
        if ((axis["axis_unit"] ?? axis["Sweep_width_units"]).Is("Hz"))
        {
            width /= TextLine.ParseNumber(axis["spectrometer_frequency"]);
        }

        return width is >= Limits.NarrowestSweep and <= Limits.WidestSweep ? width : null;
    }

    private Folding? FoldingOf(StarRow axis, int number)
    {
        if (IsYes(AbsoluteFlag(axis)))
        {
            return null;
        }

        if (IsCircular(axis) && WidthInPpm(axis) is { } width)
        {
            return new Folding(width, IsSingledOut: IsLeftAliased(axis) && !Rows.All(IsLeftAliased));
        }

        if (IsMirrored(axis))
        {
            axis.Line.Warn(
                Text.Invariant($"axis {number} has mirror folding, which is not undone. ")
                    + "Its positions are read as they are; unfold any folded peaks first."
            );
        }
        else if (IsLeftAliased(axis))
        {
            axis.Line.Warn(Text.Invariant($"axis {number} is aliased, but has no usable width. Give -SweepWidth."));
        }

        return null;
    }

    private List<(int One, int Other)> Bonds()
    {
        var loop = frame.Loop("nef_spectrum_dimension_transfer") ?? frame.Loop("Spectral_dim_transfer");
        return (loop?.Rows ?? [])
            .Where(row => (row["transfer_type"] ?? row["Type"]).Is("onebond"))
            .Where(row => !IsYes(row["is_indirect"] ?? row["Indirect"]))
            .Select(row => (One: Column(row, "1"), Other: Column(row, "2")))
            .Where(bond => bond.One >= 0 && bond.Other >= 0)
            .ToList();
    }

    /// <summary>The column, from 0, at one end of a transfer, or -1.</summary>
    private int Column(StarRow transfer, string end)
    {
        var number = TextLine.ParseInteger(transfer["dimension_" + end] ?? transfer["Spectral_dim_ID_" + end]);
        return Rows.FindIndex(axis => NumberOf(axis) == number);
    }
}
