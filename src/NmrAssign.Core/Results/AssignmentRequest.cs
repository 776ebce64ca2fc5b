using NmrAssign.Constraints;
using NmrAssign.Proteins;
using NmrAssign.SpinSystems;

namespace NmrAssign.Results;

/// <summary>What a method is given: peak lists or spin systems, never both.</summary>
internal sealed record AssignmentRequest(ProteinSequence Sequence, RunContext Run)
{
    public IReadOnlyList<PeakList> Lists { get; init; } = [];

    public IReadOnlyList<SpinSystem> SpinSystems { get; init; } = [];

    public bool Deuterated { get; init; }

    public Structure? Structure { get; init; }

    /// <summary>Shifts of the same or a homologous protein.</summary>
    public IReadOnlyList<ChemicalShift> Prior { get; init; } = [];

    public UserKnowledge Knowledge { get; init; } = new();

    /// <summary>Spin systems as they were given, or the shared grouping of the lists, side chains included.</summary>
    public IReadOnlyList<SpinSystem> ToSpinSystems(Action<string> warn) =>
        Lists.Count == 0 ? SpinSystems : SpinSystemInput.Group(Lists, Deuterated, Run, warn);
}
