using NmrAssign.Proteins;

namespace NmrAssign;

/// <summary>Evidence that one spin system directly follows another.</summary>
public sealed class SpinSystemLink
{
    internal SpinSystemLink(
        SpinSystem from,
        SpinSystem to,
        double score,
        double probability,
        in LinkShifts own,
        in LinkShifts seenByNext
    )
    {
        (From, To, Score, Probability) = (from, to, score, probability);
        var (first, second) = (own, seenByNext);
        Mismatches = LinkAtom
            .Names.Select((name, atom) => (name, Gap: second[atom] - first[atom]))
            .Where(item => !double.IsNaN(item.Gap))
            .FreezeByName();
    }

    /// <summary>Residue i.</summary>
    public SpinSystem From { get; }

    /// <summary>Residue i+1.</summary>
    public SpinSystem To { get; }

    /// <summary>The natural log of the likelihood ratio against the two being unrelated.</summary>
    public double Score { get; }

    /// <summary>Given that each spin system has at most one successor and one predecessor, and without the sequence.</summary>
    public double Probability { get; }

    /// <summary>By atom, what the successor sees minus the residue's own shift, in ppm.</summary>
    public IReadOnlyDictionary<string, double> Mismatches { get; }

    public override string ToString() => $"{From}>{To}";
}
