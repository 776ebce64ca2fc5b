using System.Globalization;
using System.Text.RegularExpressions;
using NmrAssign.Proteins;

namespace NmrAssign.Constraints;

/// <summary>What the user knows beforehand. Residues go by the user's numbers.</summary>
internal sealed record UserKnowledge
{
    public IReadOnlyList<(int Residue, SpinSystemSelector What)> Pins { get; init; } = [];

    public IReadOnlyList<(int Residue, SpinSystemSelector What)> Exclusions { get; init; } = [];

    /// <summary>The one-letter types that a spin system's own residue may have.</summary>
    public IReadOnlyList<(SpinSystemSelector What, string Types)> TypeHints { get; init; } = [];

    public bool IsEmpty => Pins.Count + Exclusions.Count + TypeHints.Count == 0;

    public UserKnowledge And(UserKnowledge more) =>
        new()
        {
            Pins = [.. Pins, .. more.Pins],
            Exclusions = [.. Exclusions, .. more.Exclusions],
            TypeHints = [.. TypeHints, .. more.TypeHints],
        };

    /// <summary>The number of a residue named as 12, A12 or ALA12. A stated type guards against a numbering that is off.</summary>
    /// <param name="fail">Makes the error from the end of a sentence.</param>
    public static int ResidueNumber(string name, ProteinSequence sequence, Func<string, NmrDataException> fail)
    {
        var parts = Regex.Match(name, @"^([A-Za-z]*)(-?[0-9]{1,7})$").Groups;
        var residue = sequence.Residues.FirstOrDefault(residue =>
            parts[2].Success && residue.Number == int.Parse(parts[2].Value, CultureInfo.InvariantCulture)
        );
        return
            residue is not null
            && (parts[1].Length == 0 || (AminoAcids.LetterOf(parts[1].Value) ?? AminoAcids.Unknown) == residue.Letter)
            ? residue.Number
            : throw fail(
                $"names residue {name}, but the sequence has {residue?.ToString() ?? "no such residue"}. Check the numbering."
            );
    }

    /// <summary>The knowledge as text, for an assignment's record of how it was made.</summary>
    public IEnumerable<(string Name, object Value)> AsParameters() =>
        new (string Name, string Value)[]
        {
            ("Fixed", string.Join("; ", Pins.Select(pin => Text.Invariant($"{pin.Residue}: {pin.What}")))),
            ("Exclude", string.Join("; ", Exclusions.Select(ban => Text.Invariant($"{ban.Residue}: {ban.What}")))),
            ("TypeHint", string.Join("; ", TypeHints.Select(hint => $"{hint.What}: {hint.Types}"))),
        }
            .Where(parameter => parameter.Value.Length > 0)
            .Select(parameter => (parameter.Name, (object)parameter.Value));
}
