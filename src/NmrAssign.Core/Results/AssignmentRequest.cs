namespace NmrAssign.Results;

/// <summary>What a method is given: peak lists or spin systems, never both.</summary>
internal sealed record AssignmentRequest(ProteinSequence Sequence, RunContext Run)
{
    public IReadOnlyList<PeakList> Lists { get; init; } = [];

    public IReadOnlyList<SpinSystem> SpinSystems { get; init; } = [];

    public bool Deuterated { get; init; }

    public Proteins.Structure? Structure { get; init; }

    /// <summary>Shifts of the same or a homologous protein.</summary>
    public IReadOnlyList<ChemicalShift> Prior { get; init; } = [];

    public Knowledge.UserKnowledge Knowledge { get; init; } = new();
}
