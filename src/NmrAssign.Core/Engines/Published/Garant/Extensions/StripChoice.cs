using Tuning = NmrAssign.Engines.Published.Garant.GarantTuning.Strips;

namespace NmrAssign.Engines.Published.Garant.Extensions;

/// <summary>
/// The paper's rule "a parent's peak, else an equivalent peak's, else any in range", in the form for backbone lists.
/// It has the <see cref="Parents"/>, <see cref="AllowedRange"/> and <see cref="DegeneracyRule"/> of
/// <see cref="PeakChoice"/>, but does not take the first peak that fits. Many amides match one carbon shift, and only
/// the rest of their strips tells which is the neighbour. So candidates compete by their <see cref="LookAhead"/>, the
/// three levels compete with each other unless a parent's mapping is good, and equivalent peaks are looked up in the
/// whole generation.
/// </summary>
/// <param name="ancestry">Null in the first generation, where equivalent peaks are never considered.</param>
internal sealed class StripChoice(
    BackboneLists backbone,
    PeakMapping mapping,
    Parents parents,
    Ancestry? ancestry,
    Random random
)
{
    private readonly AllowedRange range = new(mapping);
    private readonly DegeneracyRule degeneracy = new(mapping, random);
    private readonly LookAhead lookAhead = new(backbone, mapping);

    /// <summary>Whether mapping the peak would bring in another amide.</summary>
    public bool IsLink(int peak) => mapping.UnassignedCount(peak) > 1;

    /// <param name="firstParent">Which of the parents is asked first.</param>
    public Candidate Choose(int peak, int firstParent, Sources sources)
    {
        range.MoveTo(peak);
        degeneracy.Reset();
        var best = range.OpenAxisCount == 0 ? AtAssignedShifts() : WithNewShifts(peak, firstParent, sources);
        return best.Exists ? best : new Candidate(degeneracy.DrawFallback(range.Expected), Cost: 0, Completeness: 0);
    }

    /// <summary>All the atoms have shifts, so there is nothing to inherit or to mutate: the nearest wins.</summary>
    private Candidate AtAssignedShifts()
    {
        var best = Candidate.None;
        var expected = range.Expected;
        var count = range.Search();
        for (var k = 0; k < count; k++)
        {
            var point = range.Point(k);
            if (range.Distance(k) < best.Cost && expected.Allows(point) && degeneracy.Accepts(expected.List, point))
            {
                best = new Candidate(point, range.Distance(k));
            }
        }

        return best;
    }

    private Candidate WithNewShifts(int peak, int firstParent, Sources sources)
    {
        var inherited = sources == Sources.AllButParents ? Candidate.None : FromParents(peak, firstParent);
        if (inherited.Exists && inherited.Completeness >= Tuning.GoodCompleteness)
        {
            return inherited;
        }

        // A peak that the parent lacks is no reason to change its strip: another peak will bring the atom.
        if (sources == Sources.Parents && !IsLink(peak) && parents.PointOf(firstParent, peak) == PeakMapping.Unmapped)
        {
            return inherited;
        }

        var mutation = FromOtherPeaks(peak);
        return mutation.Cost < inherited.Cost ? mutation : inherited;
    }

    /// <summary>The first good mapping of a parent, or else the best one.</summary>
    private Candidate FromParents(int peak, int firstParent)
    {
        var best = Candidate.None;

        // Parents mostly agree, and a point that was just judged need not be judged again.
        var judged = PeakMapping.Unmapped;
        for (var turn = 0; turn < parents.Count; turn++)
        {
            var point = parents.PointOf(firstParent + turn, peak);
            if (point == PeakMapping.Unmapped || point == judged)
            {
                continue;
            }

            judged = point;
            var candidate = JudgeInherited(peak, point);
            if (candidate.Exists && candidate.Completeness >= Tuning.GoodCompleteness)
            {
                return candidate;
            }

            if (candidate.Cost < best.Cost)
            {
                best = candidate;
            }
        }

        return best;
    }

    /// <summary>The best among equivalent peaks' points and all points in range, as the temperature allows.</summary>
    private Candidate FromOtherPeaks(int peak)
    {
        var considersEquivalents = random.NextDouble() < parents.EquivalentChance;
        var considersAll = random.NextDouble() < parents.AnyPeakChance;
        var best = Candidate.None;
        if (!(considersEquivalents || considersAll) || range.Expected.List.PeakOf.Length == 0)
        {
            return best;
        }

        var count = range.IsWideOpen ? Tuning.BlindDraws : range.Search();
        for (var k = 0; k < count; k++)
        {
            var point = range.IsWideOpen ? DrawPoint(peak, considersEquivalents) : range.Point(k);
            if (point == PeakMapping.Unmapped)
            {
                continue;
            }

            var candidate = JudgeMutation(peak, point, considersEquivalents, considersAll);
            if (candidate.Cost < best.Cost)
            {
                best = candidate;
            }
        }

        return best;
    }

    private int DrawPoint(int peak, bool fromEquivalents) =>
        fromEquivalents ? ancestry!.DrawEquivalent(peak, random) : random.Next(range.Expected.List.PeakOf.Length);

    private Candidate JudgeInherited(int peak, int point)
    {
        var misfit = range.Misfit(point, Tuning.AllowedDeviations);
        if (double.IsNaN(misfit))
        {
            return Candidate.None;
        }

        return Judge(peak, point, misfit - Tuning.InheritanceBonus, isInherited: true);
    }

    private Candidate JudgeMutation(int peak, int point, bool considersEquivalents, bool considersAll)
    {
        // A point in use could only become the fallback, and there is one already.
        if (degeneracy.HasFallback && mapping.Degeneracy(range.Expected.List, point) > 0)
        {
            return Candidate.None;
        }

        var misfit = range.Misfit(point, Tuning.AllowedDeviations);
        if (double.IsNaN(misfit))
        {
            return Candidate.None;
        }

        var isEquivalent = considersEquivalents && ancestry!.HoldsEquivalent(peak, point);
        if (!isEquivalent && !considersAll)
        {
            return Candidate.None;
        }

        var noise = Tuning.CostNoise * random.NextDouble();
        var bonus = isEquivalent ? Tuning.InheritanceBonus : 0;
        return Judge(peak, point, misfit + noise - bonus, isInherited: false);
    }

    /// <summary>Adds the look-ahead to a point's own cost. Refuses an incomplete link, and a point in use.</summary>
    private Candidate Judge(int peak, int point, double ownCost, bool isInherited)
    {
        var completeness = lookAhead.Completeness(peak, point);
        var isIncompleteLink = IsLink(peak) && completeness < Tuning.LeastLinkCompleteness;
        if (isIncompleteLink || !degeneracy.Accepts(range.Expected.List, point))
        {
            return Candidate.None;
        }

        return new Candidate(point, ownCost - (Tuning.CompletenessWeight * completeness), completeness, isInherited);
    }
}
