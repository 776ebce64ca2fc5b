namespace NmrAssign.Checks;

/// <summary>Findings of one kind: one warning that names the first few, and all of them for the details.</summary>
/// <param name="Lines">A sentence for each finding.</param>
/// <param name="Advice">What the findings mean, or what to do about them.</param>
internal sealed record Note(string Heading, IReadOnlyList<string> Lines, string Advice)
{
    private const int MostNamed = 3;

    public string Warning
    {
        get
        {
            var named = string.Join(" ", Lines.Take(MostNamed));
            var rest = Lines.Count > MostNamed ? Text.Invariant($" Details['{Heading}'] lists all {Lines.Count}.") : "";
            return $"{named}{rest} {Advice}";
        }
    }

    /// <summary>No note where nothing was found.</summary>
    public static IEnumerable<Note> IfAny(string heading, IEnumerable<string> findings, string advice)
    {
        var lines = findings.Freeze();
        return lines.Count == 0 ? [] : [new Note(heading, lines, advice)];
    }

    /// <summary>A stretch between two positions, in the user's numbering.</summary>
    public static string Stretch(ProteinSequence sequence, int first, int last) =>
        Text.Invariant($"{sequence.Residues[first].Number} to {sequence.Residues[last].Number}");
}
