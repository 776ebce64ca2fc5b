namespace NmrAssign.Results;

/// <summary>A spin system at a residue.</summary>
internal sealed record Placement(SpinSystem System, double? Probability = null)
{
    /// <summary>A method without probabilities sets this itself.</summary>
    public bool Reliable { get; init; } = Probability >= ChemicalShift.ReliableProbability;

    /// <inheritdoc cref="ResidueAssignment.Stage"/>
    public string? Stage { get; init; }

    /// <inheritdoc cref="ResidueAssignment.Reason"/>
    public string? Reason { get; init; }
}
