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

    /// <summary>The experiment that shows the peak.</summary>
    public Experiment Experiment { get; }

    /// <summary>The residue of the atom on each of the experiment's axes.</summary>
    public IReadOnlyList<Residue> Residues { get; }

    /// <summary>The name of the atom on each axis. Equivalent protons are one group, such as HB%.</summary>
    public IReadOnlyList<string> Atoms { get; }

    /// <summary>The atoms' usual shifts, in ppm.</summary>
    public IReadOnlyList<double> Position { get; }

    /// <summary>The chance, from 0 to 1, that the peak is seen and picked.</summary>
    public double Probability { get; }

    /// <summary>The residues and atoms in the order of the axes, such as G2H-G2N-A1CA.</summary>
    public string Label => string.Join("-", Residues.Zip(Atoms, (residue, atom) => $"{residue}{atom}"));

    /// <inheritdoc/>
    public override string ToString() => Label;

    /// <summary>The peaks of each experiment in turn, in the order of the atoms on their first axis.</summary>
    internal static List<ExpectedPeak> Of(
        ProteinSequence sequence,
        IEnumerable<Experiment> experiments,
        Structure? structure,
        bool deuterated
    )
    {
        var molecule = new Molecule(sequence);
        var protons = structure is null ? null : new ProtonPositions(molecule, structure);
        var prediction = new PeakPrediction(molecule, protons, deuterated);
        var priors = AtomPriors.Usual(molecule, new Sample(deuterated));
        var peaks = new List<ExpectedPeak>();
        foreach (var experiment in experiments)
        {
            var predicted = prediction.Of(experiment).OrderBy(peak => peak.Atoms[0].Index);
            peaks.AddRange(predicted.Select(peak => new ExpectedPeak(experiment, peak, sequence, priors)));
        }

        return peaks;
    }
}
