using NmrAssign.Registration;

namespace NmrAssign.SpinSystems.Strips;

/// <summary>The amide-rooted lists of one sample, in one frame.</summary>
internal sealed class RegisteredLists
{
    /// <summary>Smaller offsets, in units of the axis's scatter, are applied but not reported.</summary>
    private const double LeastReportedOffset = 0.25;

    public RegisteredLists(IReadOnlyList<PeakList> lists, RunContext run, Action<string> warn)
    {
        Lists = Usable(lists, warn);
        foreach (var peak in Lists.SelectMany(list => list.Peaks))
        {
            peak.Index = PeakCount;
            PeakCount++;
        }

        var frames = ListRegistration.Of(Lists.Select(list => list.Source), run);
        for (var k = 0; k < Lists.Count; k++)
        {
            Adopt(Lists[k], frames[k]);
            if (frames[k].IsUnregistered)
            {
                warn(
                    $"Few peaks of {Lists[k].Source.Name} lie at the amides of {Reference(Lists).Source.Name}, "
                        + "at any offset. It may be aliased (see -SweepWidth) or from another sample."
                );
            }
        }
    }

    public IReadOnlyList<StripList> Lists { get; }

    public int PeakCount { get; }

    /// <summary>The list onto whose amides the others are moved.</summary>
    public static StripList Reference(IReadOnlyList<StripList> lists) =>
        ListRegistration.BestReferenceFirst(lists, list => list.Source).First();

    /// <summary>What has been done to the lists, here or by an earlier registration.</summary>
    public IEnumerable<Correction> Corrections()
    {
        foreach (var list in Lists)
        {
            foreach (var axis in Axes(list).Where(axis => Math.Abs(axis.Offset) > LeastReportedOffset * axis.Scatter))
            {
                yield return new Correction(Correction.Offset, list.Source.Name, axis.Name, axis.Offset);
            }

            if (list.SideLobeCount > 0)
            {
                yield return new Correction(Correction.SideLobes, list.Source.Name, null, list.SideLobeCount);
            }

            var duplicates = list.Source.Peaks.Count - list.Peaks.Count - list.SideLobeCount;
            if (duplicates > 0)
            {
                yield return new Correction(Correction.Duplicates, list.Source.Name, null, duplicates);
            }
        }
    }

    /// <summary>The list with all its peaks in the common frame; one that was not registered, as it is.</summary>
    public PeakList Moved(PeakList source)
    {
        if (Lists.FirstOrDefault(list => list.Source == source) is not { } list)
        {
            return source;
        }

        double[] Move(Peak peak) => [.. peak.Position.Select((shift, column) => shift + AxisAt(list, column).Offset)];
        var spectrum = new Spectrum(source.Name, source.Path, source.Experiment, Axes(list));
        return PeakList.Of(spectrum, source.Peaks.Select(peak => peak.Row with { Position = Move(peak) }));
    }

    private static List<StripList> Usable(IReadOnlyList<PeakList> lists, Action<string> warn)
    {
        var usable = new List<StripList>();
        foreach (var list in ListRegistration.InFixedOrder(lists))
        {
            if (StripList.From(list) is { } strips)
            {
                usable.Add(strips);
                continue;
            }

            warn(
                $"{list.Name} ({list.Experiment}) is not used: it is not a 2D H-N list, "
                    + "nor a 3D list that shows CA, CB, C or HA at an amide."
            );
        }

        return usable.Count > 0 ? usable : throw new NmrDataException("None of the peak lists shows backbone amides.");
    }

    private static void Adopt(StripList list, ListFrame frame)
    {
        list.IsUnregistered = frame.IsUnregistered;
        foreach (var source in list.Source.Axes)
        {
            var axis = AxisAt(list, source.Number - 1);
            axis.Offset = frame[source].Offset;
            axis.Scatter = frame[source].Scatter ?? axis.Scatter;
        }
    }

    private static StripAxis AxisAt(StripList list, int column)
    {
        if (column == list.H.Column)
        {
            return list.H;
        }

        return column == list.N.Column ? list.N : list.X!;
    }

    private static IEnumerable<SpectrumAxis> Axes(StripList list)
    {
        foreach (var axis in list.Source.Axes)
        {
            var fit = AxisAt(list, axis.Number - 1);
            var offset = axis.Offset + fit.Offset;
            yield return new(axis.Number, axis.Name, axis.ExperimentAxis, axis.SweepWidth, offset, fit.Scatter);
        }
    }
}
