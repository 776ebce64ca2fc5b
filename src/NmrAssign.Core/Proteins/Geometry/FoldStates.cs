namespace NmrAssign.Proteins.Geometry;

/// <summary>
/// Helices and strands from hydrogen bonds, after DSSP (Kabsch and Sander, 1983). Its α and 3-10 helices count as
/// helix, and two or more bridges in a row, with or without a bulge, as strand.
/// </summary>
internal sealed class FoldStates(ChainGeometry geometry)
{
    /// <summary>In kcal/mol.</summary>
    private const double WeakestBond = -0.5;

    /// <summary>Bridge partners lie at least this far apart in the chain.</summary>
    private const int NearestPartner = 3;

    private static readonly int[] TurnLengths = [3, 4];

    /// <summary>A <see cref="StructureCode"/> for each residue.</summary>
    public char[] Find()
    {
        var bridged = Collections.Make(geometry.Frames.Length, IsBridged);
        bool Bridges(int residue) => bridged.ElementAtOrDefault(residue);
        bool IsInLadder(int residue) => Bridges(residue) && (Bridges(residue - 1) || Bridges(residue + 1));
        bool IsInStrand(int residue) => IsInLadder(residue) || IsBulge(residue - 1, residue + 1);
        bool IsBulge(int before, int after) =>
            (IsInLadder(before) && Bridges(after)) || (Bridges(before) && IsInLadder(after));
        char StateOf(int residue)
        {
            if (TurnLengths.Any(length => IsInHelix(residue, length)))
            {
                return StructureCode.Helix;
            }

            return IsInStrand(residue) ? StructureCode.Strand : StructureCode.Coil;
        }

        return Collections.Make(bridged.Length, StateOf);
    }

    private bool Bonds(int acceptor, int donor) => geometry.BondEnergy(donor, acceptor) < WeakestBond;

    /// <summary>Two turns in a row make the shortest helix.</summary>
    private bool IsInHelix(int residue, int turnLength) =>
        Enumerable
            .Range(residue - turnLength + 1, turnLength)
            .Any(start => Bonds(start - 1, start - 1 + turnLength) && Bonds(start, start + turnLength));

    private bool IsBridged(int residue) =>
        geometry
            .Neighbours[residue]
            .Any(other => Math.Abs(other - residue) >= NearestPartner && IsBridge(residue, other));

    private bool IsBridge(int i, int j)
    {
        var isParallel = (Bonds(i - 1, j) && Bonds(j, i + 1)) || (Bonds(j - 1, i) && Bonds(i, j + 1));
        var isAntiparallel = (Bonds(i, j) && Bonds(j, i)) || (Bonds(i - 1, j + 1) && Bonds(j - 1, i + 1));
        return isParallel || isAntiparallel;
    }
}
