namespace NmrAssign.Engines.Published.Mba;

/// <summary>A partial assignment: a spin system or the wild card for each of some consecutive positions.</summary>
/// <param name="Gain">What its residues add to the log posterior, but for the last, which a join scores.</param>
/// <param name="Missing">How many amides it leaves to the wild card.</param>
internal sealed record Strand(int[] Systems, double Gain, int Missing)
{
    public int First { get; } = Systems[0];

    public int Last { get; } = Systems[Systems.Length - 1];

    /// <param name="joinGain">What the last residue of this strand adds when the other follows.</param>
    public Strand FollowedBy(Strand next, double joinGain) =>
        new([.. Systems, .. next.Systems], Gain + joinGain + next.Gain, Missing + next.Missing);
}
