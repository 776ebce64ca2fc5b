using NmrAssign.ExpectedPeaks;

namespace NmrAssign.Engines.Published.Garant.Extensions;

/// <summary>Where a new mapping may come from.</summary>
internal enum Sources
{
    /// <summary>Others only for a link, or where the first parent's mapping cannot be inherited.</summary>
    Parents,
    All,
    AllButParents,
}

/// <summary>A point of an expected peak's list, or -1.</summary>
/// <param name="Cost">Lower is better.</param>
internal readonly record struct PointChoice(int Point, double Cost, double Backing = 1, bool IsInherited = false)
{
    public static PointChoice None => new(-1, double.MaxValue);
}

/// <summary>Chooses the observed peak for an expected one of the backbone lists: a parent's; else an equivalent peak's; else any in range.</summary>
internal sealed class StripChoice
{
    /// <summary>The range of an atom without a shift, in standard deviations. It is wide, since a strip tells an outlier from a mistake.</summary>
    private const double Range = 4.5;

    /// <summary>How many peaks are drawn for an expected one none of whose atoms has a shift.</summary>
    private const int BlindDraws = 24;

    /// <summary>A parent's mapping with this backing has no rival. One with less is poor, and competes with the others.</summary>
    private const double GoodBacking = 0.7;

    // The cost of a choice, in units of the score.
    private const double BackingWeight = 100;
    private const double Precedence = 1;
    private const double Noise = 8;

    private readonly GarantProblem garant;
    private readonly PeakMapping mapping;
    private readonly Ancestry? ancestry;
    private readonly int[] parents;
    private readonly Random random;
    private readonly Backing backing;
    private readonly double equivalentChance;
    private readonly double mutationChance;
    private readonly int[] found;
    private readonly double[] distances;
    private readonly double[] position = new double[8];

    /// <summary>The first acceptable point that another expected peak has taken.</summary>
    private int used;

    /// <param name="parents">Members of <paramref name="ancestry"/>; none in the first generation.</param>
    public StripChoice(
        GarantProblem garant,
        PeakMapping mapping,
        Ancestry? ancestry,
        int[] parents,
        double temperature,
        Random random
    )
    {
        (this.garant, this.mapping, this.ancestry, this.parents, this.random) = (
            garant,
            mapping,
            ancestry,
            parents,
            random
        );
        (equivalentChance, mutationChance) = ancestry is null ? (0, 1) : GarantSettings.Chances(temperature);
        (found, distances, backing) = (
            new int[garant.Matching.MostPoints],
            new double[garant.Matching.MostPoints],
            new Backing(garant, mapping)
        );
    }

    /// <summary>Which of the parents is asked first.</summary>
    public int Lead { get; set; }

    /// <summary>Whether mapping the peak would bring in another amide.</summary>
    public bool IsLink(int peak) => mapping.Unknowns[peak] > 1;

    /// <summary>Unused peaks come first at each level.</summary>
    public PointChoice Choose(int peak, Sources sources)
    {
        var expected = garant.Matching.Expected[peak];
        var known = mapping.Known(expected.Atoms, position);
        used = -1;
        var choice =
            mapping.Unknowns[peak] == 0 ? Nearest(expected, known) : ChooseShifts(peak, expected, known, sources);
        return
            choice.Point < 0 && used >= 0 && random.NextDouble() < GarantSettings.DegenerateShare * expected.Probability
            ? new PointChoice(used, 0, 0)
            : choice;
    }

    /// <summary>No shift is open, so there is nothing to inherit or to mutate.</summary>
    private PointChoice Nearest(Expectation expected, int known)
    {
        var best = PointChoice.None;
        for (int k = 0, count = expected.List.Find(known, position, found, distances); k < count; k++)
        {
            best =
                distances[k] < best.Cost && expected.Allows(found[k]) && IsUnused(expected, found[k])
                    ? new PointChoice(found[k], distances[k])
                    : best;
        }

        return best;
    }

    private PointChoice ChooseShifts(int peak, Expectation expected, int known, Sources sources)
    {
        // A peak that the parent lacks is no reason to change its strip: another peak will bring the atom.
        var inherited = sources == Sources.AllButParents ? PointChoice.None : Inherit(peak, expected, IsLink(peak));
        return
            (inherited.Point >= 0 && inherited.Backing >= GoodBacking)
            || (sources == Sources.Parents && !IsLink(peak) && ancestry!.Point(parents[Lead], peak) < 0)
            ? inherited
            : Mutate(peak, expected, known, inherited);
    }

    private PointChoice Inherit(int peak, Expectation expected, bool isLink)
    {
        var best = PointChoice.None;
        for (
            int k = 0, next = Lead, last = -1;
            k < parents.Length;
            k++, next = next + 1 == parents.Length ? 0 : next + 1
        )
        {
            if (
                ancestry!.Point(parents[next], peak) is var point and >= 0
                && point != last
                && Misfit(expected, last = point) is var misfit and >= 0
            )
            {
                var share = backing.Of(peak, point);
                var choice = new PointChoice(point, misfit - Precedence - (BackingWeight * share), share, true);
                if ((share >= Backing.Least || !isLink) && IsUnused(expected, point))
                {
                    if (share >= GoodBacking)
                    {
                        return choice;
                    }

                    best = choice.Cost < best.Cost ? choice : best;
                }
            }
        }

        return best;
    }

    private PointChoice Mutate(int peak, Expectation expected, int known, PointChoice best)
    {
        var (equivalent, any) = (random.NextDouble() < equivalentChance, random.NextDouble() < mutationChance);
        var (list, kind, isLink) = (expected.List, garant.Classes[peak], IsLink(peak));
        var count =
            !(equivalent || any) || list.PeakOf.Length == 0 ? 0
            : known == 0 ? BlindDraws
            : list.Find(known, position, found, distances);
        for (var k = 0; k < count; k++)
        {
            var point =
                known != 0 ? found[k]
                : equivalent ? ancestry!.DrawEquivalent(kind, random)
                : random.Next(list.PeakOf.Length);
            if (
                point < 0
                || (used >= 0 && mapping.Claims[list.PeakOf[point]] > 0)
                || (Misfit(expected, point) is var misfit && double.IsNaN(misfit))
            )
            {
                continue;
            }

            var isEquivalent = equivalent && (known == 0 || ancestry!.HoldsEquivalent(list.PeakOf[point], kind));
            if (isEquivalent || any)
            {
                var share = backing.Of(peak, point);
                var cost =
                    misfit + (Noise * random.NextDouble()) - (isEquivalent ? Precedence : 0) - (BackingWeight * share);
                best =
                    (share >= Backing.Least || !isLink) && IsUnused(expected, point) && cost < best.Cost
                        ? new PointChoice(point, cost, share)
                        : best;
            }
        }

        return best;
    }

    private bool IsUnused(Expectation expected, int point)
    {
        var isUnused = mapping.Claims[expected.List.PeakOf[point]] == 0;
        used = used < 0 && !isUnused ? point : used;
        return isUnused;
    }

    private double Misfit(Expectation expected, int point) =>
        garant.Information.Misfit(expected, point, position, Range);
}
