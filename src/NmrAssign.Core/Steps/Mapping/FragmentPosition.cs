using NmrAssign.Statistics;

namespace NmrAssign;

/// <summary>A place in the sequence for a fragment.</summary>
public sealed class FragmentPosition
{
    internal FragmentPosition(Fragment fragment, ProteinSequence sequence, Sample sample) =>
        (Fragment, Sequence, Sample) = (fragment, sequence, sample);

    public Fragment Fragment { get; }

    public ProteinSequence Sequence { get; }

    /// <summary>1 for the fragment's likeliest place.</summary>
    public int Rank { get; internal init; } = 1;

    /// <summary>Null when the fragment fits nowhere.</summary>
    public int? FirstResidue => Start is { } start ? Sequence.Residues[start].Number : null;

    public int? LastResidue => Start is { } start ? Sequence.Residues[start + Fragment.Length - 1].Number : null;

    /// <summary>The one-letter codes of the residues covered.</summary>
    public string Letters => Start is { } start ? Sequence.Letters.Substring(start, Fragment.Length) : "";

    /// <summary>The natural log of how much better the shifts fit these residues than arbitrary ones.</summary>
    public double? Score { get; internal init; }

    /// <summary>Given the other fragments that were placed with it, since no two can share a residue.</summary>
    public double Probability { get; internal init; }

    internal int? Start { get; init; }

    internal Sample Sample { get; }

    /// <summary>Each spin system as it is best read here, and the probability that it belongs with the fragment's core.</summary>
    internal IReadOnlyList<(SpinSystem System, double Belonging)> Members { get; init; } = [];

    public override string ToString() =>
        Start is null ? $"{Fragment} nowhere" : Text.Invariant($"{Fragment} at {FirstResidue}-{LastResidue}");
}
