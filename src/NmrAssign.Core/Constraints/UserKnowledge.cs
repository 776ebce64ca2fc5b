using System.Globalization;
using System.Text.RegularExpressions;
using NmrAssign.Proteins;

namespace NmrAssign.Constraints;

/// <summary>What the user knows beforehand. Residues go by the user's numbers.</summary>
internal sealed record UserKnowledge
{
    private static readonly Regex ResidueName = new("^(?<type>[A-Za-z]*)(?<number>-?[0-9]{1,7})$");

    /// <summary>The spin system, or just some shifts, that a residue must have.</summary>
    public IReadOnlyList<(int Residue, SpinSystemSelector What)> Pins { get; init; } = [];

    /// <summary>The spin systems that a residue must not have.</summary>
    public IReadOnlyList<(int Residue, SpinSystemSelector What)> Exclusions { get; init; } = [];

    /// <summary>The one-letter types that a spin system's own residue may have.</summary>
    public IReadOnlyList<(SpinSystemSelector What, string Types)> TypeHints { get; init; } = [];

    public bool IsEmpty => Pins.Count + Exclusions.Count + TypeHints.Count == 0;

    /// <summary>
    /// The number of a residue named as 12, A12 or ALA12. A stated type guards against a numbering that is off.
    /// </summary>
    /// <param name="fail">Makes the error from the end of a sentence.</param>
    public static int ResidueNumber(string name, ProteinSequence sequence, Func<string, NmrDataException> fail)
    {
        var match = ResidueName.Match(name);
        int? number = match.Success ? int.Parse(match.Groups["number"].Value, CultureInfo.InvariantCulture) : null;
        var residue = sequence.Residues.FirstOrDefault(residue => residue.Number == number);
        if (residue is not null && FitsStatedType(residue, match.Groups["type"].Value))
        {
            return residue.Number;
        }

        var found = residue?.ToString() ?? "no such residue";
        throw fail($"names residue {name}, but the sequence has {found}. Check the numbering.");
    }

    public UserKnowledge And(UserKnowledge more) =>
        new()
        {
            Pins = [.. Pins, .. more.Pins],
            Exclusions = [.. Exclusions, .. more.Exclusions],
            TypeHints = [.. TypeHints, .. more.TypeHints],
        };

    /// <summary>The knowledge as text, for an assignment's record of how it was made.</summary>
    public IEnumerable<(string Name, object Value)> AsParameters()
    {
        if (Pins.Count > 0)
        {
            yield return ("Fixed", Describe(Pins));
        }

        if (Exclusions.Count > 0)
        {
            yield return ("Exclude", Describe(Exclusions));
        }

        if (TypeHints.Count > 0)
        {
            yield return ("TypeHint", Describe(TypeHints));
        }
    }

    private static bool FitsStatedType(Residue residue, string type) =>
        type.Length == 0 || (AminoAcids.LetterOf(type) ?? AminoAcids.Unknown) == residue.Letter;

    private static string Describe<TKey, TValue>(IEnumerable<(TKey Key, TValue Value)> entries) =>
        string.Join("; ", entries.Select(entry => Text.Invariant($"{entry.Key}: {entry.Value}")));
}
