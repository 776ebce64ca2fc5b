using NmrAssign.Checks;
using NmrAssign.Proteins;
using NmrAssign.Results;
using NmrAssign.SpinSystems.Strips;
using NmrAssign.Statistics;

namespace NmrAssign.Engines.Default.Backbone;

/// <summary>Checks an answer against the data as a whole.</summary>
internal static class DataFit
{
    /// <summary>CA and CB, whose typing no other referencing error disturbs.</summary>
    private const int Aliphatic = 3;
    private const double ClearShare = 0.8;
    private const double MostStrain = 0.28;
    private const int FewestJudged = 15;

    /// <summary>Lists that do not belong together, because of unstated aliasing or another sample, make every answer doubtful.</summary>
    public static void CheckLists(RegisteredLists data, AssignmentBuilder builder)
    {
        if (AliasingProbe.Propose([.. data.Lists.Select(list => list.Source)]) is { } aliasing)
        {
            builder.Distrust(
                Text.Invariant(
                    $"The lists do not fit each other: 15N seems to be aliased. Import them with -SweepWidth @{{ N = {aliasing.SweepWidth:F2} }}."
                )
            );
        }
        else if (data.Lists.FirstOrDefault(list => list.IsStranger) is { } stranger)
        {
            builder.Distrust(
                $"The data do not fit: {stranger.Source.Name} does not match the other lists, so nothing is marked reliable. Check it, or leave it out."
            );
        }
    }

    /// <summary>
    /// Any sequence offers short stretches that fit by chance. But only the right one keeps the links that are clear
    /// without it, and has the types that the shifts suggest.
    /// </summary>
    public static void CheckSequence(ChainModel chain, int[] sample, AssignmentBuilder builder)
    {
        var generic = new GenericResidue(chain.Residues.Sample);
        var placed = chain.Placed(sample);
        var typed = placed
            .Where(item => item.Reading.Own.Has(LinkAtom.CA) || item.Reading.Own.Has(LinkAtom.CB))
            .ToList();
        var misfits =
            typed.Count(item =>
                item.Reading.Own.Only(Aliphatic) is var shifts
                && chain.Residues.Own(item.Position).Density(shifts) < generic.Density(shifts)
            ) / Math.Max(1.0, typed.Count);

        // A root's clear successor matches it far better than chance, and than any other root.
        var positions = placed.ToDictionary(item => chain.States[sample[item.Position]].Root, item => item.Position);
        var strong = Enumerable
            .Range(0, chain.Roots.Count)
            .Where(root => chain.Roots[root].BackboneProbability > 0.8)
            .ToList();
        var verdicts = strong
            .Where(positions.ContainsKey)
            .Select(root =>
            {
                var ratios = strong
                    .Where(other => other != root)
                    .Select(other =>
                        (
                            Root: other,
                            Ratio: chain.Links.Ratio(
                                chain.Roots[root].Readings[0].Own,
                                chain.Roots[other].Readings[0].Previous,
                                shifts => generic.Density(shifts)
                            )
                        )
                    )
                    .ToList();
                var best = ratios.OrderByDescending(item => item.Ratio).FirstOrDefault();
                return best.Ratio > ClearShare * (ratios.Sum(item => item.Ratio) + (0.1 * strong.Count))
                    ? positions.TryGetValue(best.Root, out var next) && next == positions[root] + 1
                    : (bool?)null;
            })
            .Where(kept => kept is not null)
            .ToList();
        var broken = verdicts.Count(kept => kept == false) / (verdicts.Count + 5.0);
        builder.Details.Add(
            (
                "Fit",
                [
                    Text.Invariant(
                        $"{100 * misfits:F0}% of the placed residues fit their type worse than an arbitrary one"
                    ),
                    Text.Invariant($"{100 * broken:F0}% of {verdicts.Count} clear links are broken"),
                ]
            )
        );
        if (typed.Count >= FewestJudged && misfits + broken > MostStrain)
        {
            builder.Distrust(
                "The data do not fit the sequence: too many types disagree and clear links break, so nothing is marked reliable. Check the sequence."
            );
        }
    }
}
