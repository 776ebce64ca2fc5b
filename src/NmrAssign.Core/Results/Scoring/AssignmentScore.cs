namespace NmrAssign;

/// <summary>One residue's part of a score.</summary>
public sealed class ResidueScore
{
    private readonly ResidueAssignment residue;

    internal ResidueScore(ResidueAssignment residue, double typing, double link, bool? isCorrect) =>
        (this.residue, Typing, Link, IsCorrect) = (residue, typing, link, isCorrect);

    public int Number => residue.Number;

    public string Type => residue.Type;

    /// <summary>How much better the spin system's shifts fit here than at arbitrary residues.</summary>
    public double Typing { get; }

    /// <summary>How much better it matches the spin system before it than chance.</summary>
    public double Link { get; }

    public double Total => Typing + Link;

    /// <summary>Whether the amide agrees with the reference; null where there is no call or the reference cannot tell.</summary>
    public bool? IsCorrect { get; }

    public override string ToString() => Text.Invariant($"{residue} {Total:F1}");
}

/// <summary>Agreement with a reference. Shares run from 0 to 1, and are null where there is nothing to divide by.</summary>
public sealed class Accuracy
{
    internal Accuracy(int expected, IReadOnlyCollection<(bool Correct, bool Reliable)> calls)
    {
        Expected = expected;
        Judged = calls.Count;
        Correct = calls.Count(call => call.Correct);
        var reliablyCorrect = calls.Count(call => call.Correct && call.Reliable);
        ReliablePrecision = Share(reliablyCorrect, calls.Count(call => call.Reliable));
        ReliableRecall = Share(reliablyCorrect, expected);
    }

    /// <summary>How many the reference holds.</summary>
    public int Expected { get; }

    /// <summary>How many calls the reference can judge.</summary>
    public int Judged { get; }

    public int Correct { get; }

    public double? Precision => Share(Correct, Judged);

    public double? Recall => Share(Correct, Expected);

    public double? ReliablePrecision { get; }

    public double? ReliableRecall { get; }

    public override string ToString() => Text.Invariant($"{Correct} of {Expected} found, {Judged - Correct} wrong");

    private static double? Share(int part, int whole) => whole == 0 ? null : part / (double)whole;
}

/// <summary>How well an assignment fits the model, in natural log likelihood ratios, and how well it agrees with a reference.</summary>
public sealed class AssignmentScore
{
    internal AssignmentScore(IEnumerable<ResidueScore> residues, Accuracy? amides, Accuracy? atoms) =>
        (Residues, Amides, Atoms) = (residues.Freeze(), amides, atoms);

    /// <summary>Whose score this is. The properties below describe the default; other methods' terms are their own.</summary>
    public string Method { get; internal init; } = "";

    /// <summary>Empty unless the method scores atom by atom.</summary>
    public IReadOnlyList<AtomScore> AtomScores { get; internal init; } = [];

    public double Total => Residues.Sum(residue => residue.Total);

    public double Typing => Residues.Sum(residue => residue.Typing);

    public double Link => Residues.Sum(residue => residue.Link);

    public IReadOnlyList<ResidueScore> Residues { get; }

    /// <summary>Of the amides.</summary>
    public double? Precision => Amides?.Precision;

    /// <summary>Of the amides.</summary>
    public double? Recall => Amides?.Recall;

    public Accuracy? Amides { get; }

    /// <summary>Over the kinds of atom that the assignment holds.</summary>
    public Accuracy? Atoms { get; }

    public override string ToString() => Text.Invariant($"{Total:F1}");
}
