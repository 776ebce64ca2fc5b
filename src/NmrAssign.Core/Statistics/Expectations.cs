namespace NmrAssign.Statistics;

/// <summary>What is expected of a sequence's shifts beyond the types of its residues.</summary>
/// <param name="States">For each position, the probabilities of helix, strand and coil.</param>
/// <param name="Sources">Where a later one applies, it goes before the earlier ones.</param>
internal sealed record Expectations(double[][] States, IReadOnlyList<KnownShifts> Sources)
{
    public static Expectations Of(ProteinSequence sequence, params KnownShifts[] sources) =>
        new(StateNetwork.Predict(sequence), sources);
}
