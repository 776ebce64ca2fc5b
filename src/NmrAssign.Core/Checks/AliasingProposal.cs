namespace NmrAssign.Checks;

/// <summary>A 15N sweep width in ppm that would bring the lists together, and the lists that it is meant for.</summary>
internal sealed record AliasingProposal(double SweepWidth, IReadOnlyList<PeakList> Lists)
{
    /// <summary>One of the lists as if it had been imported with this sweep width; any other list as it is.</summary>
    public PeakList Apply(PeakList list)
    {
        if (!Lists.Contains(list))
        {
            return list;
        }

        var axes = list.Axes.Select((axis, column) => column == list.Spectrum.NitrogenColumn ? Aliased(axis) : axis);
        var spectrum = new Spectrum(list.Name, list.Path, list.Experiment, axes);
        return PeakList.Of(spectrum, list.Peaks.Select(peak => peak.Row));
    }

    private SpectrumAxis Aliased(SpectrumAxis axis) =>
        new(axis.Number, axis.Name, axis.ExperimentAxis, SweepWidth, axis.Offset, axis.Scatter);
}
