using NmrAssign.ExpectedPeaks;
using NmrAssign.Proteins;
using NmrAssign.Statistics;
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
    private readonly PeakMapping? control;

    /// <summary>Then long chains link by chance, and even two searches may find the same one.</summary>
    private readonly bool linksByOneAtom;

    /// <summary>For each link, the expected peaks that join its two residues.</summary>
    private readonly int[][] peaksOfLink;

    /// <summary>For each link, whether enough of those are confirmed. True where none is expected.</summary>
    private readonly bool[] isLinkSound;

    /// <param name="control">The answer of an independent search, if there is one.</param>
    public Reliability(GarantProblem garant, PeakMapping mapping, PeakMapping? control)
    {
        this.control = control;
        this.garant = garant;
        this.mapping = mapping;
        linksByOneAtom = garant.LinkingAtomCount == 1 && !garant.HasNoes;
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

        var isReliable =
            mapping.IsPinned(atom.Index) || (!linksByOneAtom && IsPlaced(atom.Position) && IsConfirmed(atom.Index));
        return new AtomCall(mapping.Shifts[atom.Index], null, isReliable);
    }

    private bool IsPlaced(int position)
    {
        var linksInFragment = CountSoundLinks(position, step: -1) + CountSoundLinks(position + 1, step: 1);
        return isLinkSound[position]
            && isLinkSound[position + 1]
            && linksInFragment >= Tuning.FewestLinks
            && ControlAgrees(position);
    }

    /// <summary>
    /// Backbone lists can link a wrong chain as fully as the right one, but seldom the same one twice.
    /// </summary>
    private bool ControlAgrees(int position)
    {
        if (control is null)
        {
            return true;
        }

        var molecule = garant.Matching.Molecule;
        var near = Enumerable.Range(position - 1, count: 3).SelectMany(molecule.Residue);
        return near.Where(atom => atom.Name is "H" or "N" && mapping.HasShift(atom.Index))
            .All(atom =>
                Math.Abs(mapping.Shifts[atom.Index] - control.Shifts[atom.Index]) < AtomScales.Tolerance(atom.Element)
            );
    }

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
