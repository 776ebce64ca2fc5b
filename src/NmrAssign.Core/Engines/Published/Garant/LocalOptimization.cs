using NmrAssign.ExpectedPeaks;
using Tuning = NmrAssign.Engines.Published.Garant.GarantTuning.Local;

namespace NmrAssign.Engines.Published.Garant;

/// <summary>
/// Builds one consistent assignment from parents, and then assigns its poor atoms anew. The paper leaves the order of
/// the peaks open: here mapping spreads from the atoms already assigned, so that spin systems are inherited whole.
/// </summary>
/// <param name="firstParents">For each position, the parent to ask first; null for a random one.</param>
internal class LocalOptimization(
    GarantProblem garant,
    PeakMapping mapping,
    Parents parents,
    int[]? firstParents,
    Random random
)
{
    private const int NoPass = 0;

    private readonly MatchingProblem problem = garant.Matching;
    private readonly PeakChoice choice = new(garant.Equivalents, mapping, parents, random);
    private readonly PeakQueue queue = new(mapping, keepsLinksApart: false);

    /// <summary>For each peak, the pass in which it was tried with all its shifts known. Once is enough then.</summary>
    private readonly int[] settledInPass = new int[garant.Matching.Expected.Length];

    /// <summary>The atoms that get a shift from the peak being mapped.</summary>
    private readonly List<int> newAtoms = [];

    /// <summary>Counts up for each round over all peaks, and for each poor atom.</summary>
    private int pass = NoPass;

    protected GarantProblem Garant => garant;

    protected PeakMapping Mapping => mapping;

    protected Random Random => random;

    /// <summary>Tries to map every expected peak, in the random order of a Fisher-Yates shuffle.</summary>
    public void MapAll()
    {
        pass++;
        var order = Collections.Make(problem.Expected.Length, peak => peak);
        for (var k = order.Length - 1; k >= 0; k--)
        {
            var pick = random.Next(k + 1);
            (order[pick], order[k]) = (order[k], order[pick]);
            var peak = order[k];
            if (IsWorthTrying(peak))
            {
                var firstParent = firstParents is null ? DrawParent() : firstParents[garant.Positions[peak][0]];
                SpreadFrom(peak, firstParent, Tuning.AtomsPerParent);
            }
        }
    }

    /// <summary>
    /// Widens the range of each poor atom, and resets its mappings if one of its missing peaks is found.
    /// </summary>
    public virtual void ReassignPoorAtoms()
    {
        foreach (var atom in mapping.PoorAtoms(garant.FreeAtoms, problem.PeaksOf, weights: null))
        {
            var missing = Array.FindAll(problem.PeaksOf[atom], peak => !mapping.IsMapped(peak));
            mapping.BeginTrial([atom], problem.PeaksOf);
            Reassign(atom, missing);
            mapping.EndTrial(keep: mapping.HasShift(atom));
        }
    }

    /// <summary>Tries some peaks of a freed atom, from a random start, until one gives it a shift.</summary>
    protected void Reassign(int atom, int[] peaks)
    {
        pass++;
        var firstParent = DrawParent();
        var start = random.Next(Math.Max(1, peaks.Length));
        for (var k = 0; k < peaks.Length && !mapping.HasShift(atom); k++)
        {
            SpreadFrom(peaks[(start + k) % peaks.Length], firstParent, Tuning.AtomsPerReassignment);
        }
    }

    private int DrawParent() => random.Next(Parents.SelectedCount);

    private bool IsWorthTrying(int peak) => !mapping.IsMapped(peak) && settledInPass[peak] != pass;

    /// <summary>Maps a peak, then the peaks of its atoms and so on, until enough atoms have got a shift.</summary>
    private void SpreadFrom(int startPeak, int firstParent, int mostNewAtoms)
    {
        queue.Open.Clear();
        queue.Open.Add(startPeak);
        var newAtomCount = 0;
        while (queue.Determined.Count > 0 || (queue.Open.Count > 0 && newAtomCount < mostNewAtoms))
        {
            var peak = queue.Determined.Count > 0 ? queue.Determined.Pop() : TakeLikelyOpenPeak();
            if (!IsWorthTrying(peak))
            {
                continue;
            }

            settledInPass[peak] = mapping.UnassignedCount(peak) == 0 ? pass : NoPass;
            var point = choice.Choose(peak, firstParent);
            if (point == PeakMapping.Unmapped)
            {
                continue;
            }

            mapping.ListUnassigned(peak, newAtoms);
            mapping.Map(peak, point);
            newAtomCount += newAtoms.Count;
            foreach (var atom in newAtoms)
            {
                queue.Add(problem.PeaksOf[atom]);
            }
        }
    }

    /// <summary>Of two random open peaks, the one with the higher q (tournament selection).</summary>
    private int TakeLikelyOpenPeak()
    {
        var open = queue.Open;
        var first = random.Next(open.Count);
        var second = random.Next(open.Count);
        var isFirstLikelier = problem.Expected[open[first]].Probability >= problem.Expected[open[second]].Probability;
        return PeakQueue.Take(open, isFirstLikelier ? first : second);
    }
}
