using NmrAssign.Checks;
using NmrAssign.Proteins;
using NmrAssign.Results;
using NmrAssign.SpinSystems;
using NmrAssign.SpinSystems.Strips;
using NmrAssign.Statistics;
using static NmrAssign.Engines.Default.Backbone.BackboneTuning;

namespace NmrAssign.Engines.Default.Backbone;

/// <summary>Checks the data as a whole: against each other, and against the sequence.</summary>
internal static class DataFit
{
    /// <summary>CA and CB, whose typing no other referencing error disturbs.</summary>
    private const int AliphaticMask = (1 << LinkAtom.CA) | (1 << LinkAtom.CB);

    /// <summary>Lists that do not belong together, by unstated aliasing or another sample, put all in doubt.</summary>
    public static void CheckLists(RegisteredLists data, AssignmentBuilder builder)
    {
        if (AliasingProbe.Propose([.. data.Lists.Select(list => list.Source)]) is { } aliasing)
        {
            builder.Distrust(
                "The lists do not fit each other: 15N seems to be aliased. "
                    + Text.Invariant($"Import them with -SweepWidth @{{ N = {aliasing.SweepWidth:F2} }}.")
            );
        }
        else if (data.Lists.FirstOrDefault(list => list.IsUnregistered) is { } stranger)
        {
            builder.Distrust(
                $"The data do not fit: {stranger.Source.Name} does not match the other lists, "
                    + "so nothing is marked reliable. Check it, or leave it out."
            );
        }
    }

    /// <summary>Refuses roots that show no linking atom, and warns of those that can be typed but not linked.</summary>
    public static void CheckLinkingAtoms(IReadOnlyList<Root> roots, AssignmentBuilder builder)
    {
        var ownAtoms = 0;
        var previousAtoms = 0;
        foreach (var reading in roots.SelectMany(root => root.Readings))
        {
            ownAtoms |= reading.Own.Mask;
            previousAtoms |= reading.Previous.Mask;
        }

        if ((ownAtoms | previousAtoms) == 0)
        {
            throw new NmrDataException(
                "The input shows no CA, CB, C or HA at any amide. "
                    + "Add a list that links residues, such as an HNCA or an HNCACB."
            );
        }

        if ((ownAtoms & previousAtoms) == 0 && roots.All(root => double.IsNaN(root.PreviousAmide.H)))
        {
            builder.Warn(
                "No atom is seen for both a residue and its predecessor, "
                    + "so nothing links the spin systems and only their types place them."
            );
        }
    }

    /// <summary>
    /// Any sequence offers short stretches that fit by chance. But only the right one keeps the links that are clear
    /// without it, and has the types that the shifts suggest.
    /// </summary>
    /// <param name="answer">The state at each position.</param>
    public static void CheckSequence(ChainModel chain, int[] answer, AssignmentBuilder builder)
    {
        var generic = new GenericResidue(chain.Residues.Sample);
        var placed = chain.Placed(answer);

        var typed = placed.FindAll(item => (item.Reading.Own.Mask & AliphaticMask) != 0);
        var misfitShare = typed.Count(item => MisfitsType(chain, item, generic)) / Math.Max(1.0, typed.Count);

        var (clearLinks, brokenLinks) = CountClearLinks(chain, placed, generic);
        var brokenShare = brokenLinks / (clearLinks + FitCheck.UnbrokenPseudocount);

        string[] lines =
        [
            Text.Invariant(
                $"{100 * misfitShare:F0}% of the placed residues fit their type worse than an arbitrary one"
            ),
            Text.Invariant($"{100 * brokenShare:F0}% of {clearLinks} clear links are broken"),
        ];
        builder.Details.Add(("Fit", lines));
        if (typed.Count >= FitCheck.FewestJudgedResidues && misfitShare + brokenShare > FitCheck.MostDisagreement)
        {
            builder.Distrust(
                "The data do not fit the sequence: too many types disagree and clear links break, "
                    + "so nothing is marked reliable. Check the sequence."
            );
        }
    }

    private static bool MisfitsType(ChainModel chain, PlacedReading placed, GenericResidue generic)
    {
        var shifts = placed.Reading.Own.Only(AliphaticMask);
        return chain.Residues.Own(placed.Position).Density(shifts) < generic.Density(shifts);
    }

    /// <summary>How many placed roots have a clear successor, and how many of those it does not follow.</summary>
    private static (int Clear, int Broken) CountClearLinks(
        ChainModel chain,
        List<PlacedReading> placed,
        GenericResidue generic
    )
    {
        var positionOf = placed.ToDictionary(item => item.Root, item => item.Position);
        var strongRoots = Enumerable
            .Range(0, chain.Roots.Count)
            .Where(root => chain.Roots[root].BackboneProbability > FitCheck.StrongRootProbability)
            .ToList();
        var clear = 0;
        var broken = 0;
        foreach (var root in strongRoots.Where(positionOf.ContainsKey))
        {
            if (ClearSuccessor(chain, root, strongRoots, generic) is not { } successor)
            {
                continue;
            }

            clear++;
            if (!positionOf.TryGetValue(successor, out var position) || position != positionOf[root] + 1)
            {
                broken++;
            }
        }

        return (clear, broken);
    }

    /// <summary>The root that matches this one far better than chance and than any other does, or null.</summary>
    private static int? ClearSuccessor(ChainModel chain, int root, List<int> strongRoots, GenericResidue generic)
    {
        var own = chain.Roots[root].Readings[0].Own;
        var others = strongRoots.FindAll(other => other != root);
        var ratios = others.ConvertAll(other =>
            chain.Links.Ratio(own, chain.Roots[other].Readings[0].Previous, shifts => generic.Density(shifts))
        );
        var best = ratios.DefaultIfEmpty().Max();
        var total = ratios.Sum() + (FitCheck.UnseenSuccessorOdds * strongRoots.Count);
        return best > FitCheck.ClearShare * total ? others[ratios.IndexOf(best)] : null;
    }
}
