using NmrAssign.Proteins;

namespace NmrAssign.Engines.Published.AutoAssign;

/// <summary>
/// The paper's sequence-specific sites (SSs): one for each residue, with the GS that is assigned to it.
/// </summary>
internal sealed class SequenceSites(int count, LadderMatching matching)
{
    private readonly GenericSpinSystem?[] systemAt = new GenericSpinSystem?[count];

    public int Count => systemAt.Length;

    /// <summary>In the order of the sequence.</summary>
    public IEnumerable<GenericSpinSystem> AssignedSystems => systemAt.OfType<GenericSpinSystem>();

    public IEnumerable<int> FreeSites => Enumerable.Range(0, Count).Where(site => !IsTaken(site));

    /// <summary>Null for a free site, and outside the sequence.</summary>
    public GenericSpinSystem? this[int site]
    {
        get => site >= 0 && site < Count ? systemAt[site] : null;
        set => systemAt[site] = value;
    }

    public bool IsTaken(int site) => this[site] is not null;

    /// <summary>The free sites beside an assigned one.</summary>
    public List<int> OpenEnds() => [.. FreeSites.Where(site => IsTaken(site - 1) || IsTaken(site + 1))];

    /// <summary>Whether ladders would contradict neither assigned neighbour of a site.</summary>
    public bool FitsNeighbours(Ladders option, int site) =>
        MayAdjoin(this[site - 1], option.CO, isBefore: true) && MayAdjoin(this[site + 1], option.CA, isBefore: false);

    /// <summary>
    /// Whether a neighbour, if there is one, has an option that agrees with the ladder that faces it.
    /// </summary>
    private bool MayAdjoin(GenericSpinSystem? neighbour, in LinkShifts ladder, bool isBefore)
    {
        if (neighbour is null)
        {
            return true;
        }

        foreach (var option in neighbour.ViableOptions)
        {
            if (matching.Agree(isBefore ? option.CA : option.CO, ladder))
            {
                return true;
            }
        }

        return false;
    }
}
