using NmrAssign.Proteins;
using Calls = NmrAssign.Engines.Published.Gana.GanaTuning.Calls;

namespace NmrAssign.Engines.Published.Gana.Extensions;

/// <summary>
/// Our tests of a call, made from the candidate and adjacency lists. The paper has none, and its fitness rewards any
/// filled gap.
/// </summary>
/// <param name="genes">Of the chromosome that is reported.</param>
internal sealed class Reliability(
    int[] genes,
    IReadOnlyList<Chromosome> bestOfRounds,
    SearchSpace space,
    IReadOnlyList<SpinSystemGroup> groups
)
{
    private readonly CandidateLists candidates = space.Candidates;
    private readonly AdjacencyLists links = space.Links;

    /// <summary>Whether the group connects to neither neighbour, and suits an empty residue about as well.</summary>
    public bool IsGuess(int position)
    {
        if (space.Plausibility is not { } plausibility || ScoreAfter(position - 1) > 0 || ScoreAfter(position) > 0)
        {
            return false;
        }

        var group = genes[position];
        var aboutAsWell = plausibility.OfPlacing(position, group) - Calls.LoneGroupLead;
        return Enumerable
            .Range(0, genes.Length)
            .Where(other => !Gene.IsGroup(genes[other]) && candidates.Contain(other, group))
            .Any(other => plausibility.OfPlacing(other, group) > aboutAsWell);
    }

    /// <summary>Why the call at a position is in doubt, or null if it is reliable.</summary>
    public string? Doubt(int position)
    {
        if (bestOfRounds.Any(chromosome => chromosome.Genes[position] != genes[position]))
        {
            return "The rounds disagree.";
        }

        var (first, length) = CloseFragmentAround(position);
        if (length < Calls.ShortestFragment)
        {
            return "Its closely connected fragment is short.";
        }

        if (genes.Skip(first).Take(length).Count(ShowsOwnCB) < Calls.LeastShareWithCB * length)
        {
            return "Its fragment is linked mostly by CA alone.";
        }

        if (ScoreAfter(position - 1) == Fitness.Unconnected || ScoreAfter(position) == Fitness.Unconnected)
        {
            return "It does not connect to a neighbour.";
        }

        if (FitsElsewhere(first, length))
        {
            return "Its fragment fits another place in the sequence too.";
        }

        if (candidates[position].Any(candidate => IsRival(candidate, position)))
        {
            return "Another group connects here too.";
        }

        return null;
    }

    private bool ShowsOwnCB(int group) => groups[group].Intra.Any(shifts => shifts.Has(LinkAtom.CB));

    /// <summary>The score of the link from a residue to the next.</summary>
    private int ScoreAfter(int position) => Score(Gene.At(genes, position), Gene.At(genes, position + 1));

    /// <summary>The sum of the scores of a group's two links, were it at this position.</summary>
    private int LinkingScore(int position, int group) =>
        Score(Gene.At(genes, position - 1), group) + Score(group, Gene.At(genes, position + 1));

    private int Score(int left, int right) => Gene.IsGroup(left) && Gene.IsGroup(right) ? links.Score(left, right) : 0;

    private (int First, int Length) CloseFragmentAround(int position)
    {
        var first = position;
        while (ScoreAfter(first - 1) >= Calls.CloseLinkScore)
        {
            first--;
        }

        var last = position;
        while (ScoreAfter(last) >= Calls.CloseLinkScore)
        {
            last++;
        }

        return (first, last - first + 1);
    }

    private bool FitsElsewhere(int first, int length)
    {
        bool FitsAt(int start) => Enumerable.Range(0, length).All(k => candidates.Contain(start + k, genes[first + k]));

        return Enumerable.Range(0, genes.Length - length + 1).Any(start => start != first && FitsAt(start));
    }

    /// <summary>
    /// Whether another candidate connects here about as well as the assigned group, and either is free to come or could
    /// change places with it.
    /// </summary>
    private bool IsRival(int candidate, int position)
    {
        var assigned = genes[position];
        if (candidate == assigned || !ConnectsAboutAsWell(candidate, position))
        {
            return false;
        }

        var itsPosition = Array.IndexOf(genes, candidate);
        var isUnassigned = itsPosition < 0;
        if (isUnassigned || LinkingScore(itsPosition, candidate) <= Calls.LooseLinkingScore)
        {
            return true;
        }

        return candidates.Contain(itsPosition, assigned) && ConnectsAboutAsWell(assigned, itsPosition);
    }

    /// <summary>Compares a group with the one that is assigned to the position.</summary>
    private bool ConnectsAboutAsWell(int group, int position) =>
        LinkingScore(position, group) >= LinkingScore(position, genes[position]) - Calls.RivalMargin;
}
