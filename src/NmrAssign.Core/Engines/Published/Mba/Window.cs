namespace NmrAssign.Engines.Published.Mba;

/// <summary>Spin systems for consecutive positions.</summary>
/// <param name="Gain">What the residues between its first and last position add to the log posterior.</param>
/// <param name="Missing">How many amides it leaves to the wild card.</param>
internal sealed record Strand(int[] Systems, double Gain, int Missing)
{
    public int First { get; } = Systems[0];

    public int Last { get; } = Systems[Systems.Length - 1];
}

/// <summary>Two spin systems that may stand on either side of a window's end, and what the residue there then adds.</summary>
internal readonly record struct Join(int From, int To, double Gain);

/// <summary>The alternative strands for some positions. A search space is a row of windows that covers the protein.</summary>
/// <param name="Joins">To the next window. Some may name spin systems that no strand ends in any more.</param>
internal sealed record Window(int Start, Strand[] Strands, Join[] Joins)
{
    public Window Where(Func<Strand, bool> keep) =>
        Strands.All(keep) ? this : this with { Strands = [.. Strands.Where(keep)] };
}

/// <summary>A spin system or the wild card for each position, and for one past the end.</summary>
internal sealed record CandidateMapping(int[] Systems, double Gain, int Missing);
