using NmrAssign.Results;
using NmrAssign.Statistics;

namespace NmrAssign;

/// <summary>What every method returns: which atom gives which shift, how sure that is, and how it was found.</summary>
public sealed class Assignment
{
    internal Assignment(ProteinSequence sequence, string method)
    {
        Sequence = sequence;
        Method = method;
    }

    /// <summary>The protein, in the user's numbering.</summary>
    public ProteinSequence Sequence { get; }

    /// <summary>One for each residue of the sequence, assigned or not.</summary>
    public IReadOnlyList<ResidueAssignment> Residues { get; internal init; } = [];

    /// <summary>The residues that are left to check: those with an unreliable call, and amides without one.</summary>
    public IReadOnlyList<ResidueAssignment> Doubtful => Residues.Where(IsDoubtful).Freeze();

    /// <summary>One for each assigned atom, in the user's referencing.</summary>
    public IReadOnlyList<ChemicalShift> Shifts
    {
        get;
        internal init => field = Claim(value, shift => shift.Sequence ??= Sequence);
    } = [];

    /// <summary>One for each peak that was given, explained or not.</summary>
    public IReadOnlyList<PeakAssignment> Peaks
    {
        get;
        internal init => field = Claim(value, peak => peak.Owner ??= this);
    } = [];

    /// <summary>The spin systems that have no residue.</summary>
    public IReadOnlyList<SpinSystem> Unassigned { get; internal init; } = [];

    /// <summary>The name of the method that made it, such as Bayesian, AutoAssign or Consensus.</summary>
    public string Method { get; }

    /// <summary>The version of the module that made it.</summary>
    public string Version { get; internal init; } = typeof(Assignment).Assembly.GetName().Version!.ToString(3);

    /// <summary>The settings that can change the result, by parameter name.</summary>
    public IReadOnlyDictionary<string, object> Parameters { get; internal init; } =
        Array.Empty<(string, object)>().FreezeByName();

    /// <summary>The seed of the random numbers. With the same input, it gives a complete result again.</summary>
    public int Seed { get; internal init; }

    /// <summary>What was put right in the input, or allowed for.</summary>
    public IReadOnlyList<Correction> Corrections { get; internal init; } = [];

    /// <summary>What the method warned of, and what the checks of its input and its result found.</summary>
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
    public int AssignedCount => AssignedAmides.Count();

    /// <summary>How many of the assigned amides are reliable.</summary>
    public int ReliableCount => AssignedAmides.Count(residue => residue.Reliable);

    /// <summary>For a transfer, the amides that it started from, in the numbering of the sequence.</summary>
    internal IReadOnlyList<ChemicalShift> Origin { get; init; } = [];

    /// <summary>The labelling that was stated and the referencing that was found.</summary>
    internal Sample Sample
    {
        get
        {
            var deuterated =
                Parameters.TryGetValue(AssignmentBuilder.DeuteratedParameter, out var value) && value is true;
            var aliphatic = ReferencingOf(AssignmentBuilder.AliphaticAxis);
            var carbonyl = ReferencingOf(AssignmentBuilder.CarbonylAxis);
            return new Sample(deuterated, new CarbonOffset(aliphatic, carbonyl));
        }
    }

    /// <summary>In ppm, the width by which an amide N may be aliased; 0 if none is.</summary>
    internal double NitrogenSweepWidth => Residues.Max(residue => residue.SpinSystem?.NitrogenSweepWidth) ?? 0;

    private IEnumerable<ResidueAssignment> AssignedAmides =>
        Residues.Where((residue, position) => residue.H is not null && Sequence.HasAmide(position));

    /// <inheritdoc/>
    public override string ToString() =>
        Text.Invariant($"{Method}: {AssignedCount} of {AmideCount} amides, {ReliableCount} reliable");

    /// <summary>Those at residues, in the order of the sequence, and then those without one.</summary>
    internal IEnumerable<SpinSystem> AllSpinSystems() => Residues.SpinSystems().Concat(Unassigned);

    /// <summary>A copy with these warnings in place of its own, and with further details.</summary>
    internal Assignment With(
        IEnumerable<string> warnings,
        IEnumerable<(string Heading, IReadOnlyList<string> Lines)> moreDetails
    ) =>
        new(Sequence, Method)
        {
            Residues = Residues,
            Shifts = Shifts,
            Peaks = Peaks,
            Unassigned = Unassigned,
            Version = Version,
            Parameters = Parameters,
            Seed = Seed,
            Corrections = Corrections,
            Warnings = warnings.Freeze(),
            IsComplete = IsComplete,
            Mappings = Mappings,
            Origin = Origin,
            Details = Details.Select(detail => (detail.Key, detail.Value)).Concat(moreDetails).FreezeByName(),
        };

    private static IReadOnlyList<T> Claim<T>(IReadOnlyList<T> parts, Action<T> claim)
    {
        foreach (var part in parts)
        {
            claim(part);
        }

        return parts;
    }

    private bool IsDoubtful(ResidueAssignment residue, int position) =>
        !residue.Reliable && (Sequence.HasAmide(position) || residue.Shifts.Count > 0);

    private double ReferencingOf(string axis) =>
        Corrections.FirstOrDefault(item => item.Kind == Correction.Referencing && item.Axis == axis)?.Value ?? 0;
}
