namespace NmrAssign.Statistics;

/// <summary>What is expected of a sequence's shifts, whatever the sample, beyond the types of its residues.</summary>
/// <param name="prior">Shifts that are already known.</param>
internal sealed class Expectations(ProteinSequence sequence, IReadOnlyList<ChemicalShift> prior)
{
    /// <summary>For each position, the probabilities of helix, strand and coil.</summary>
    public double[][] States { get; } = StateNetwork.Predict(sequence);

    public IReadOnlyList<ChemicalShift> Prior { get; } = prior;
}
