namespace NmrAssign.Engines.Published.Mba;

/// <summary>
/// The alternative strands for some consecutive positions. A search space is a row of windows that covers the protein.
/// </summary>
/// <param name="Start">The first of the positions.</param>
/// <param name="Joins">To the next window. Some may name spin systems that no strand ends in any more.</param>
internal sealed record Window(int Start, Strand[] Strands, Join[] Joins)
{
    /// <summary>The window with only some of its strands.</summary>
    public Window Where(Func<Strand, bool> keep) =>
        Strands.All(keep) ? this : this with { Strands = [.. Strands.Where(keep)] };
}
