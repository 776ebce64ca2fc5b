using System.Numerics;

namespace NmrAssign.Proteins.Geometry;

/// <summary>
/// A residue's backbone atoms and dihedral angles. Protons and CB are built from N, CA and C, so that files with and
/// without them give the same.
/// </summary>
internal sealed class ResidueFrame
{
    // In ångström.
    private const float LongestPeptideBond = 2;
    private const float AmideBond = 1;
    private const float AlphaProtonBond = 1.09f;
    private const float BetaCarbonBond = 1.53f;

    // The parts of a bond from CA that lie along the bisector of N and C, and across their plane.
    private const float AlongBisector = 0.6f;
    private const float AcrossPlane = 0.8f;

    // The atoms that define χ1 and χ2, of which a residue has one at most, but for the first of a branch.
    private static readonly string[] GammaAtoms = ["CG", "CG1", "OG", "OG1", "SG"];
    private static readonly string[] DeltaAtoms = ["CD", "CD1", "OD1", "ND1", "SD"];

    public ResidueFrame(StructureChain chain, int residue)
    {
        Type = chain.Letters[residue];
        N = chain[residue, "N"];
        CA = chain[residue, "CA"];
        C = chain[residue, "C"];
        O = chain[residue, "O"];
        var carbonBefore = IfBonded(chain[residue - 1, "C"], N);
        var nitrogenAfter = IfBonded(chain[residue + 1, "N"], C);
        Phi = Points.Dihedral(carbonBefore, N, CA, C);
        Psi = Points.Dihedral(N, CA, C, nitrogenAfter);
        Omega = Points.Dihedral(chain[residue - 1, "CA"], carbonBefore, N, CA);
        PeptideNormal = Points.Normal(C, O, CA);

        var amideBond = Vector3.Normalize(carbonBefore.DirectionTo(N) + CA.DirectionTo(N));
        H = Type == AminoAcids.Proline ? Points.Missing : N + (AmideBond * amideBond);
        var outwards = AlongBisector * Vector3.Normalize(N.DirectionTo(CA) + C.DirectionTo(CA));
        var sideways = AcrossPlane * Points.Normal(CA, N, C);
        CB = CA + (BetaCarbonBond * (outwards + sideways));
        HA = CA + (AlphaProtonBond * (outwards - sideways));
        SecondHA = CA + (AlphaProtonBond * (outwards + sideways));

        Vector3 FirstOf(string[] names) =>
            names.Select(name => chain[residue, name]).Where(Points.Exists).DefaultIfEmpty(Points.Missing).First();
        var beta = chain[residue, "CB"];
        Chi1 = Points.Dihedral(N, CA, beta, FirstOf(GammaAtoms));
        Chi2 = Points.Dihedral(CA, beta, FirstOf(GammaAtoms), FirstOf(DeltaAtoms));
    }

    public char Type { get; }

    public Vector3 N { get; }

    public Vector3 CA { get; }

    public Vector3 C { get; }

    public Vector3 O { get; }

    public Vector3 H { get; }

    /// <summary>For a Gly too, as if it had one.</summary>
    public Vector3 CB { get; }

    public Vector3 HA { get; }

    /// <summary>Where a Gly has its other proton.</summary>
    public Vector3 SecondHA { get; }

    /// <summary>Of the peptide bond to the next residue.</summary>
    public Vector3 PeptideNormal { get; }

    public double Phi { get; }

    public double Psi { get; }

    /// <summary>Of the bond from the residue before.</summary>
    public double Omega { get; }

    public double Chi1 { get; }

    public double Chi2 { get; }

    /// <summary>Whether N, CA and C are all there.</summary>
    public bool IsComplete => CB.Exists();

    private static Vector3 IfBonded(Vector3 atom, Vector3 partner) =>
        Vector3.Distance(atom, partner) < LongestPeptideBond ? atom : Points.Missing;
}
