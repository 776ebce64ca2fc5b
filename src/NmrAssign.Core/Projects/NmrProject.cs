using NmrAssign.Constraints;

namespace NmrAssign;

/// <summary>A file that a project writes when its assignment is done.</summary>
public sealed class NmrProjectOutput
{
    internal NmrProjectOutput(string path, string content, string format, bool all, bool overwrite) =>
        (Path, Content, Format, All, Overwrite) = (path, content, format, all, overwrite);

    public string Path { get; }

    /// <summary>Assignment, Peaks or SpinSystems.</summary>
    public string Content { get; }

    public string Format { get; }

    /// <summary>Whether a hand-over format also gets the calls that are not reliable.</summary>
    public bool All { get; }

    public bool Overwrite { get; }

    public override string ToString() => Path;
}

/// <summary>A whole job, with its input loaded: what to assign, how, and what to write.</summary>
public sealed class NmrProject
{
    internal static readonly IReadOnlyList<string> Methods =
    [
        "Bayesian",
        "Garant",
        "Match",
        "AutoAssign",
        "Gana",
        "Mba",
    ];

    internal NmrProject(string path, ProteinSequence sequence) => (Path, Sequence) = (path, sequence);

    public string Path { get; }

    public ProteinSequence Sequence { get; }

    /// <summary>A project has peak lists or spin systems, never both.</summary>
    public IReadOnlyList<PeakList> PeakLists { get; internal init; } = [];

    public IReadOnlyList<SpinSystem> SpinSystems { get; internal init; } = [];

    public string Method { get; internal init; } = Methods[0];

    public bool Deuterated { get; internal init; }

    public int Seed { get; internal init; } = 1;

    public TimeSpan? TimeLimit { get; internal init; }

    /// <summary>The full path of a PDB or mmCIF file.</summary>
    public string? Structure { get; internal init; }

    /// <summary>Shifts that are expected, from a prediction or a related protein.</summary>
    public IReadOnlyList<ChemicalShift> Prior { get; internal init; } = [];

    public IReadOnlyList<NmrProjectOutput> Outputs { get; internal init; } = [];

    internal UserKnowledge Knowledge { get; init; } = new();

    /// <summary>The files that it was read from, which no output may replace.</summary>
    internal IReadOnlyList<string> Inputs { get; init; } = [];

    public override string ToString() => Path;
}
