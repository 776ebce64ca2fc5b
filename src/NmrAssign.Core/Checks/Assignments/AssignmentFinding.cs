namespace NmrAssign;

/// <summary>One thing in an assignment that is suspect.</summary>
public sealed class AssignmentFinding
{
    internal AssignmentFinding(string check, IEnumerable<Residue> residues, string reason, string suggestion)
    {
        Check = check;
        Residues = residues.Freeze();
        Reason = reason;
        Suggestion = suggestion;
    }

    /// <summary>What was found: Exchange, Register, Link, Type, Outlier or Referencing.</summary>
    public string Check { get; }

    /// <summary>The number of the residue, or of the first of a stretch; null for the referencing.</summary>
    public int? Number => Residues.Count == 0 ? null : Residues[0].Number;

    /// <summary>The residue, or all of a stretch.</summary>
    public IReadOnlyList<Residue> Residues { get; }

    /// <summary>For an exchange, the number of the other residue, which has its own finding.</summary>
    public int? Partner { get; internal init; }

    /// <summary>The atom's name, where one shift is suspect.</summary>
    public string? Atom { get; internal init; }

    /// <summary>Why it is suspect.</summary>
    public string Reason { get; }

    /// <summary>The likelier answer, or what to look at.</summary>
    public string Suggestion { get; }

    /// <inheritdoc/>
    public override string ToString() => $"{Reason} {Suggestion}";
}
