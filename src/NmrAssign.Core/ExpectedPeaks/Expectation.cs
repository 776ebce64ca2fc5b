namespace NmrAssign.ExpectedPeaks;

/// <summary>A peak expected in one list.</summary>
/// <param name="Atoms">Indices into the molecule's atoms, in the experiment's axis order.</param>
/// <param name="Kind">Peaks of one kind in one list are seen at the same rate.</param>
internal sealed record Expectation(ObservedList List, int[] Atoms, double Probability, string Kind)
{
    /// <summary>Null where the user has ruled nothing out.</summary>
    public AmideBans? Bans { get; init; }

    /// <summary>Whether the user's knowledge lets it lie on a point of its list.</summary>
    public bool Allows(int point) => Bans is null || !Bans.Forbids(List, point);

    /// <summary>The first and the last axis that show one of its atoms.</summary>
    public (int First, int Last) AxesOf(int atom)
    {
        var first = 0;
        while (Atoms[first] != atom)
        {
            first++;
        }

        var last = Atoms.Length - 1;
        while (Atoms[last] != atom)
        {
            last--;
        }

        return (first, last);
    }
}
