namespace NmrAssign.SpinSystems.Strips;

/// <summary>The amide-rooted lists of one sample, in one frame.</summary>
internal sealed class RegisteredLists
{
    public RegisteredLists(IReadOnlyList<PeakList> lists, RunContext run, Action<string> warn)
    {
        var usable = new List<StripList>();

        // A fixed order makes the result independent of the order in which the files were listed.
        foreach (
            var list in lists
                .OrderBy(list => list.Experiment.Name, StringComparer.Ordinal)
                .ThenBy(list => list.Name, StringComparer.Ordinal)
        )
        {
            if (StripList.From(list) is { } strips)
            {
                usable.Add(strips);
            }
            else
            {
                warn(
                    $"{list.Name} ({list.Experiment}) is not used: it is not a 2D H-N list, nor a 3D list that shows CA, CB, C or HA at an amide."
                );
            }
        }

        Lists = usable.Count > 0 ? usable : throw new NmrDataException("None of the peak lists shows backbone amides.");
        foreach (var peak in Lists.SelectMany(list => list.Peaks))
        {
            peak.Index = PeakCount++;
        }

        StripRegistration.Register(Lists, run, warn);
    }

    public IReadOnlyList<StripList> Lists { get; }

    public int PeakCount { get; }

    /// <summary>What has been done to the lists, here or by an earlier registration.</summary>
    public IEnumerable<Correction> Corrections() =>
        Lists.SelectMany(list =>
        {
            var duplicates = list.Source.Peaks.Count - list.Peaks.Count;
            var offsets = Axes(list)
                .Where(axis => Math.Abs(axis.Offset) > axis.Scatter / 4)
                .Select(axis => new Correction(Correction.Offset, list.Source.Name, axis.Name, axis.Offset));
            return duplicates == 0
                ? offsets
                : offsets.Append(new Correction(Correction.Duplicates, list.Source.Name, null, duplicates));
        });

    /// <summary>The list with all of its peaks moved into the common frame; a list that could not be registered, as it is.</summary>
    public PeakList Moved(PeakList source)
    {
        if (Lists.FirstOrDefault(list => list.Source == source) is not { } list)
        {
            return source;
        }

        var spectrum = new Spectrum(source.Name, source.Path, source.Experiment, Axes(list));
        return PeakList.Of(
            spectrum,
            source.Peaks.Select(peak =>
                peak.Row with
                {
                    Position = [.. peak.Position.Select((position, column) => position + AxisAt(list, column).Offset)],
                }
            )
        );
    }

    private static StripAxis AxisAt(StripList list, int column) =>
        list.H.Column == column ? list.H
        : list.N.Column == column ? list.N
        : list.X!;

    private static IEnumerable<SpectrumAxis> Axes(StripList list) =>
        list.Source.Axes.Select(
            (axis, column) =>
                new SpectrumAxis(
                    axis.Number,
                    axis.Name,
                    axis.ExperimentAxis,
                    axis.SweepWidth,
                    axis.Offset + AxisAt(list, column).Offset,
                    AxisAt(list, column).Scatter
                )
        );
}
