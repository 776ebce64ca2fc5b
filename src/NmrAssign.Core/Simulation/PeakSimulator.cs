using MathNet.Numerics.Distributions;
using NmrAssign.ExpectedPeaks;
using NmrAssign.Proteins;
using NmrAssign.Spectra;

namespace NmrAssign.Simulation;

/// <param name="MissingFraction">The share of peaks left out. Weak pathways lose twice as many, 2D lists a fifth as many.</param>
/// <param name="NoiseFraction">False peaks added per true one.</param>
/// <param name="Scatter">A factor on the usual picking error.</param>
internal sealed record SimulationSettings(
    double MissingFraction = 0.05,
    double NoiseFraction = 0.1,
    double Scatter = 1,
    bool Deuterated = false
);

/// <summary>Makes the peak lists that experiments would give, with picking errors, lost and merged peaks, and noise.</summary>
internal sealed class PeakSimulator
{
    private const double TypicalHeight = 1e6;
    private const double WeakPathway = 0.5;

    /// <summary>Pathways rarer than this, such as CA in an HN(CA)CB, describe leaks and are left out.</summary>
    private const double RarePathway = 0.25;

    private readonly SimulationSettings settings;
    private readonly Random random;
    private readonly IReadOnlyList<ChemicalShift> shifts;
    private readonly PeakPrediction prediction;
    private readonly double[] byAtom;
    private readonly double[] strengths;

    public PeakSimulator(
        ProteinSequence sequence,
        IReadOnlyList<ChemicalShift>? known,
        SimulationSettings settings,
        Random random
    )
    {
        (this.settings, this.random) = (settings, random);
        var types = sequence.Residues.ToDictionary(residue => residue.Number, residue => residue.Type);
        if (
            known?.FirstOrDefault(shift =>
                !types.TryGetValue(shift.Residue, out var type) || (shift.ResidueType ?? type) != type
            ) is
            { } stranger
        )
        {
            throw new NmrDataException(
                $"The shift {stranger} belongs to no residue of the sequence. Check the numbering."
            );
        }

        shifts = (known ?? ShiftSimulator.Draw(sequence, settings.Deuterated, random)).Freeze();
        var molecule = new Molecule(sequence);
        prediction = new PeakPrediction(molecule, deuterated: settings.Deuterated);
        byAtom = [.. AtomShifts.Of(shifts, molecule).Select(shift => shift?.Shift ?? double.NaN)];
        strengths = Collections.Make(sequence.Length, _ => TypicalHeight * LogNormal.Sample(random, 0, 0.35));
    }

    public SimulatedPeakList Simulate(Experiment experiment)
    {
        var signals = new List<(double[] Position, double Height)>();
        foreach (
            var (atoms, pathway, probability, _) in prediction
                .Of(experiment)
                .Where(peak => peak.Pathway.Probability >= RarePathway)
        )
        {
            var loss =
                settings.MissingFraction
                * (
                    experiment.Dimensions == 2 ? 0.2
                    : Math.Abs(pathway.Height) < WeakPathway ? 2
                    : 1
                );
            var transfer = probability / pathway.Probability;
            double[] place = [.. atoms.Select(atom => byAtom[atom.Index])];
            if (!place.Any(double.IsNaN) && random.NextDouble() < transfer * (1 - loss))
            {
                signals.Add(
                    (
                        Jitter(place, experiment),
                        strengths[atoms[0].Position] * transfer * pathway.Height * LogNormal.Sample(random, 0, 0.25)
                    )
                );
            }
        }

        var noise = Collections.Make((int)Math.Round(settings.NoiseFraction * signals.Count), _ =>
            Noise(signals, experiment)
        );
        var rows = Resolved([.. signals, .. noise], experiment)
            .OrderBy(_ => random.NextDouble())
            .Select(
                (peak, index) =>
                    new PeakRow(
                        index + 1,
                        [.. peak.Position.Select(value => Math.Round(value, 3))],
                        Math.Round(peak.Height)
                    )
            );
        var axes = experiment.Axes.Select((name, axis) => new SpectrumAxis(axis + 1, name, axis));
        return new SimulatedPeakList(
            PeakList.Of(new Spectrum(ExperimentNames.Plain(experiment.Name), null, experiment, axes), rows),
            shifts
        );
    }

    private static double Error(string axis) =>
        axis[0] switch
        {
            'H' => 0.004,
            'N' => 0.04,
            _ => 0.06,
        };

    /// <summary>A peak within a few picking errors of a taller one is not picked.</summary>
    private static List<(double[] Position, double Height)> Resolved(
        List<(double[] Position, double Height)> peaks,
        Experiment experiment
    )
    {
        var picked = new List<(double[] Position, double Height)>();
        var widths = experiment.Axes.Select(axis => 3 * Error(axis)).ToArray();
        foreach (var peak in peaks.OrderByDescending(peak => Math.Abs(peak.Height)))
        {
            if (
                !picked.Any(taller =>
                    Enumerable
                        .Range(0, widths.Length)
                        .All(axis => Math.Abs(taller.Position[axis] - peak.Position[axis]) < widths[axis])
                )
            )
            {
                picked.Add(peak);
            }
        }

        return picked;
    }

    private double[] Jitter(double[] place, Experiment experiment) =>
        [
            .. place.Select(
                (value, axis) => Normal.Sample(random, value, settings.Scatter * Error(experiment.Axes[axis]))
            ),
        ];

    /// <summary>A weak peak that keeps all but the last coordinate of a true one, as noise in a strip does.</summary>
    private (double[] Position, double Height) Noise(
        List<(double[] Position, double Height)> signals,
        Experiment experiment
    )
    {
        var (host, last) = (signals[random.Next(signals.Count)], experiment.Dimensions - 1);
        var position = Jitter(host.Position, experiment);
        position[last] = ContinuousUniform.Sample(
            random,
            signals.Min(signal => signal.Position[last]),
            signals.Max(signal => signal.Position[last])
        );
        return (position, host.Height * ContinuousUniform.Sample(random, 0.1, 0.5));
    }
}
