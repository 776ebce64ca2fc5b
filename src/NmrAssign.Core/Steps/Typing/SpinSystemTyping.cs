using NmrAssign.SpinSystems;
using NmrAssign.SpinSystems.Tables;
using NmrAssign.Steps.Typing;

namespace NmrAssign;

/// <summary>The likely types of a spin system's residue and of the one before it.</summary>
public sealed class SpinSystemTyping
{
    internal SpinSystemTyping(
        SpinSystem system,
        IEnumerable<ResidueTypeProbability> types,
        IEnumerable<ResidueTypeProbability> previous,
        bool deuterated
    )
    {
        SpinSystem = system;
        Types = types.Freeze();
        PreviousTypes = previous.Freeze();
        Deuterated = deuterated;
    }

    /// <summary>The spin system that was typed.</summary>
    public SpinSystem SpinSystem { get; }

    /// <summary>The spin system's name.</summary>
    public string Id => SpinSystem.Id;

    /// <summary>The three-letter code of the residue's likeliest type.</summary>
    public string Type => Types[0].Type;

    /// <summary>The three-letter code of the preceding residue's likeliest type.</summary>
    public string PreviousType => PreviousTypes[0].Type;

    /// <summary>The types that the residue may have, likeliest first.</summary>
    public IReadOnlyList<ResidueTypeProbability> Types { get; }

    /// <summary>The types that the preceding residue may have, likeliest first.</summary>
    public IReadOnlyList<ResidueTypeProbability> PreviousTypes { get; }

    /// <summary>Whether isotope shifts were allowed for. The later steps take this over.</summary>
    public bool Deuterated { get; }

    /// <inheritdoc/>
    public override string ToString() => $"{Id} {PreviousTypes[0].Letter}-{Types[0].Letter}";

    /// <param name="sequence">Null allows every pair of types.</param>
    internal static SpinSystemTyping[] Of(
        IReadOnlyList<SpinSystem> systems,
        ProteinSequence? sequence,
        bool deuterated,
        RunContext run
    )
    {
        var sample = SampleGuess.FromSpinSystems(systems, deuterated);
        var classifier = new TypeClassifier(sequence, sample);
        var roots = new SpinSystemRoots(systems, amideCount: systems.Count, sample).Roots;
        return run.InParallel(systems.Count, s =>
        {
            var (own, previous) = classifier.Classify(roots[s]);
            return new SpinSystemTyping(systems[s], own, previous, deuterated);
        });
    }
}
