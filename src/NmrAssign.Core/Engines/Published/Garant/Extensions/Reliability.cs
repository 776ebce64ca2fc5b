using NmrAssign.ExpectedPeaks;
using NmrAssign.Proteins;
using Tuning = NmrAssign.Engines.Published.Garant.GarantTuning.Reliable;

namespace NmrAssign.Engines.Published.Garant.Extensions;

/// <summary>
/// Decides which shifts are reliable, for which the paper has no test. An atom's own peaks confirm its spin system, and
/// the peaks to both neighbouring residues confirm its place. Link k lies between the positions k - 1 and k.
/// </summary>
internal sealed class Reliability
{
    private readonly GarantProblem garant;
    private readonly PeakMapping mapping;

    /// <summary>For each link, the expected peaks that join its two residues.</summary>
    private readonly int[][] peaksOfLink;

    /// <summary>For each link, whether enough of those are confirmed. True where none is expected.</summary>
    private readonly bool[] isLinkSound;

    public Reliability(GarantProblem garant, PeakMapping mapping)
    {
        this.garant = garant;
        this.mapping = mapping;
        var positions = garant.Positions;
        var sequentialPeaks = Enumerable
            .Range(0, positions.Length)
            .Where(peak => positions[peak].Max() == positions[peak].Min() + 1)
            .ToLookup(peak => positions[peak].Max());
        var linkCount = garant.Matching.Molecule.Sequence.Length + 1;
        peaksOfLink = Collections.Make(linkCount, link => sequentialPeaks[link].ToArray());
        isLinkSound = Array.ConvertAll(peaksOfLink, peaks =>
            ConfirmedWeight(peaks) >= Tuning.ShareOfLink * garant.Information.WeightOf(peaks)
        );
    }

    /// <summary>For each atom, its shift and whether that is reliable; null if it has none.</summary>
    public AtomCall?[] Calls() => [.. garant.Matching.Molecule.Atoms.Select(CallOf)];

    private AtomCall? CallOf(Atom atom)
    {
        if (!mapping.HasShift(atom.Index))
        {
            return null;
        }

        var isReliable = mapping.IsPinned(atom.Index) || (IsPlaced(atom.Position) && IsConfirmed(atom.Index));
        return new AtomCall(mapping.Shifts[atom.Index], null, isReliable);
    }

    private bool IsPlaced(int position)
    {
        var linksInFragment = CountSoundLinks(position, step: -1) + CountSoundLinks(position + 1, step: 1);
        return isLinkSound[position]
            && isLinkSound[position + 1]
            && linksInFragment >= Tuning.FewestLinks
            && TypesFitAround(position);
    }

    /// <summary>A misplaced fragment has all its links, and only its CA and CB shifts give it away.</summary>
    private bool TypesFitAround(int position)
    {
        var near = Enumerable.Range(position - Tuning.TypeReach, (2 * Tuning.TypeReach) + 1);
        var misfits = near.Select(WorstDeviationAt).OfType<double>().DefaultIfEmpty().ToList();
        return misfits.Max() < Tuning.LargestDeviation && misfits.Average() < Tuning.LargestMeanDeviation;
    }

    /// <summary>Null for a residue with neither shift.</summary>
    private double? WorstDeviationAt(int position) =>
        garant
            .Matching.Molecule.Residue(position)
            .Where(atom => atom.Name is "CA" or "CB" && mapping.HasShift(atom.Index))
            .Max(atom => (double?)Math.Abs(garant.Information.Deviation(atom.Index, mapping.Shifts[atom.Index])));

    private int CountSoundLinks(int firstLink, int step)
    {
        var count = 0;
        for (var link = firstLink; link >= 0 && link < isLinkSound.Length; link += step)
        {
            if (!isLinkSound[link] || peaksOfLink[link].Length == 0)
            {
                break;
            }

            count++;
        }

        return count;
    }

    private bool IsConfirmed(int atom)
    {
        var needed = Math.Max(Tuning.LeastWeight, Tuning.ShareOfAtom * garant.Weights[atom]);
        return ConfirmedWeight(garant.Matching.PeaksOf[atom]) >= needed;
    }

    private double ConfirmedWeight(int[] peaks) =>
        peaks.Where(Confirms).Sum(peak => garant.Matching.Expected[peak].Probability);

    /// <summary>
    /// Whether an expected peak lies on an observed one that nothing else uses. Homonuclear lists are crowded enough to
    /// match a wrong answer as fully as the right one, so they confirm nothing.
    /// </summary>
    private bool Confirms(int peak)
    {
        var expected = garant.Matching.Expected[peak];
        var isHeteronuclear = expected.Atoms.Any(atom => garant.Matching.Molecule.Atoms[atom].Element != 'H');
        return isHeteronuclear
            && mapping.IsMapped(peak)
            && mapping.Degeneracy(expected.List, mapping.Points[peak]) == 1;
    }
}
