using Tuning = NmrAssign.Engines.Published.Garant.GarantTuning.Growth;

namespace NmrAssign.Engines.Published.Garant.Extensions;

/// <summary>
/// Maps the peaks of the backbone lists, in an order that the paper leaves open: through a strip and then along the
/// chain, best regions first. So fragments are inherited whole, get the first pick of the peaks, and grow at their
/// ends. <see cref="LocalOptimization"/> has no strips to finish before it moves on, and spreads in any direction.
/// </summary>
internal sealed class FragmentGrowth
{
    private readonly GarantProblem garant;
    private readonly BackboneLists backbone;
    private readonly PeakMapping mapping;
    private readonly Parents parents;
    private readonly Random random;
    private readonly StripChoice choice;
    private readonly PeakQueue queue;

    /// <summary>For each position, the region score of its first parent, with some noise.</summary>
    private readonly double[] regionScores;

    /// <summary>The positions with a lower region score are the poorer part of the chain.</summary>
    private readonly double poorRegionScore;

    /// <summary>For each peak, the pass in which it was last tried, and how many atoms lacked a shift then.</summary>
    private readonly (int Pass, int UnassignedCount)[] lastTry;

    /// <summary>The atoms that get a shift from the peak being mapped.</summary>
    private readonly List<int> newAtoms = [];

    /// <summary>Counts up for each round over all positions, and for each poor atom.</summary>
    private int pass;

    /// <param name="ancestry">Null in the first generation.</param>
    public FragmentGrowth(GarantProblem garant, PeakMapping mapping, Parents parents, Ancestry? ancestry, Random random)
    {
        this.garant = garant;
        this.mapping = mapping;
        this.parents = parents;
        this.random = random;
        backbone = garant.Backbone;
        choice = new StripChoice(backbone, mapping, parents, ancestry, random);
        queue = new PeakQueue(mapping, keepsLinksApart: true);
        lastTry = new (int, int)[garant.Matching.Expected.Length];

        var length = backbone.PeaksAt.Length;
        FirstParents = Collections.Make(length, SelectFirstParent);
        regionScores = Collections.Make(length, position =>
            RegionScore(FirstParents[position], position) + (Tuning.OrderNoise * random.NextDouble())
        );
        poorRegionScore = regionScores.OrderBy(score => score).ElementAt((int)(Tuning.PoorerShare * length));
    }

    /// <summary>For each position, which of the parents is asked first.</summary>
    public int[] FirstParents { get; }

    /// <summary>Maps what the parents have, and then what they lack.</summary>
    public void MapAll()
    {
        if (!parents.IsEmpty)
        {
            MapAllFrom(Sources.Parents);
        }

        MapAllFrom(Sources.All);
    }

    public void ReassignPoorAtoms()
    {
        var poorAtoms = mapping.PoorAtoms(backbone.Atoms, backbone.PeaksOf, backbone.Weights);
        foreach (var atom in poorAtoms)
        {
            Reassign(atom, DrawAtomsToFree(atom, poorAtoms));
        }
    }

    /// <summary>Tournament selection by the region score.</summary>
    private int SelectFirstParent(int position)
    {
        var drawn = Collections.Make(Tuning.TournamentSize, _ => random.Next(Math.Max(1, parents.Count)));
        return drawn.OrderByDescending(parent => RegionScore(parent, position)).First();
    }

    private double RegionScore(int parent, int position) =>
        parents.IsEmpty ? 0 : parents[parent].ScoresByRegion[position];

    private int PositionOf(int atom) => garant.Matching.Molecule.Atoms[atom].Position;

    private bool FlipCoin() => random.Next(2) == 0;

    private void MapAllFrom(Sources sources)
    {
        pass++;
        var bestFirst = Enumerable.Range(0, regionScores.Length).OrderByDescending(position => regionScores[position]);
        foreach (var position in bestFirst)
        {
            var peaks = backbone.PeaksAt[position];
            var start = random.Next(Math.Max(1, peaks.Length));
            for (var k = 0; k < peaks.Length; k++)
            {
                queue.Open.Add(peaks[(start + k) % peaks.Length]);
                Grow(position, sources);
            }
        }
    }

    /// <summary>The atom alone, or its residue, or that and another poor atom's, so that the two can swap.</summary>
    private int[] DrawAtomsToFree(int atom, int[] poorAtoms)
    {
        var other = FlipCoin() ? atom : poorAtoms[random.Next(poorAtoms.Length)];
        if (FlipCoin())
        {
            return [atom];
        }

        return [.. backbone.AtomsAt[PositionOf(atom)].Union(backbone.AtomsAt[PositionOf(other)])];
    }

    /// <summary>Maps the freed atoms' peaks anew, the poor atom's first, and keeps what scores no worse.</summary>
    private void Reassign(int poorAtom, int[] freed)
    {
        var scoreBefore = mapping.LocalScore(freed, backbone.PeaksOf);
        pass++;
        mapping.BeginTrial(freed, backbone.PeaksOf);
        foreach (var atom in freed.Prepend(poorAtom))
        {
            if (!mapping.HasShift(atom))
            {
                var ignoresParents = atom == poorAtom && FlipCoin();
                queue.Add(backbone.PeaksOf[atom]);
                Grow(PositionOf(atom), ignoresParents ? Sources.AllButParents : Sources.All);
            }
        }

        mapping.EndTrial(keep: mapping.LocalScore(freed, backbone.PeaksOf) >= scoreBefore);
    }

    /// <summary>Maps the waiting peaks and those that they lead to, until too many links were doubtful.</summary>
    private void Grow(int startPosition, Sources sources)
    {
        var firstParent = FirstParents[startPosition];
        var doubtfulAtoms = 0;
        while (TakeNextPeak(followsLinks: parents.IsEmpty || doubtfulAtoms < Tuning.MostDoubtfulAtoms) is { } peak)
        {
            if (!IsWorthTrying(peak))
            {
                continue;
            }

            lastTry[peak] = (pass, mapping.UnassignedCount(peak));
            var isLink = choice.IsLink(peak);
            var isRenewed = isLink && DrawRenewal(peak);
            var chosen = choice.Choose(peak, firstParent, isRenewed ? Sources.AllButParents : sources);
            if (!chosen.Exists)
            {
                continue;
            }

            mapping.ListUnassigned(peak, newAtoms);
            mapping.Map(peak, chosen.Point);
            foreach (var atom in newAtoms)
            {
                var position = PositionOf(atom);
                if (isLink && !IsSafe(chosen, startPosition, position))
                {
                    doubtfulAtoms++;
                }

                firstParent = FirstParents[position];
                queue.Add(backbone.PeaksOf[atom]);
            }
        }

        queue.Links.Clear();
    }

    /// <summary>A peak that was tried in vain gets another try once more of its atoms have shifts.</summary>
    private bool IsWorthTrying(int peak) =>
        !mapping.IsMapped(peak) && lastTry[peak] != (pass, mapping.UnassignedCount(peak));

    private bool IsSafe(Candidate link, int startPosition, int position) =>
        link.IsInherited
            ? regionScores[position] >= regionScores[startPosition] - Tuning.SafeScoreDrop
            : link.Completeness >= Tuning.SafeCompleteness;

    /// <summary>
    /// Whether to choose a link anew. That is often done in the poorer part of the chain, since a link that matches by
    /// chance would otherwise be inherited for ever.
    /// </summary>
    private bool DrawRenewal(int peak)
    {
        var positions = garant.Positions[peak];
        var lowerScore = Math.Min(regionScores[positions[0]], regionScores[positions[positions.Length - 1]]);
        return !parents.IsEmpty && lowerScore < poorRegionScore && random.NextDouble() < Tuning.RenewalChance;
    }

    /// <summary>Finishes a strip before it follows a link. Null when nothing is left.</summary>
    private int? TakeNextPeak(bool followsLinks)
    {
        if (queue.Determined.Count > 0)
        {
            return queue.Determined.Pop();
        }

        if (queue.Open.Count > 0)
        {
            return TakeInformativePeak(queue.Open);
        }

        return followsLinks && queue.Links.Count > 0 ? TakeInformativePeak(queue.Links) : null;
    }

    /// <summary>The most informative of a few random peaks. One that needs no try is cleared away at once.</summary>
    private int TakeInformativePeak(List<int> waiting)
    {
        var best = 0;
        var highest = double.MinValue;
        var draws = Math.Min(Tuning.MostQueueDraws, 2 * (waiting.Count - 1));
        for (var draw = 0; draw < draws && highest < double.MaxValue; draw++)
        {
            var index = random.IndexBelow(waiting.Count);
            var priority = IsWorthTrying(waiting[index]) ? PriorityOf(waiting[index]) : double.MaxValue;
            if (priority > highest)
            {
                best = index;
                highest = priority;
            }
        }

        return PeakQueue.Take(waiting, best);
    }

    /// <summary>
    /// The score per new atom, times the number of residues. So the predecessor's peaks come first, which tells them
    /// from the residue's own.
    /// </summary>
    private double PriorityOf(int peak) =>
        garant.Information.Highest(peak) * garant.Positions[peak].Length / mapping.UnassignedCount(peak);
}
