using NmrAssign.Formats.Files;
using NmrAssign.Proteins;
using NmrAssign.Spectra;

namespace NmrAssign.Formats.Json;

// What is measured: experiments, spectra, peaks and spin systems.
internal sealed partial class ObjectReader
{
    private static Experiment ReadExperiment(SavedValue saved)
    {
        var axes = saved["axes"].AtLeastOne(axis => axis.Name);
        var pathways = saved["pathways"].AtLeastOne(pathway => ReadPathway(pathway, axes));
        return new Experiment(saved["name"].Name, saved["aliases"].Texts, saved["description"].Text, axes, pathways);
    }

    private static Pathway ReadPathway(SavedValue saved, List<string> axes)
    {
        if (saved.Optional("steps") is { } steps)
        {
            var route = Route.Parse(steps.Text, axes, steps.Fail);
            return new Pathway(route, saved["probability"].Number, saved["height"].Number);
        }

        var atoms = saved["atoms"].Exactly(axes.Count, ReadAtom);
        return new Pathway(atoms, saved["probability"].Number, saved["height"].Number);
    }

    private static RelativeAtom ReadAtom(SavedValue saved) => ParseAtom(saved.Text, saved);

    private static RelativeAtom ParseAtom(string name, SavedValue place) =>
        RelativeAtom.Parse(name) ?? throw place.Fail($"names no atom in {TextLine.Quote(name)}");

    private static SpectrumAxis ReadAxis(SavedValue saved, int number, Experiment experiment) =>
        new(
            number,
            saved["axis"].In(experiment.Axes),
            saved["axis"].Integer,
            saved.Optional("sweepWidth")?.Number,
            saved["offset"].Number,
            saved.Optional("scatter")?.Number
        );

    private static SpinSystemReading ReadReading(SavedValue saved) =>
        new(
            saved["shifts"].Members.Select(shift => (ParseAtom(shift.Name, shift.Value), shift.Value.Number)),
            saved["probability"].Number,
            saved["ownBlurred"].Integer,
            saved["previousBlurred"].Integer
        );

    private Spectrum ReadSpectrum(SavedValue saved)
    {
        var experiment = saved["experiment"].In(experiments);
        var savedAxes = saved["axes"].Exactly(experiment.Dimensions, axis => axis);
        var axes = savedAxes.Select((axis, column) => ReadAxis(axis, column + 1, experiment));
        return new Spectrum(saved["name"].Text, saved.Optional("path")?.Text, experiment, axes);
    }

    private Peak ReadPeak(SavedValue saved)
    {
        var spectrum = saved["spectrum"].In(spectra);
        var row = new PeakRow(
            saved["id"].Integer,
            [.. saved["position"].Exactly(spectrum.Axes.Count, ppm => ppm.Number)],
            saved.Optional("height")?.Number,
            saved.Optional("label")?.Text,
            saved.Optional("line")?.Integer
        );
        return new Peak(spectrum, row);
    }

    private PeakList ReadPeakList(SavedValue saved) => new(saved["spectrum"].In(spectra), saved["peaks"].AllIn(peaks));

    private SimulatedPeakList ReadSimulatedPeakList(SavedValue saved) =>
        new(ReadPeakList(saved["list"]), saved["trueShifts"].AllIn(shifts).Freeze());

    private SpinSystem ReadSpinSystem(SavedValue saved) =>
        new(saved["id"].Name, saved["readings"].AtLeastOne(ReadReading))
        {
            Peaks = saved["peaks"].Items.Select(ReadSpinSystemPeak).Freeze(),
            IsSideChain = saved["isSideChain"].Flag,
            BackboneProbability = saved.Optional("backboneProbability")?.Number,
            NitrogenSweepWidth = saved.Optional("nitrogenSweepWidth")?.Number,
        };

    private SpinSystemPeak ReadSpinSystemPeak(SavedValue saved)
    {
        var peak = saved["peak"].In(peaks);
        return new SpinSystemPeak(peak, saved["atoms"].Exactly(peak.Position.Count, ReadAtom));
    }
}
