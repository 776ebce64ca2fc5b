namespace NmrAssign.Results;

/// <summary>A spin system at a residue. A method without probabilities says itself whether the call is reliable.</summary>
internal sealed record Placement(SpinSystem System, double? Probability = null)
{
    public bool Reliable { get; init; } = Probability >= ChemicalShift.ReliableProbability;

    public string? Stage { get; init; }

    public string? Reason { get; init; }
}
