using NmrAssign.ExpectedPeaks;
using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign;

/// <summary>A peak that an experiment should show for a sequence.</summary>
public sealed class ExpectedPeak
{
    private ExpectedPeak(Experiment experiment, PredictedPeak peak, ProteinSequence sequence, ShiftPrior?[] priors)
    {
        Experiment = experiment;
        Residues = peak.Atoms.Select(atom => sequence.Residues[atom.Position]).Freeze();
        Atoms = peak.Atoms.Select(atom => atom.Name).Freeze();
        Position = peak.Atoms.Select(atom => priors[atom.Index]!.Centre).Freeze();
        Probability = peak.Probability;
    }

    public Experiment Experiment { get; }

    /// <summary>One for each of the experiment's axes.</summary>
    public IReadOnlyList<Residue> Residues { get; }

    /// <summary>One for each axis. Equivalent protons are one group, such as HB%.</summary>
    public IReadOnlyList<string> Atoms { get; }

    /// <summary>The atoms' usual shifts, in ppm.</summary>
    public IReadOnlyList<double> Position { get; }

    /// <summary>The chance that the peak is seen and picked.</summary>
    public double Probability { get; }

    public string Label => string.Join("-", Residues.Zip(Atoms, (residue, atom) => $"{residue}{atom}"));

    public override string ToString() => Label;

    internal static List<ExpectedPeak> Of(
        ProteinSequence sequence,
        IEnumerable<Experiment> experiments,
        Structure? structure,
        bool deuterated
    )
    {
        var molecule = new Molecule(sequence);
        var prediction = new PeakPrediction(
            molecule,
            structure is null ? null : new ProtonPositions(molecule, structure),
            deuterated
        );
        var priors = AtomPriors.Usual(molecule, new Sample(deuterated));
        return
        [
            .. experiments.SelectMany(experiment =>
                prediction
                    .Of(experiment)
                    .OrderBy(peak => peak.Atoms[0].Index)
                    .Select(peak => new ExpectedPeak(experiment, peak, sequence, priors))
            ),
        ];
    }
}
