namespace NmrAssign.Results;

/// <summary>What a method is given: peak lists or spin systems, never both.</summary>
internal sealed record AssignmentRequest(ProteinSequence Sequence, RunContext Run)
{
    public IReadOnlyList<PeakList> Lists { get; init; } = [];

    public IReadOnlyList<SpinSystem> SpinSystems { get; init; } = [];

    public bool Deuterated { get; init; }

    public Knowledge.UserKnowledge Knowledge { get; init; } = new();
}
