using NmrAssign.Statistics;

namespace NmrAssign;

/// <summary>A place in the sequence for a fragment.</summary>
public sealed class FragmentPosition
{
    internal FragmentPosition(Fragment fragment, ProteinSequence sequence, Sample sample)
    {
        Fragment = fragment;
        Sequence = sequence;
        Sample = sample;
    }

    /// <summary>The fragment that is placed.</summary>
    public Fragment Fragment { get; }

    /// <summary>The sequence in which it is placed.</summary>
    public ProteinSequence Sequence { get; }

    /// <summary>1 for the fragment's likeliest place, 2 for the next, and so on.</summary>
    public int Rank { get; internal init; } = 1;

    /// <summary>The number of the first residue covered; null when the fragment fits nowhere.</summary>
    public int? FirstResidue => Start is { } start ? Sequence.Residues[start].Number : null;

    /// <summary>The number of the last residue covered; null when the fragment fits nowhere.</summary>
    public int? LastResidue => Start is { } start ? Sequence.Residues[start + Fragment.Length - 1].Number : null;

    /// <summary>The one-letter codes of the residues covered; empty when the fragment fits nowhere.</summary>
    public string Letters => Start is { } start ? Sequence.Letters.Substring(start, Fragment.Length) : "";

    /// <summary>
    /// The natural log of how much better the shifts fit these residues than arbitrary ones; null when the fragment
    /// fits nowhere.
    /// </summary>
    public double? Score { get; internal init; }

    /// <summary>The probability of this place given the other fragments, since no two can share a residue.</summary>
    public double Probability { get; internal init; }

    /// <summary>The index of the first residue covered.</summary>
    internal int? Start { get; init; }

    internal Sample Sample { get; }

    /// <summary>
    /// Each spin system as it is best read here, and the probability that it belongs with the fragment's core.
    /// </summary>
    internal IReadOnlyList<(SpinSystem System, double Belonging)> Members { get; init; } = [];

    /// <inheritdoc/>
    public override string ToString() =>
        Start is null ? $"{Fragment} nowhere" : Text.Invariant($"{Fragment} at {FirstResidue}-{LastResidue}");
}
