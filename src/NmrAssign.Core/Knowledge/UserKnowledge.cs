namespace NmrAssign.Knowledge;

/// <summary>What the user knows beforehand. Residues go by the user's numbers.</summary>
internal sealed record UserKnowledge
{
    public IReadOnlyList<(int Residue, SpinSystemSelector What)> Pins { get; init; } = [];

    public IReadOnlyList<(int Residue, SpinSystemSelector What)> Exclusions { get; init; } = [];

    /// <summary>The one-letter types that a spin system's own residue may have.</summary>
    public IReadOnlyList<(SpinSystemSelector What, string Types)> TypeHints { get; init; } = [];

    public bool IsEmpty => Pins.Count + Exclusions.Count + TypeHints.Count == 0;

    /// <summary>The knowledge as text, for an assignment's record of how it was made.</summary>
    public IEnumerable<(string Name, object Value)> AsParameters() => new (string Name, string Value)[]
    {
        ("Fixed", string.Join("; ", Pins.Select(pin => Text.Invariant($"{pin.Residue}: {pin.What}")))),
        ("Exclude", string.Join("; ", Exclusions.Select(ban => Text.Invariant($"{ban.Residue}: {ban.What}")))),
        ("TypeHint", string.Join("; ", TypeHints.Select(hint => $"{hint.What}: {hint.Types}"))),
    }.Where(parameter => parameter.Value.Length > 0).Select(parameter => (parameter.Name, (object)parameter.Value));
}
