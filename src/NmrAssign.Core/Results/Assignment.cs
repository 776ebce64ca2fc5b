using NmrAssign.Results;
using NmrAssign.Statistics;

namespace NmrAssign;

/// <summary>What every method returns: which atom gives which shift, how sure that is, and how it was found.</summary>
public sealed class Assignment
{
    internal Assignment(ProteinSequence sequence, string method) => (Sequence, Method) = (sequence, method);

    public ProteinSequence Sequence { get; }

    /// <summary>One for each residue of the sequence, assigned or not.</summary>
    public IReadOnlyList<ResidueAssignment> Residues { get; internal init; } = [];

    /// <summary>One for each assigned atom, in the user's referencing.</summary>
    public IReadOnlyList<ChemicalShift> Shifts { get; internal init; } = [];

    /// <summary>One for each peak that was given, explained or not.</summary>
    public IReadOnlyList<PeakAssignment> Peaks { get; internal init; } = [];

    /// <summary>The spin systems that have no residue.</summary>
    public IReadOnlyList<SpinSystem> Unassigned { get; internal init; } = [];

    public string Method { get; }

    /// <summary>The version of the module that made it.</summary>
    public string Version { get; internal init; } = typeof(Assignment).Assembly.GetName().Version!.ToString(3);

    /// <summary>The settings that can change the result, by parameter name.</summary>
    public IReadOnlyDictionary<string, object> Parameters { get; internal init; } =
        Array.Empty<(string, object)>().FreezeByName();

    public int Seed { get; internal init; }

    public IReadOnlyList<Correction> Corrections { get; internal init; } = [];

    public IReadOnlyList<string> Warnings { get; internal init; } = [];

    /// <summary>False when the time limit stopped the search.</summary>
    public bool IsComplete { get; internal init; } = true;

    /// <summary>All plausible mappings, best first, from a method that enumerates them.</summary>
    public IReadOnlyList<ResidueMapping> Mappings { get; internal init; } = [];

    /// <summary>Further findings of the method, as lines of text under a heading.</summary>
    public IReadOnlyDictionary<string, IReadOnlyList<string>> Details { get; internal init; } =
        Array.Empty<(string, IReadOnlyList<string>)>().FreezeByName();

    /// <summary>How many residues can give an amide peak.</summary>
    public int AmideCount => Sequence.AmideCount;

    /// <summary>How many of those have one assigned.</summary>
    public int AssignedCount => Amides.Count();

    public int ReliableCount => Amides.Count(residue => residue.Reliable);

    /// <summary>The labelling that was stated and the referencing that was found.</summary>
    internal Sample Sample =>
        new(
            Parameters.TryGetValue(AssignmentBuilder.DeuteratedParameter, out var deuterated) && deuterated is true,
            new CarbonOffset(
                ReferencingOf(AssignmentBuilder.AliphaticAxis),
                ReferencingOf(AssignmentBuilder.CarbonylAxis)
            )
        );

    private IEnumerable<ResidueAssignment> Amides =>
        Residues.Where((residue, position) => residue.H is not null && Sequence.HasAmide(position));

    public override string ToString() =>
        Text.Invariant($"{Method}: {AssignedCount} of {AmideCount} amides, {ReliableCount} reliable");

    private double ReferencingOf(string axis) =>
        Corrections.FirstOrDefault(item => item.Kind == Correction.Referencing && item.Axis == axis)?.Value ?? 0;
}
