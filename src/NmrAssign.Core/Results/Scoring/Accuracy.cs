namespace NmrAssign;

/// <summary>
/// Agreement with a reference. Shares run from 0 to 1, and are null where there is nothing to divide by.
/// </summary>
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

    /// <summary>How many calls agree with the reference.</summary>
    public int Correct { get; }

    /// <summary>The share of the judged calls that are correct.</summary>
    public double? Precision => Share(Correct, Judged);

    /// <summary>The share of the reference that is called correctly.</summary>
    public double? Recall => Share(Correct, Expected);

    /// <summary>The share of the judged calls marked reliable that are correct.</summary>
    public double? ReliablePrecision { get; }

    /// <summary>The share of the reference that is called correctly and marked reliable.</summary>
    public double? ReliableRecall { get; }

    /// <inheritdoc/>
    public override string ToString() => Text.Invariant($"{Correct} of {Expected} found, {Judged - Correct} wrong");

    private static double? Share(int part, int whole) => whole == 0 ? null : part / (double)whole;
}
