using MathNet.Numerics.Distributions;
using NmrAssign.ExpectedPeaks;
using NmrAssign.Proteins;
using NmrAssign.Spectra;

namespace NmrAssign.Simulation;

/// <summary>Makes the peak lists of experiments, with picking errors, lost and merged peaks, and noise.</summary>
internal sealed class PeakSimulator
{
    /// <summary>Pathways rarer than this, such as CA in an HN(CA)CB, describe leaks and are left out.</summary>
    private const double RarePathwayProbability = 0.25;

    // Factors on the share of peaks that are missing, and the relative height below which a pathway is weak.
    private const double LossFactorIn2D = 0.2;
    private const double LossFactorIfWeak = 2;
    private const double WeakPathwayHeight = 0.5;

    // Heights are log-normal: each residue has a factor in all lists, and each peak one of its own.
    private const double TypicalHeight = 1e6;
    private const double ResidueHeightSigma = 0.35;
    private const double PeakHeightSigma = 0.25;

    // The height of a noise peak, as a share of that of the true peak in whose strip it lies.
    private const double WeakestNoise = 0.1;
    private const double StrongestNoise = 0.5;

    // The standard deviations of picked positions, in ppm.
    private const double ProtonError = 0.004;
    private const double NitrogenError = 0.04;
    private const double CarbonError = 0.06;

    /// <summary>A peak within this many picking errors of a taller one, on every axis, is not picked.</summary>
    private const double ResolutionInErrors = 3;
    private const int PositionDecimals = 3;

    private readonly ProteinSequence sequence;
    private readonly SimulationSettings settings;
    private readonly Random random;
    private readonly IReadOnlyList<ChemicalShift> shifts;
    private readonly PeakPrediction prediction;

    /// <summary>By <see cref="Atom.Index"/>; NaN for an atom without one.</summary>
    private readonly double[] atomShifts;
    private readonly double[] residueHeights;

    /// <param name="known">The true shifts, or null to draw them from the statistics.</param>
    public PeakSimulator(
        ProteinSequence sequence,
        IReadOnlyList<ChemicalShift>? known,
        SimulationSettings settings,
        Random random
    )
    {
        this.sequence = sequence;
        this.settings = settings;
        this.random = random;
        RequireSameResidues(sequence, known ?? []);
        shifts = (known ?? ShiftSimulator.Draw(sequence, settings.Deuterated, random)).Freeze();

        var molecule = new Molecule(sequence);
        prediction = new PeakPrediction(molecule, deuterated: settings.Deuterated);
        atomShifts = [.. AtomShifts.Of(shifts, molecule).Select(shift => shift?.Shift ?? double.NaN)];
        residueHeights = Collections.Make(sequence.Length, _ => TypicalHeight * HeightFactor(ResidueHeightSigma));
    }

    public SimulatedPeakList Simulate(Experiment experiment)
    {
        var signals = TrueSignals(experiment);
        var noiseCount = (int)Math.Round(settings.NoiseFraction * signals.Count);
        var noise = Collections.Make(noiseCount, _ => NoiseSignal(signals, experiment));
        var picked = Resolved([.. signals, .. noise], experiment);
        var rows = picked.OrderBy(_ => random.NextDouble()).Select((signal, index) => signal.ToRow(number: index + 1));

        var axes = experiment.Axes.Select((name, axis) => new SpectrumAxis(axis + 1, name, axis));
        var spectrum = new Spectrum(ExperimentNames.Plain(experiment.Name), null, experiment, axes);
        return new SimulatedPeakList(PeakList.Of(spectrum, rows), shifts);
    }

    private static void RequireSameResidues(ProteinSequence sequence, IReadOnlyList<ChemicalShift> known)
    {
        var types = sequence.Residues.ToDictionary(residue => residue.Number, residue => residue.Type);
        foreach (var shift in known)
        {
            var isInSequence = types.TryGetValue(shift.Residue, out var type);
            if (!isInSequence || (shift.ResidueType is not null && shift.ResidueType != type))
            {
                throw new NmrDataException(
                    $"The shift {shift} belongs to no residue of the sequence. Check the numbering."
                );
            }
        }
    }

    private static double PickingError(string axis) =>
        axis[0] switch
        {
            'H' => ProtonError,
            'N' => NitrogenError,
            _ => CarbonError,
        };

    private static double LossFactor(Experiment experiment, Pathway pathway)
    {
        if (experiment.Dimensions == 2)
        {
            return LossFactorIn2D;
        }

        return Math.Abs(pathway.Height) < WeakPathwayHeight ? LossFactorIfWeak : 1;
    }

    /// <summary>The signals that no taller one hides.</summary>
    private static List<Signal> Resolved(List<Signal> signals, Experiment experiment)
    {
        var widths = experiment.Axes.Select(axis => ResolutionInErrors * PickingError(axis)).ToArray();
        var picked = new List<Signal>();
        foreach (var signal in signals.OrderByDescending(signal => Math.Abs(signal.Height)))
        {
            if (!picked.Any(taller => taller.Overlaps(signal, widths)))
            {
                picked.Add(signal);
            }
        }

        return picked;
    }

    private List<Signal> TrueSignals(Experiment experiment)
    {
        var signals = new List<Signal>();
        var expected = prediction.Of(experiment).Where(peak => peak.Pathway.Probability >= RarePathwayProbability);
        foreach (var peak in expected)
        {
            var pathway = peak.Pathway;
            double[] truePosition = [.. peak.Atoms.Select(atom => atomShifts[atom.Index])];
            if (truePosition.Any(double.IsNaN))
            {
                continue;
            }

            var transfer = peak.Probability / pathway.Probability;
            var loss = settings.MissingFraction * LossFactor(experiment, pathway);
            if (random.NextDouble() < transfer * (1 - loss))
            {
                var position = WithPickingError(truePosition, experiment);
                var usualHeight = residueHeights[peak.Atoms[0].Position] * transfer * pathway.Height;
                signals.Add(new Signal(position, SignOf(peak) * usualHeight * HeightFactor(PeakHeightSigma)));
            }
        }

        return signals;
    }

    /// <summary>-1 for a peak that the CA of a Gly relays.</summary>
    private int SignOf(PredictedPeak peak)
    {
        if (peak.Pathway.Via is not { } via)
        {
            return 1;
        }

        var position = peak.Atoms[0].Position - peak.Pathway.RelativeAtoms[0].Offset + via.Offset;
        return sequence.Letters.ElementAtOrDefault(position) == 'G' ? -1 : 1;
    }

    /// <summary>A weak peak that keeps all but the last coordinate of a true one, as noise in a strip does.</summary>
    private Signal NoiseSignal(List<Signal> signals, Experiment experiment)
    {
        var source = signals[random.Next(signals.Count)];
        var position = WithPickingError(source.Position, experiment);

        var lastAxis = experiment.Dimensions - 1;
        var lowest = signals.Min(signal => signal.Position[lastAxis]);
        var highest = signals.Max(signal => signal.Position[lastAxis]);
        position[lastAxis] = ContinuousUniform.Sample(random, lowest, highest);
        return new Signal(position, source.Height * ContinuousUniform.Sample(random, WeakestNoise, StrongestNoise));
    }

    private double[] WithPickingError(double[] position, Experiment experiment) =>
        Collections.Make(position.Length, axis =>
            Normal.Sample(random, position[axis], settings.Scatter * PickingError(experiment.Axes[axis]))
        );

    private double HeightFactor(double sigma) => LogNormal.Sample(random, 0, sigma);

    /// <summary>A peak before it is rounded and numbered.</summary>
    private sealed record Signal(double[] Position, double Height)
    {
        public bool Overlaps(Signal other, double[] widths) =>
            Enumerable
                .Range(0, widths.Length)
                .All(axis => Math.Abs(Position[axis] - other.Position[axis]) < widths[axis]);

        public PeakRow ToRow(int number) =>
            new(number, [.. Position.Select(shift => Math.Round(shift, PositionDecimals))], Math.Round(Height));
    }
}
