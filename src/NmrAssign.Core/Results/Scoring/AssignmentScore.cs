namespace NmrAssign;

/// <summary>
/// How well an assignment fits the model, in natural log likelihood ratios, and how well it agrees with a reference.
/// </summary>
public sealed class AssignmentScore
{
    internal AssignmentScore(IEnumerable<ResidueScore> residues, Accuracy? amides, Accuracy? atoms)
    {
        Residues = residues.Freeze();
        Amides = amides;
        Atoms = atoms;
    }

    /// <summary>
    /// Whose score this is. The other properties are described for the default; other methods' terms are their own.
    /// </summary>
    public string Method { get; internal init; } = "";

    /// <summary>Empty unless the method scores atom by atom.</summary>
    public IReadOnlyList<AtomScore> AtomScores { get; internal init; } = [];

    /// <summary>The sum of all residues' terms. Higher is better.</summary>
    public double Total => Residues.Sum(residue => residue.Total);

    /// <summary>The part of the total that says how well the shifts fit their residues' types.</summary>
    public double Typing => Residues.Sum(residue => residue.Typing);

    /// <summary>The part of the total that says how well neighbouring spin systems match.</summary>
    public double Link => Residues.Sum(residue => residue.Link);

    /// <summary>One for each residue of the sequence.</summary>
    public IReadOnlyList<ResidueScore> Residues { get; }

    /// <summary>The share of the judged amides that are correct; null without a reference.</summary>
    public double? Precision => Amides?.Precision;

    /// <summary>The share of the reference's amides that are called correctly; null without a reference.</summary>
    public double? Recall => Amides?.Recall;

    /// <summary>Agreement on H and N together; null without a reference.</summary>
    public Accuracy? Amides { get; }

    /// <summary>Agreement over the kinds of atom that the assignment holds; null without a reference.</summary>
    public Accuracy? Atoms { get; }

    /// <inheritdoc/>
    public override string ToString() => Text.Invariant($"{Total:F1}");
}
