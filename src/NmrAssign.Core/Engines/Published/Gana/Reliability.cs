namespace NmrAssign.Engines.Published.Gana;

/// <summary>Our test of a call, made from the two kinds of list. The paper has none, and its fitness rewards any filled gap.</summary>
internal sealed class Reliability(
    CandidateLists candidates,
    AdjacencyLists links,
    int[] genes,
    IReadOnlyList<int[]> rounds
)
{
    private const int ShortestFragment = 5;

    /// <summary>The least link score that holds a fragment together here: the shifts differ by under 0.5 ppm in all.</summary>
    private const int FirmLink = 3;

    /// <summary>The lead in plausibility that a group without connections needs over every empty residue.</summary>
    private const double LoneLead = 2;

    /// <summary>Whether the group connects to neither neighbour and suits an empty residue about as well, so that its place is a guess.</summary>
    public bool IsGuess(int position, Plausibility plausibility) =>
        ScoreAfter(position - 1) <= 0
        && ScoreAfter(position) <= 0
        && Enumerable
            .Range(0, genes.Length)
            .Any(other =>
                genes[other] < 0
                && candidates.Hold(other, genes[position])
                && plausibility.Typing(other, genes[position])
                    > plausibility.Typing(position, genes[position]) - LoneLead
            );

    /// <summary>Why the call at a position is in doubt, or null.</summary>
    public string? Doubt(int position)
    {
        var (first, last) = FragmentAround(position);
        return rounds.Any(round => round[position] != genes[position]) ? "The rounds disagree."
            : last - first + 1 < ShortestFragment ? "Its closely connected fragment is short."
            : Contradicted(position - 1) || Contradicted(position) ? "It does not connect to a neighbour."
            : FitsElsewhere(first, last) ? "Its fragment fits another place in the sequence too."
            : HasRival(position) ? "Another group connects here too."
            : null;
    }

    private int At(int position) => position >= 0 && position < genes.Length ? genes[position] : ChromosomeDraft.Empty;

    private int ScoreAfter(int position) =>
        At(position) >= 0 && At(position + 1) >= 0 ? links.Score(genes[position], genes[position + 1]) : 0;

    private bool Contradicted(int position) => ScoreAfter(position) == Fitness.Broken;

    private (int First, int Last) FragmentAround(int position)
    {
        var (first, last) = (position, position);
        while (ScoreAfter(first - 1) >= FirmLink)
        {
            first--;
        }

        while (ScoreAfter(last) >= FirmLink)
        {
            last++;
        }

        return (first, last);
    }

    private bool FitsElsewhere(int first, int last) =>
        Enumerable
            .Range(0, genes.Length - (last - first))
            .Any(start =>
                start != first
                && Enumerable.Range(0, last - first + 1).All(k => candidates.Hold(start + k, genes[first + k]))
            );

    /// <summary>A candidate that connects about as well, and is free to come or could change places with this group.</summary>
    private bool HasRival(int position) =>
        candidates[position]
            .Any(rival =>
                rival != genes[position]
                && Hold(position, rival) >= Hold(position, genes[position]) - 2
                && (
                    Array.IndexOf(genes, rival) is var home
                    && (
                        home < 0
                        || Hold(home, rival) <= 5
                        || (
                            candidates.Hold(home, genes[position])
                            && Hold(home, genes[position]) >= Hold(home, rival) - 2
                        )
                    )
                )
            );

    /// <summary>The sum of the scores of a group's two links, were it at this position.</summary>
    private int Hold(int position, int group) =>
        (At(position - 1) >= 0 ? links.Score(genes[position - 1], group) : 0)
        + (At(position + 1) >= 0 ? links.Score(group, genes[position + 1]) : 0);
}
