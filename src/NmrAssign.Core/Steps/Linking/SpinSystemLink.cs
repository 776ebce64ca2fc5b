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
        From = from;
        To = to;
        Score = score;
        Probability = probability;
        Mismatches = FindMismatches(own, seenByNext).FreezeByName();
    }

    /// <summary>The spin system of residue i.</summary>
    public SpinSystem From { get; }

    /// <summary>The spin system of residue i+1.</summary>
    public SpinSystem To { get; }

    /// <summary>The natural log of the likelihood ratio against the two being unrelated.</summary>
    public double Score { get; }

    /// <summary>
    /// Its probability without the sequence, given that each spin system has at most one successor and one predecessor.
    /// </summary>
    public double Probability { get; }

    /// <summary>For each atom that both show, what the successor sees minus the residue's own shift, in ppm.</summary>
    public IReadOnlyDictionary<string, double> Mismatches { get; }

    /// <inheritdoc/>
    public override string ToString() => $"{From}>{To}";

    private static IEnumerable<(string Name, double Gap)> FindMismatches(LinkShifts own, LinkShifts seenByNext)
    {
        var gaps = LinkAtom.Names.Select((name, atom) => (Name: name, Gap: seenByNext[atom] - own[atom]));
        return gaps.Where(item => !double.IsNaN(item.Gap));
    }
}
