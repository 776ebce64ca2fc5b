using NmrAssign.Constraints;

namespace NmrAssign;

/// <summary>A whole job, with its input loaded: what to assign, how, and what to write.</summary>
public sealed class NmrProject
{
    /// <summary>The names that <see cref="Method"/> may have, the default first.</summary>
    internal static readonly IReadOnlyList<string> Methods =
    [
        "Bayesian",
        "Garant",
        "Match",
        "AutoAssign",
        "Gana",
        "Mba",
    ];

    internal NmrProject(string path, ProteinSequence sequence)
    {
        Path = path;
        Sequence = sequence;
    }

    /// <summary>The project file that it was read from.</summary>
    public string Path { get; }

    /// <summary>The protein to assign.</summary>
    public ProteinSequence Sequence { get; }

    /// <summary>The peak lists to assign; empty if the project has spin systems instead.</summary>
    public IReadOnlyList<PeakList> PeakLists { get; internal init; } = [];

    /// <summary>The spin systems to assign; empty if the project has peak lists instead.</summary>
    public IReadOnlyList<SpinSystem> SpinSystems { get; internal init; } = [];

    /// <summary>Bayesian (the default), Garant, Match, AutoAssign, Gana or Mba.</summary>
    public string Method { get; internal init; } = Methods[0];

    /// <summary>Whether the sample is deuterated, which lowers its CA and CB shifts.</summary>
    public bool Deuterated { get; internal init; }

    /// <summary>The seed of the random numbers.</summary>
    public int Seed { get; internal init; } = 1;

    /// <summary>How long the search may take; null if the project sets no limit.</summary>
    public TimeSpan? TimeLimit { get; internal init; }

    /// <summary>The full path of a PDB or mmCIF file, or null if there is none.</summary>
    public string? Structure { get; internal init; }

    /// <summary>Shifts that are expected, from a prediction or a related protein.</summary>
    public IReadOnlyList<ChemicalShift> Prior { get; internal init; } = [];

    /// <summary>The files to write when the assignment is done.</summary>
    public IReadOnlyList<NmrProjectOutput> Outputs { get; internal init; } = [];

    /// <summary>The pins, exclusions and hints.</summary>
    internal UserKnowledge Knowledge { get; init; } = new();

    /// <summary>The files that it was read from, which no output may replace.</summary>
    internal IReadOnlyList<string> Inputs { get; init; } = [];

    /// <inheritdoc/>
    public override string ToString() => Path;
}
