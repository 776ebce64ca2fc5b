using System.Text.Json.Nodes;

namespace NmrAssign.Formats.Json;

// What is measured: experiments, spectra, peaks and spin systems.
internal sealed partial class ObjectWriter
{
    private static JsonObject Save(Experiment experiment) =>
        Map(
            ("name", experiment.Name),
            ("aliases", Texts(experiment.Aliases)),
            ("description", experiment.Description),
            ("axes", Texts(experiment.Axes)),
            ("pathways", List(experiment.Pathways, Save))
        );

    private static JsonObject Save(Pathway pathway) =>
        Map(
            ("atoms", Texts(pathway.Atoms)),
            ("steps", pathway.Steps),
            ("probability", Number(pathway.Probability)),
            ("height", Number(pathway.Height))
        );

    private static JsonObject Save(SpectrumAxis axis) =>
        Map(
            ("axis", axis.ExperimentAxis),
            ("sweepWidth", Number(axis.SweepWidth)),
            ("offset", Number(axis.Offset)),
            ("scatter", Number(axis.Scatter))
        );

    private static JsonObject Save(SpinSystemReading reading)
    {
        var shiftsByAtom = reading.Atoms.Select(item => (item.Atom.ToString(), Number(item.Shift)));
        return Map(
            ("shifts", Map([.. shiftsByAtom])),
            ("probability", Number(reading.Probability)),
            ("ownBlurred", reading.Own.Blurred),
            ("previousBlurred", reading.Previous.Blurred)
        );
    }

    private JsonObject Save(Spectrum spectrum) =>
        Map(
            ("name", spectrum.Name),
            ("path", spectrum.Path),
            ("experiment", Refer(spectrum.Experiment)),
            ("axes", List(spectrum.Axes, Save))
        );

    private JsonObject Save(Peak peak) =>
        Map(
            ("spectrum", Refer(peak.Spectrum)),
            ("id", peak.Id),
            ("position", List(peak.Position, ppm => Number(ppm))),
            ("height", Number(peak.Height)),
            ("label", peak.Label),
            ("line", peak.Row.Line)
        );

    private JsonObject Save(PeakList list) =>
        Map(("spectrum", Refer(list.Spectrum)), ("peaks", List(list.Peaks, Refer)));

    private JsonObject SaveWithTrueShifts(SimulatedPeakList list) =>
        Map(("list", Save(list)), ("trueShifts", List(list.TrueShifts, Refer)));

    private JsonObject Save(SpinSystem system) =>
        Map(
            ("id", system.Id),
            ("readings", List(system.Readings, Save)),
            ("peaks", List(system.Peaks, Save)),
            ("isSideChain", system.IsSideChain),
            ("backboneProbability", Number(system.BackboneProbability)),
            ("nitrogenSweepWidth", Number(system.NitrogenSweepWidth))
        );

    private JsonObject Save(SpinSystemPeak peak) => Map(("peak", Refer(peak.Peak)), ("atoms", Texts(peak.Atoms)));
}
